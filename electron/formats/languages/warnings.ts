import { bySide, type Sided } from '../../../shared/model.ts';
import type { Reading } from '../format.ts';
import { misfitOf } from './fit.ts';
import { looksReversed } from './guess.ts';

const PAIRS_JUDGED = 200;
const CHARACTERS_JUDGED = 1000;

/** Warns of text that seems not to be in the project's languages. `reversed` is the warning for swapped sides. */
export function warnOfLanguages(
  batch: Sided<string>[],
  { languages, notices }: Reading,
  place: string,
  reversed: string,
): void {
  if (!languages) return;
  const pairs = batch.slice(0, PAIRS_JUDGED);
  const misfit = misfitOf(
    bySide((side) => pairs.map((pair) => pair[side].slice(0, CHARACTERS_JUDGED))),
    languages,
  );
  const isAsked = notices.list().some(({ detail }) => detail === 'table-guess');
  if (misfit?.kind === 'reversed' || (misfit?.kind !== 'wrong' && looksReversed(pairs, languages)))
    notices.add(reversed, place);
  else if (misfit && !isAsked) notices.add(misfit.cause[0]!.toUpperCase() + misfit.cause.slice(1), place);
}
