import { columnLetters } from '../../../shared/text/columns.ts';
import { baseLanguage } from '../../../shared/text/languages.ts';
import { isBlank } from '../io/lines.ts';
import type { Row } from './table.ts';
import { languageIn, type Title } from './titles.ts';

// Every threshold in this file is a judgement, not a tuned value.

/** What a column's cells are, in the words that a message uses. Only `text` can be a side of the pair. */
export type Holding =
  | 'text'
  | 'nothing'
  | 'numbers'
  | 'dates or times'
  | 'addresses'
  | 'ids'
  | 'licences'
  | 'pronunciations'
  | 'records'
  | 'languages'
  | 'token labels'
  | 'parts of speech'
  | 'repeated labels';

export interface Column {
  /** From 0. */
  index: number;
  /** Those that are not blank. */
  cells: string[];
  distinct: number;
  holds: Holding;
}

const CODE = /^[a-z]{2,3}([-_]([a-z]{4}|[a-z]{2}|\d{3})){0,2}$/i;
const MOMENT =
  /^(\d{1,4}([-./])\d\d?\2\d{2,4}|\d{8}T\d{6}Z?|\d\d?:\d\d|\d\d?[ -]\p{L}{3,9}\.?[ -]\d{2,4}|\p{L}{3,9} \d\d?, \d{4})([\d\s:.,+>TZ-]|[AP]M|UTC)*$/u;
const ADDRESS =
  /^((https?|ftp|file|urn):\S+|www\.\S+|[^\s@]+@[^\s@]+\.\w+|\S+\.(txt|xml|html?|pdf|docx?|wav|mp[34]|png|jpe?g))$/i;
