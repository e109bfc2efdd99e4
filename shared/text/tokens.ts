import type { Span, Tokenizer } from '../model.ts';
import { Offsets } from './offsets.ts';
import { wordEnds } from './words/split.ts';

/** A regular expression class: the scripts that are written without spaces between words. */
export const UNSPACED = String.raw`[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}ー々]`;

/** What clings to the character before it: combining marks, joiners and the soft hyphen. */
export const CLINGING = String.raw`[\p{M}\u200C\u200D\u00AD\u2060]`;

const WORD_OR_SIGN = new RegExp(
  String.raw`[\p{L}\p{N}][\p{L}\p{N}${CLINGING}]*|\p{RI}{2}|[^\s\p{Cf}](?:\u200D\p{Extended_Pictographic}|[\p{Emoji_Modifier}${CLINGING}])*`,
  'gv',
);
const BETWEEN_SPACES = /\S+/g;
const HAS_UNSPACED = new RegExp(UNSPACED, 'v');
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

/** What tells a word from a sign. */
export const hasLetterOrDigit = (text: string): boolean => LETTER_OR_DIGIT.test(text);

let graphemeSegmenter: Intl.Segmenter | undefined;

/** The words and punctuation marks of a sentence: what selection snaps to, and what agreement counts. */
export function tokenize(text: string, tokenizer: Tokenizer): Span[] {
  const offsets = new Offsets(text);
  const needsDictionary = tokenizer === 'unicode' && HAS_UNSPACED.test(text);
  const tokens: Span[] = [];
  for (const { 0: run, index } of text.matchAll(tokenizer === 'whitespace' ? BETWEEN_SPACES : WORD_OR_SIGN)) {
    if (needsDictionary && HAS_UNSPACED.test(run)) {
      let start = 0;
      for (const end of wordEnds(run)) {
        tokens.push(offsets.spanOfUtf16(index + start, index + end));
        start = end;
      }
    } else {
      tokens.push(offsets.spanOfUtf16(index, index + run.length));
    }
  }
  return tokens;
}

/** The same tokens as strings, which is quicker where their places do not matter. */
export function tokenTexts(text: string, tokenizer: Tokenizer): string[] {
  if (tokenizer === 'whitespace') return text.match(BETWEEN_SPACES) ?? [];
  if (!HAS_UNSPACED.test(text)) return text.match(WORD_OR_SIGN) ?? [];
  const offsets = new Offsets(text);
  return tokenize(text, tokenizer).map((span) => offsets.slice(span));
}

/** User-perceived characters, white space left out. A Devanagari conjunct with its vowel sign is one. */
export function graphemes(text: string): Span[] {
  const offsets = new Offsets(text);
  graphemeSegmenter ??= new Intl.Segmenter('und', { granularity: 'grapheme' });
  return [...graphemeSegmenter.segment(text)]
    .filter(({ segment }) => segment.trim() !== '')
    .map(({ segment, index }) => offsets.spanOfUtf16(index, index + segment.length));
}

/** Widens a span to the units (tokens or graphemes) that it touches; null if it touches none. */
export function snap([start, end]: Span, units: readonly Span[]): Span | null {
  const first = units.find((unit) => unit[1] > start);
  const last = units.findLast((unit) => unit[0] < end);
  return first && last && first[0] <= last[0] ? [first[0], last[1]] : null;
}
