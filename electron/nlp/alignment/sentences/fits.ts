// How well a path's steps fit: beside the usual, and beside links that cross it, which no search in order can see.
import { SIDES, type Sided } from '../../../../shared/model.ts';
import { sum } from '../../statistics/sum.ts';
import { countIn, isPaired, type Range, type Step } from './path.ts';
import type { Words } from './Words.ts';

/** Log likelihood ratios for two passages. The model's opinion counts among the words. */
interface Support {
  words: number;
  lengths: number;
}

export interface Fit extends Support {
  /** What the words of a link of its size usually say in these documents. */
  usual: number;
  /** By how much one of its sides and that of another step fit each other better than either fits its own partner. */
  outdone: number;
}

// Chosen on the sets of the benchmark `pairing`, with and without shuffled runs.
/** A rival is sought within so many steps. */
export const REACH = 8;
/** A step has no rival if its words say this much for it, and this share of the usual. */
const FIRM = { words: 3, share: 0.7 };

const sizeOf = (step: Step, words: Sided<Words>): number =>
  sum(SIDES.flatMap((side) => words[side].sentences.slice(...step[side]).map(({ length }) => length)));
const totalOf = ({ words, lengths }: Support): number => words + lengths;

/** `compare` is called for sources in their order, each with some targets in theirs. */
export function fitsAlong(
  path: readonly Step[],
  own: readonly Support[],
  words: Sided<Words>,
  compare: (source: Range, targets: Range[]) => Support[],
): Fit[] {
  const sizes = path.map((step) => (isPaired(step) ? sizeOf(step, words) : 0));
  const perWord = Math.max(0, sum(own.map((support) => support.words)) / (sum(sizes) || 1));
  const fits = own.map((support, n) => ({ ...support, usual: perWord * sizes[n]!, outdone: 0 }));
  const weak = [...path.keys()].filter((n) => own[n]!.words < Math.max(FIRM.words, FIRM.share * fits[n]!.usual));
  for (const [at, n] of weak.entries()) {
    const step = path[n]!;
    const others = weak
      .slice(Math.max(0, at - REACH), at + REACH + 1)
      .filter((m) => m !== n && Math.abs(m - n) <= REACH && countIn(path[m]!.target) > 0)
      .filter((m) => isPaired(step) || isPaired(path[m]!));
    if (countIn(step.source) === 0 || others.length === 0) continue;
    const supports = compare(
      step.source,
      others.map((m) => path[m]!.target),
    );
    for (const [k, m] of others.entries()) {
      const rival = supports[k]!;
      // Among many sentences, some have a better length by chance.
      const lead = Math.min(rival.words, totalOf(rival) - Math.max(totalOf(own[n]!), totalOf(own[m]!)));
      for (const each of [n, m]) fits[each]!.outdone = Math.max(fits[each]!.outdone, lead);
    }
  }
  return fits;
}