/** A label with its start and end, as brat writes it. */
const OFFSETS = /^\S+ \d+ \d+(;\d+ \d+)*$/;
const HASH = /^(?=.*\d)[\da-f-]{8,}$/i;
const KEY = /^([a-zA-Z][a-zA-Z\d]+([._]+[a-zA-Z\d]+)+|[a-z]{2,}([A-Z][a-z\d]+)+)$/;
const LICENCE = /^(CC[- ]?(BY|0)\b|©|Copyright (\(c\)|©|\d))/;
const PRONUNCIATION = /^(\/[^/]+\/|\[[^\]]*[ˈˌːəɪʊɛɔʃʒŋ][^\]]*\])$/;
const RECORD = /^\{\s*["'][\w-]+["']\s*:.*\}$/s;
const YES_OR_NO = /^(yes|no|true|false)$/i;
const SERIAL = /^(?=.*\d)[\w.:#/-]+$/;
const TOKEN_LABEL = /^(O|[BIESLU]([-_][\w.-]+)?)$/;
const WORD_CLASS = new RegExp(
  `^(${[
    '(proper )?noun|verb|adjective|adverb|pronoun|preposition|conjunction|(noun |verb )?phrase|adj|adv|prep|n|v|n[mf]',
    'propn|pron|det|adp|aux|[cs]conj|num|part|punct|intj|sym|nnp?s?|vb[dgnpz]?|jj[rs]?|rb|dt|prp',
    'substantiv|nomen|adjektiv|nom|verbe|adjectif|adverbe|sustantivo|substantivo|sostantivo|verbo|adjetivo|aggettivo',
    'существительное|глагол|прилагательное|сущ|гл|прил|[名动動副][词詞]|形容[词詞]|명사|동사|형용사|부사|संज्ञा|क्रिया|विशेषण',
  ].join('|')})\\.?$`,
  'i',
);

export function widthOf(rows: Row[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex((cell) => !isBlank(cell)) + 1), 0);
}

export function share(cells: string[], test: RegExp | ((cell: string) => unknown)): number {
  return cells.filter((cell) => (test instanceof RegExp ? test.test(cell) : test(cell))).length / (cells.length || 1);
}

/** Such as `menu.open` or `saveAs`. */
export function isKey(cell: string): boolean {
  return KEY.test(cell);
}

export function isCode(cell: string): boolean {
  return CODE.test(cell.trim());
}

/** Judges each column by its cells. `expected` are the project's languages. */
export function survey(rows: Row[], titles: Title[], expected: string[], isCorpus: boolean): Column[] {
  const columns = Array.from({ length: Math.max(widthOf(rows), titles.length) }, (_, index): Column => {
    const cells = rows.map((row) => row.cells[index]?.trim() ?? '').filter(Boolean);
    return { index, cells, distinct: new Set(cells).size, holds: byShape(cells) };
  });
  const width = columns.filter(({ holds }) => holds !== 'nothing').length;
  // Each step judges a column beside those that are still taken for text.
  const mark = (holds: Holding, test: (column: Column, others: Column[]) => boolean): void => {
    const texts = columns.filter((column) => column.holds === 'text');
    const found = texts.filter((column) => test(column, texts.toSpliced(texts.indexOf(column), 1)));
    for (const column of found) column.holds = holds;
  };
  // "no" is also the code of Norwegian.
  const mayBeNorwegian = expected.some((tag) => /^n[obn]$/.test(baseLanguage(tag)));
  mark('repeated labels', ({ index, cells }) => {
    const { kind, language } = titles[index] ?? {};
    const isFree = kind !== 'language' && !language && (kind !== undefined || !mayBeNorwegian);
    return width > 2 && isFree && (cells.length > 1 || index > 1) && share(cells, YES_OR_NO) === 1;
  });
  mark('languages', (column) => namesLanguages(column, titles[column.index], expected, width));
  mark(
    'repeated labels',
    ({ cells, distinct }, others) => others.length > 0 && distinct < cells.length / 2 && share(cells, KEY) === 1,
  );
  mark('ids', (column, others) => isIds(column, others, width, isCorpus));
  mark('token labels', ({ cells }, others) => {
    // The first cell may be a title in unknown words.
    const isTagged = cells.length > 1 && share(cells.slice(1), TOKEN_LABEL) >= 0.9 && share(cells, /^O$|^[BI][-_]/) > 0;
    return isTagged && others.length > 0;
  });
  // A glossary of grammar has such words in its first column.
  const first = columns.find(({ holds }) => holds === 'text');
  if (first && (first.distinct < first.cells.length || share(first.cells, WORD_CLASS) < 0.5)) {
    mark('parts of speech', ({ cells }) => (width > 2 || cells.length > 1) && share(cells, WORD_CLASS) >= 0.8);
  }
  mark('repeated labels', (column, others) => isLabels(column, others, isCorpus));
  return columns;
}

function byShape(cells: string[]): Holding {
  const are = (test: RegExp): boolean => share(cells, (cell) => cell.length < 2000 && test.test(cell)) >= 0.9;
  if (cells.length === 0) return 'nothing';
  if (are(MOMENT)) return 'dates or times';
  if (share(cells, /\p{L}/u) <= 0.1) return share(cells, /\p{N}/u) > 0 ? 'numbers' : 'nothing';
  if (are(OFFSETS)) return 'numbers';
  if (are(ADDRESS)) return 'addresses';
  if (are(LICENCE)) return 'licences';
  if (are(PRONUNCIATION)) return 'pronunciations';
  if (are(RECORD)) return 'records';
  return are(HASH) ? 'ids' : 'text';
}

/** Short words such as "it" and "la" are codes as well, and a glossary may list the names of languages. */
function namesLanguages(
  { cells, distinct }: Column,
  title: Title | undefined,
  expected: string[],
  width: number,
): boolean {
  if (title?.language && title.kind !== 'language') return false;
  const areCodes = share(cells, CODE) >= 0.9;
  if (title?.kind === 'language' && areCodes) return true;
  const repeats = distinct <= cells.length / 2;
  if (!areCodes && !repeats && (width < 4 || cells.length > 5)) return false;
  const tags = new Map([...new Set(cells)].map((cell) => [cell, languageIn(cell, expected)]));
  if (share(cells, (cell) => tags.get(cell)) < 0.8) return false;
  const isOurs = [...tags.values()].some((tag) =>
    expected.some((one) => baseLanguage(one) === baseLanguage(tag ?? '')),
  );
  if (width < 3) return isOurs && cells.length > 1;
  return isOurs || repeats || (areCodes && width > 3);
}

/** "B12" may be a term, so ids must be alike but for their digits, and unlike the text beside them. */
function isIds({ cells }: Column, others: Column[], width: number, isCorpus: boolean): boolean {
  const plain = others.filter((other) => share(other.cells, SERIAL) < 0.5 && share(other.cells, KEY) < 0.5);
  const shapes = new Set(cells.map((cell) => cell.replace(/\d+/g, '0'))).size;
  const isSerial = share(cells, SERIAL) === 1;
  if (plain.length >= 2 && isCorpus && isSerial) return true;
  if (cells.length < (width > 2 || isCorpus ? 2 : 3)) return false;
  if (share(cells, KEY) === 1) return plain.length > 0;
  if (!isSerial || shapes > Math.max(1, cells.length / 5)) return false;
  return plain.length >= 2 || (others.length === 1 && share(others[0]!.cells, /\d/) < 0.5);
}

/** A term may have several translations, so it takes more rows to call the first of two columns labels. */
function isLabels({ index, cells, distinct }: Column, others: Column[], isCorpus: boolean): boolean {
  const varied = Math.max(0, ...others.map((other) => other.distinct));
  if (cells.length < varied / 2) return false;
  const isTag = (cell: string): boolean =>
    /^[A-Z][A-Z\d_$-]*$|^[A-Za-z\d]+_\w+$|^(true|false)$/i.test(cell) && !/^\p{L}?\p{Ll}+$/u.test(cell);
  const areTags = share(cells, isTag) >= 0.8 && others.every((other) => share(other.cells, isTag) < 0.5);
  if (areTags && varied >= 4 && distinct <= varied * 0.6) return true;
  if (isCorpus && distinct === 1 && others.filter((other) => other.distinct >= 3).length >= 2) return true;
  const enough = others.length > 1 ? 6 : index < (others[0]?.index ?? 0) ? 20 : 5;
  return varied >= enough && distinct <= Math.max(others.length > 1 || varied < 8 ? 2 : 3, varied / 5);
}

const MOST_NAMED = 15;
const LONGEST_LABEL = 30;

/** For a message: `A "id" (numbers), B "de" (text)`. */
export function describeColumns(columns: Column[], header: string[] | undefined): string {
  const used = columns.filter(({ cells }) => cells.length > 0);
  const named = used.slice(0, MOST_NAMED).map(({ index, cells, holds }) => {
    const letters = Array.from((header?.[index]?.trim() || cells[0]!).replace(/\s+/g, ' '));
    const label = letters.slice(0, LONGEST_LABEL).join('') + (letters.length > LONGEST_LABEL ? '…' : '');
    return `${columnLetters(index)} "${label}" (${holds === 'nothing' ? 'signs' : holds})`;
  });
  return named.join(', ') + (used.length > MOST_NAMED ? ' and more' : '');
}
