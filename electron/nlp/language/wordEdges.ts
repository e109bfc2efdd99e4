import { CLINGING, UNSPACED } from '../../../shared/text/tokens.ts';
import { wordEnds } from '../../../shared/text/words/split.ts';
import type { Profile } from './Profile.ts';
// Matching has units of its own, so that tokenised and untokenised text match alike.

const SPACED_LETTER = String.raw`[[\p{L}\p{N}]--${UNSPACED}]`;
const KATAKANA = String.raw`[\p{sc=Katakana}ーｰﾞﾟ]`;

/** A hyphen between two words counts as a space. Tokenised text has spaces around it, but so has a dash. */
function joiningHyphen(letter: string, hyphen: string): string {
  // A term such as anti- has its other word outside it. A minus sign is no hyphen.
  const atEdge = String.raw`${hyphen}$(?<=${letter} *${hyphen})|^${hyphen}(?!\d) *${letter}`;
  return `${hyphen}(?<=${letter}${hyphen})${letter}|-(?<=${letter} +-) +${letter}|${atEdge}`;
}

export const ASCII_UNIT = new RegExp(`[A-Za-z0-9]+|[^ -]|(?!${joiningHyphen('[A-Za-z0-9]', '-')})-`, 'g');

/** A run of letters and digits, a single sign, or a single character of a script that is written without spaces. */
export function unitPattern({ innerSigns = '' }: Profile): RegExp {
  const inner = String.raw`[\u200B\uFEFF${innerSigns}]+${SPACED_LETTER}`;
  const word = `${SPACED_LETTER}(?:[${SPACED_LETTER}${CLINGING}]|${inner})*`;
  const kana = String.raw`\p{sc=Katakana}[ーｰﾞﾟ${CLINGING}]*`;
  const hyphen = joiningHyphen(String.raw`[\p{L}\p{M}\p{N}]`, String.raw`[\-‐‑‒–־－]`);
  return new RegExp(String.raw`${word}|${kana}|(?!${hyphen})[^\s\p{Cf}\p{Cc}]${CLINGING}*`, 'gv');
}

const MAY_HOLD_SEVERAL_UNITS = /[+#\u30A0-\u30FF\uFF66-\uFF9F]/;
const OF_SEVERAL_UNITS = new RegExp(String.raw`(?<kana>${KATAKANA}{2,})|[A-Za-z]\+\+|\b[A-Za-z]#(?!\w)`, 'gv');

/** English prefixes and particles, which the word list also has as words: インポート holds no ポート. */
const BOUND = /^(?:.|イン|アン|エクス|アップ|ダウン|アウト|オーバー|アンダー|トランス|インター|ディス|プレ)$/;

function katakanaEnds(run: string): Set<number> {
  const ends = [...wordEnds(run)];
  return new Set(ends.filter((end, n) => !BOUND.test(run.slice(ends[n - 1] ?? 0, end).normalize('NFKC'))));
}

/**
 * The UTF-16 offsets at which a unit may end but no term can: inside C++, or inside a word in katakana. Other words of
 * Chinese and Japanese are not looked up, since their parts are mostly words too.
 */
export function falseEdges(text: string): Set<number> | undefined {
  if (!MAY_HOLD_SEVERAL_UNITS.test(text)) return undefined;
  const inside = new Set<number>();
  for (const { 0: run, index, groups } of text.matchAll(OF_SEVERAL_UNITS)) {
    const ends = groups!['kana'] ? katakanaEnds(run) : new Set();
    for (let at = 1; at < run.length; at++) if (!ends.has(at)) inside.add(index + at);
  }
  return inside;
}
