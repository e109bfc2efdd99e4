import { bySide, otherSide, SIDES, type Sided } from '../../../shared/model.ts';
import { baseLanguage, languageName } from '../../../shared/text/languages.ts';
import type { Reading } from '../format.ts';
import { misfitOf, type Misfit } from './fit.ts';
import { looksReversed } from './guess.ts';
import { otherLanguageOf } from './otherLanguage.ts';

const PAIRS_JUDGED = 200;
const CHARACTERS_JUDGED = 1000;

/** What the words tell, where the scripts fit. */
function misfitsOfWords(texts: Sided<string[]>, languages: Sided<string>): Misfit[] {
  const seen = bySide((side) => otherLanguageOf(texts[side].join('\n'), languages[side]));
  const sides = SIDES.filter((side) => seen[side]);
  const isSwapped = sides.length === 2 && sides.some((side) => seen[side] === baseLanguage(languages[otherSide(side)]));
  return sides.map((side) => ({
    kind: isSwapped ? 'reversed' : 'unusual',
    side,
    cause: `the ${side} seems not to be in ${languageName(languages[side])}, but perhaps in ${languageName(seen[side]!)}`,
  }));
}

/**
 * Warns of text that seems not to be in the project's languages. `files` says where each side comes from, and `reversed`
 * is the warning for swapped sides.
 */
export function warnOfLanguages(
  batch: Sided<string>[],
  { languages, notices }: Reading,
  files: Sided<string>,
  reversed: string,
): void {
  if (!languages) return;
  const pairs = batch.slice(0, PAIRS_JUDGED);
  const texts = bySide((side) => pairs.map((pair) => pair[side].slice(0, CHARACTERS_JUDGED)));
  const misfit = misfitOf(texts, languages);
  const misfits = misfit ? [misfit] : misfitsOfWords(texts, languages);
  const both = [...new Set([files.source, files.target])].join(' and ');
  if (misfits[0]?.kind === 'reversed' || (misfit?.kind !== 'wrong' && looksReversed(pairs, languages)))
    return notices.add(reversed, both, 'wrong-files');
  // The user is being asked about a table's columns already.
  if (notices.list().some(({ detail }) => detail === 'table-guess')) return;
  for (const { cause, side } of misfits)
    notices.add(cause[0]!.toUpperCase() + cause.slice(1), side ? files[side] : both, 'wrong-files');
}
