import { SIDES, type Sided } from '../../../shared/model.ts';
import { baseLanguage, languageName, scriptOf } from '../../../shared/text/languages.ts';
import { documentFields } from '../documentNames.ts';
import { isInScriptOf } from '../languages/fit.ts';
import { doubt, warn } from './ambiguity.ts';
import { columnTitled } from './columns.ts';
import { isCode, isKey, share, survey } from './contents.ts';
import { parseTitles, sidesInHeader } from './header.ts';
import type { TableReading } from './layout.ts';
import { filledCells, isComment } from './rows.ts';
import type { Row } from './table.ts';
import { languageIn, type Title } from './titles.ts';

/** How many rows the header is looked for in. */
export const HEADER_WITHIN = 20;

/** Words that are titles only side by side, as on flash cards. */
const SIDE_TITLES =
  /^(front\tback|vorderseite\trückseite|recto\tverso|input\toutput|(column|field|side|text|lang|language)[ _]?[1a]\t\2[ _]?[2b])(\t|$)/i;
const EDITION = /^((version|revision|rev\.?|draft|v\.?) ?\d[\d.]*|\d{4}-\d\d-\d\d)$/i;

export interface Header {
  index: number;
  /** Set if the header names other languages than the project's, and these columns are only a guess. */
  columns?: Sided<number>;
}

/** A row's cells as titles. In `deposit,Kaution,EN,DE` the codes are no titles, since other rows have codes there too. */
function titlesAt(rows: Row[], index: number, languages: Sided<string> | undefined): Title[] {
  const row = rows[index]!;
  const titles = parseTitles(row.cells, languages);
  if (filledCells(row) < 3) return titles;
  const wide = rows.slice(0, HEADER_WITHIN).filter((other) => filledCells(other) > 2);
  // The first row may be a header in unknown words.
  const others = wide.slice(wide.length > 2 ? 1 : 0).filter((other) => other !== row);
  const expected = Object.values(languages ?? {});
  return titles.map((title, column) => {
    const own = row.cells[column]!.trim();
    if (!title.language || !languageIn(own, expected)) return title;
    const cells = others.map((other) => other.cells[column]?.trim() ?? '').filter(Boolean);
    if (rows.length === 1) return titles.filter(({ kind }) => !kind).length >= 2 && isCode(own) ? {} : title;
    const isAlike = (cell: string): unknown => (isCode(own) ? isCode(cell) : languageIn(cell, expected));
    const isMet = others.some((other) => other.cells.some((cell) => cell.trim() === own));
    const areLanguages =
      share(cells, isAlike) >= 0.8 && (isMet || share(cells, (cell) => languageIn(cell, expected)) >= 0.8);
    return areLanguages && (isMet || isCode(own)) ? {} : title;
  });
}

/** The row that names the two sides. */
export function findHeader(rows: Row[], languages: Sided<string> | undefined): Header | undefined {
  let widest = 0;
  for (const [index, row] of rows.slice(0, HEADER_WITHIN).entries()) {
    const filled = filledCells(row);
    if (filled < 2) continue;
    // A header must be wider than the rows above it, or name the languages near the top: "source" or "it" may be text.
    if (filled > widest || (languages && index <= 5)) {
      const titles = titlesAt(rows, index, languages);
      const sides = sidesInHeader(titles, languages);
      if (sides && (filled > widest || sides.languages)) return { index };
      if (filled > widest && isOfTermRows(titles)) return { index };
    }
    if (!isComment(row)) widest = Math.max(widest, filled);
  }
  return undefined;
}

function isOfTermRows(titles: Title[]): boolean {
  const has = (kind: Title['kind']): boolean => titles.some((title) => title.kind === kind);
  return has('id') && has('language') && (has('term') || has('text'));
}

