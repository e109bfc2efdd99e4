import type { GroupCoefficient, PairCoefficient } from './coefficient.ts';
import { exactF1, overlapF1 } from './pairF1.ts';
import { variantOverlap } from './variantOverlap.ts';
import { wordKappa } from './wordKappa.ts';
import { wordAlpha, wordFleiss } from './wordVotes.ts';

// To add a coefficient, write its file beside this one and list it here. Every screen and report follows these lists.
export const PAIR_COEFFICIENTS: PairCoefficient[] = [wordKappa, exactF1, overlapF1, variantOverlap];

export const GROUP_COEFFICIENTS: GroupCoefficient[] = [wordFleiss, wordAlpha];
