import type { Standing } from '../../../../../shared/commands/finding.ts';
import { SIDES, type Side, type Verdict, type Wording } from '../../../../../shared/model.ts';
import { idOf, isActive, keyOf, variantTexts, type Entry, type TermbankLookup } from '../../../../nlp/terms/entry.ts';

/** Rejection is read from the termbank, not from `verdict`, so a pair that is restored there is reviewed again. */
export function standingOf(wording: Wording, verdict: Verdict | null, termbank: TermbankLookup): Standing {
  const { languages } = termbank;
  const key = keyOf(wording, languages);
  const near = SIDES.flatMap((side) => termbank.withTerm(side, key[side]));
  const matchesWith = (entry: Entry, variants: (side: Side) => string[] | undefined): boolean =>
    SIDES.every(
      (side) =>
        entry.key[side] === key[side] || variants(side)?.some((text) => languages[side].key(text) === key[side]),
    );
  const isBarred = near.some((entry) =>
    idOf(entry.key) === idOf(key)
      ? entry.own.rejected
      : matchesWith(entry, (side) => entry.own.rejectedVariants?.[side]),
  );
  if (isBarred) return 'rejected';
  if (verdict === 'accept') return 'accepted';
  if (near.some((entry) => isActive(entry) && matchesWith(entry, (side) => variantTexts(entry, side)))) return 'known';
  return verdict === 'skip' ? 'skipped' : 'waiting';
}