/** A header that does not name the project's two sides. It can only be the first row of the table. */
export function otherHeader(rows: Row[], reading: TableReading): Header | undefined {
  const { table: choice = {}, languages } = reading;
  const index = rows.findIndex((row) => filledCells(row) > 1 && !isComment(row));
  const row = rows[index];
  if (!row) return undefined;
  const lastTitle = endOfTitleRows(rows, index);
  if (lastTitle !== undefined) {
    warn(reading, rows[lastTitle]!.at, 'The top of the table seems to be a title, and was left out', '--no-header');
    return { index: lastTitle };
  }
  if (SIDE_TITLES.test(row.cells.join('\t').trim())) return { index };
  const isTitle = (name: string): boolean => !/^(\d+|[a-z])$/i.test(name) && columnTitled(name, row.cells) >= 0;
  if (choice.header || Object.values(choice.columns ?? {}).some(isTitle)) return { index };

  const titles = titlesAt(rows, index, languages);
  const other = sidesInHeader(titles, undefined);
  if (other?.languages && languages) {
    // Short words such as "it" and "es" are codes as well.
    const mayBeWords = SIDES.every(
      (side) =>
        /^\p{L}\p{Ll}{1,2}$/u.test(row.cells[other.columns[side]]!.trim()) &&
        baseLanguage(other.languages![side]) !== baseLanguage(languages[side]),
    );
    if (mayBeWords && !choice.columns) {
      const message = "The first row seems to name languages that are not the project's. It was read as text";
      warn(reading, row.at, message, '--header');
      return undefined;
    }
    if (choice.columns) return mayBeWords ? undefined : { index };
    const list = (tags: string[]): string => new Intl.ListFormat('en-GB').format(new Set(tags.map(languageName)));
    const named = list(titles.flatMap(({ language }) => language ?? []));
    const cause = `the header names ${named}, but the project is in ${list(Object.values(languages))}`;
    doubt(reading, row.at, cause, '--columns if the file is the right one, or --no-header if this row is text');
    return { index, columns: other.columns };
  }

  const isOurs = ({ language }: Title): boolean =>
    Object.values(languages ?? {}).some((tag) => baseLanguage(tag) === baseLanguage(language ?? ''));
  const known = titles.filter(
    (title, column) => title.kind && (isOurs(title) || !title.language || !isCode(row.cells[column]!)),
  );
  // "term" beside "Begriff" is an entry, since the two say the same.
  const meanings = new Set(known.map(({ kind, language, side }) => [kind, language, side].join())).size;
  if (meanings > 1 && known.length >= filledCells(row) / 2) return { index };
  if (reading.holds === 'corpus' && known.some(isOurs) && documentFields(row.cells).length > 0) return { index };
  if (standsOut(row, rows.slice(index + 1), reading)) return { index };
  if (lacksScript(row, rows.slice(index + 1), languages)) {
    warn(reading, row.at, 'The first row is in one language, and was read as a header', '--no-header');
    return { index };
  }
  const namesOne = known.length === 1 && isOurs(known[0]!) && !isCode(row.cells[titles.indexOf(known[0]!)]!);
  if (namesOne && rows.length > index + 1 && !choice.columns) {
    const cause = `the first row (${row.cells.filter(Boolean).slice(0, 6).join(', ').slice(0, 120)}) may be a header or text`;
    doubt(reading, row.at, cause, '--header or --no-header');
    return { index };
  }
  if (
    known.length > 1 ||
    known.some((title) => title.side ?? isOurs(title)) ||
    aloneHasCapitals(row, rows.slice(index + 1))
  ) {
    warn(reading, row.at, 'The first row may be a header, but was read as text', '--header');
  }
  return undefined;
}

/** The last of the rows at the top that are about the table, such as `Client:,Acme` or `Glossary,Version 2`. */
function endOfTitleRows(rows: Row[], start: number): number | undefined {
  const isAbout = ({ cells: [first = '', second = ''] }: Row): boolean =>
    (/[:：]\s*$/.test(first) && !/[:：]\s*$/.test(second)) || (EDITION.test(second.trim()) && !/\d/.test(first));
  const end = rows.findIndex((row, n) => n >= start && !isAbout(row));
  const rest = rows.slice(end);
  return end > start && rest.length > end - start && !rest.some(isAbout) ? end - 1 : undefined;
}

function aloneHasCapitals(row: Row, below: Row[]): boolean {
  const isPlain = ({ cells }: Row): boolean => cells.slice(0, 2).every((cell) => !/^\p{Lu}/u.test(cell));
  const areCapitalised = row.cells.slice(0, 2).every((cell) => /^\p{Lu}/u.test(cell));
  return areCapitalised && row.cells[0] !== row.cells[1] && below.length >= 4 && below.every(isPlain);
}

/** A word over a column of numbers, dates or codes is a title, in whatever language. */
function standsOut(row: Row, below: Row[], { languages, holds }: TableReading): boolean {
  const expected = Object.values(languages ?? {});
  const columns = survey(below, [], expected, holds === 'corpus');
  const firstText = columns.findIndex((column) => column.holds === 'text');
  return columns.some(({ index, cells, holds: kind }) => {
    const title = row.cells[index]?.trim() ?? '';
    if (cells.length < Math.max(2, below.length) || !/^\D{1,30}\d?$/.test(title) || !/\p{L}/u.test(title)) return false;
    if (kind === 'languages') return !isCode(title) && !languageIn(title, expected);
    if (kind === 'ids' && isKey(title) && !/(id|key|name)$/i.test(title)) return false;
    // A glossary's comments may be anything, so there only a column before the terms counts.
    const counts = holds === 'corpus' || index < firstText || columns.length > 3;
    return counts && !/\d/.test(title) && (kind === 'numbers' || kind === 'dates or times' || kind === 'ids');
  });
}

/** A row that is all in Thai, over a column in which every cell has Latin letters, is no pair. */
function lacksScript(row: Row, below: Row[], languages: Sided<string> | undefined): boolean {
  const hasLatin = (cell = ''): boolean => /\p{sc=Latin}/u.test(cell);
  const tags = Object.values(languages ?? {});
  const isMixed = tags.some((tag) => scriptOf(tag) === 'Latn') && tags.some((tag) => isInScriptOf(row, tag));
  if (!isMixed || below.length < 2 || row.cells.some(hasLatin)) return false;
  const isTitle = (cell: string): boolean => cell.length <= 30 && /\p{L}/u.test(cell);
  return row.cells
    .slice(0, 2)
    .some((cell, column) => isTitle(cell) && below.every(({ cells }) => hasLatin(cells[column])));
}
