import { bySide, SIDES, type Sided } from '../../../../../shared/model.ts';
import { scriptOf } from '../../../../../shared/text/languages.ts';

const SCRIPTS_OF: Record<string, string[]> = {
  Hans: ['Hani'],
  Hant: ['Hani'],
  Jpan: ['Hani', 'Hira', 'Kana'],
  Kore: ['Hang', 'Hani'],
};

/** Matches a letter of another script than the language's. */
function foreignLetter(tag: string): RegExp | undefined {
  const script = scriptOf(tag);
  if (!script) return undefined;
  const own = (SCRIPTS_OF[script] ?? [script]).map((name) => `\\p{scx=${name}}`).join('');
  try {
    return new RegExp(`[^\\P{L}${own}]`, 'u');
  } catch {
    // A language tag may name a script that Unicode does not list.
    return undefined;
  }
}

/** Where a word's digits, punctuation and symbols stand among its letters. */
const shapeOf = (word: string): string =>
  word
    .replace(/[\p{L}\p{M}\u200C\u200D]+/gu, 'a')
    .replace(/\p{N}/gu, '0')
    .replace(/\p{P}/gu, '.')
    .replace(/\p{S}/gu, '+');

const hasCase = (word: string): boolean => word.toLowerCase() !== word.toUpperCase();
const hasLaterCapital = (word: string): boolean => /.\p{Lu}/u.test(word);

/** The first step of filtering: whether two words could be translations by their characters alone. */
export function structureCheck(tags: Sided<string>): (pair: Sided<string>) => boolean {
  const foreign = bySide((side) => foreignLetter(tags[side]));
  return (pair) =>
    SIDES.every((side) => !/^\s*$|[\p{Cc}\p{Cs}]/u.test(pair[side]) && !foreign[side]?.test(pair[side])) &&
    shapeOf(pair.source) === shapeOf(pair.target) &&
    (hasLaterCapital(pair.source) === hasLaterCapital(pair.target) || !hasCase(pair.source) || !hasCase(pair.target));
}
