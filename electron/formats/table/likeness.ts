import type { Sided } from '../../../shared/model.ts';
import { baseLanguage, languageName } from '../../../shared/text/languages.ts';
import { canTellApart, guessLanguage } from '../languages/guess.ts';
import { share, type Column } from './contents.ts';

// Whether two columns of text can be translations of each other. The thresholds are judgements.

/** With fewer characters than this, a guess at a column's language is often wrong. */
const ENOUGH_TO_JUDGE = 200;
const DENSE = /[\p{sc=Han}\p{sc=Hangul}]/gu;
const UNSPACED =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}\p{sc=Tibetan}]/u;
const WITHOUT_STOPS = /[\p{sc=Thai}\p{sc=Lao}\p{sc=Tibetan}]/u;
const SENTENCE_END = /\p{Sentence_Terminal}["'\p{Pf}\p{Pi}\p{Pe}]?$/u;

const NAME = /^\p{Lu}[\p{L}.'-]*( \p{Lu}[\p{L}.'-]*){0,2}$/u;

type Cells = Pick<Column, 'cells'>;

function median({ cells }: Cells, measure: (cell: string) => number): number {
  const sorted = cells.map(measure).toSorted((a, b) => a - b);
  const middle = (sorted.length - 1) / 2;
  return ((sorted[Math.floor(middle)] ?? 0) + (sorted[Math.ceil(middle)] ?? 0)) / 2;
}

/** A Chinese character or a Korean syllable says about as much as three letters. */
function lengthOf(column: Cells): number {
  return median(column, (cell) => cell.length + 2 * (cell.match(DENSE)?.length ?? 0));
}

/** How unlike two columns are in length: the logarithm of the ratio, from 0. */
export function lengthGap(first: Cells, second: Cells): number {
  return Math.abs(Math.log((lengthOf(first) || 1) / (lengthOf(second) || 1)));
}

/** How unlike two columns are in ending as sentences do, from 0 to 1. */
export function stopGap(first: Cells, second: Cells): number {
  if ([first, second].some(({ cells }) => share(cells, WITHOUT_STOPS) > 0.5)) return 0;
  return Math.abs(share(first.cells, SENTENCE_END) - share(second.cells, SENTENCE_END));
}

export function isAsShort(column: Cells, other: Cells): boolean {
  return lengthOf(column) < 2 * lengthOf(other);
}

/** Whether what is titled "source" says where the text is from: it repeats, or `text` is more like the target. */
export function isProvenance(source: Cells, text: Cells, target: Cells): boolean {
  if (text.cells.length < target.cells.length / 2) return false;
  const repeats = 2 * new Set(source.cells).size <= new Set(text.cells).size;
  return repeats || lengthGap(source, target) > lengthGap(text, target) + 0.3;
}

export function languageOf({ cells }: Column): string | null {
  const text = cells.join('\n');
  return text.length >= ENOUGH_TO_JUDGE ? guessLanguage(text) : null;
}

/** Sentences beside single words: a text and its class, or a term and its definition. */
function dwarfs(long: Column, short: Column, strict: boolean): boolean {
  const ratio = lengthOf(long) / lengthOf(short);
  const losesStops =
    share(long.cells, SENTENCE_END) >= 0.7 &&
    share(short.cells, (cell) => SENTENCE_END.test(cell) || WITHOUT_STOPS.test(cell)) <= 0.1;
  const areWords = share(short.cells, (cell) => !/\s/.test(cell) && !UNSPACED.test(cell)) >= 0.9;
  const hasPhrases = median(long, (cell) => cell.split(/\s+/).length) >= 3;
  if (strict) return losesStops || ratio > 2.5 || (areWords && hasPhrases);
  const areAbbreviations = share(short.cells, /^[\p{Lu}\d.&/-]{2,6}$/u) >= 0.5;
  if (long.cells.length < 2 || (areAbbreviations && short.distinct === short.cells.length && !losesStops)) return false;
  if (losesStops && share(short.cells, NAME) >= 0.9) return true;
  return (losesStops && (ratio > 2.5 || (areWords && hasPhrases))) || (ratio > 4 && lengthOf(long) > 30);
}

/** Why the two seem to be no pair, if they do. `strict` is for a column whose title, such as "label", speaks against it. */
export function whyNoPair(
  first: Column,
  second: Column,
  languages: Sided<string> | undefined,
  strict: boolean,
): string | undefined {
  if (strict && second.distinct < 0.8 * first.distinct) return 'one of them repeats a few labels';
  if (dwarfs(first, second, strict) || dwarfs(second, first, false)) {
    return 'one is much shorter, like a label beside a text or a term beside its definition';
  }
  if (!languages || baseLanguage(languages.source) === baseLanguage(languages.target)) return undefined;
  const language = languageOf(first);
  const isOne = language && language === languageOf(second) && canTellApart(language, languages);
  return isOne ? `both seem to be in one language, perhaps ${languageName(language)}` : undefined;
}
