import type { Standing } from '../../../../../shared/commands/finding.ts';
import { SIDES, type Verdict, type Wording } from '../../../../../shared/model.ts';
import { isActive, keyOf, variantsOf, type TermbankLookup } from '../../../../nlp/terms/entry.ts';

/** The termbank has the last word, so a pair that is restored there is asked again. */
export function standingOf(wording: Wording, verdict: Verdict | null, termbank: TermbankLookup): Standing {
  const { languages } = termbank;
  const key = keyOf(wording, languages);
  const near = SIDES.flatMap((side) => termbank.withTerm(side, key[side]));
  const holding = near.filter((entry) =>
    SIDES.every(
      (side) =>
        entry.key[side] === key[side] ||
        variantsOf(entry, side).some(({ text }) => languages[side].key(text) === key[side]),
    ),
  );
  const isBarred = near.some((entry) =>
    SIDES.every((side) => entry.key[side] === key[side])
      ? entry.own.rejected
      : SIDES.every(
          (side) =>
            entry.key[side] === key[side] ||
            entry.own.rejectedVariants?.[side].some((text) => languages[side].key(text) === key[side]),
        ),
  );
  if (isBarred) return 'rejected';
  if (verdict === 'accept') return 'accepted';
  if (holding.some(isActive)) return 'known';
  return verdict === 'skip' ? 'skipped' : 'waiting';
}
