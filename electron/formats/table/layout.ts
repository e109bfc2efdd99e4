import { bySide, SIDES, type Sided } from '../../../shared/model.ts';
import { baseLanguage, languageName } from '../../../shared/text/languages.ts';
import type { Reading } from '../format.ts';
import { isBlank } from '../io/lines.ts';
import { doubt, warn } from './ambiguity.ts';
import { columnsNamed, columnTitled, guessColumns, survey, widthOf } from './columns.ts';
import { parseTitles, rolesOf, sidesInHeader, type Role, type Sides } from './header.ts';
import type { Row } from './table.ts';
import type { Title } from './titles.ts';

export interface Layout {
  /** Undefined if there is no header. */
  titles: string[] | undefined;
  roles: (Role | undefined)[];
  width: number;
}

export interface TableReading extends Reading {
  holds: 'corpus' | 'glossary';
  reverse?: boolean;
}

/** How many rows the header is looked for in. */
export const HEADER_WITHIN = 20;

export function isComment({ cells }: Row): boolean {
  return cells[0]?.startsWith('#') ?? false;
}

export function filledCells({ cells }: Row): number {
  return cells.filter((cell) => !isBlank(cell)).length;
}

export function findHeader(rows: Row[], languages: Sided<string> | undefined): (Sides & { index: number }) | undefined {
  let widest = 0;
  for (const [index, row] of rows.slice(0, HEADER_WITHIN).entries()) {
    const filled = filledCells(row);
    if (filled < 2) continue;
    const sides = sidesInHeader(parseTitles(row.cells, languages), languages);
    // A header must be wider than the rows above it, or name the languages near the top: "source" or "it" may be text.
    if (sides && (filled > widest || (sides.languages && languages && index <= 5))) return { ...sides, index };
    if (!isComment(row)) widest = Math.max(widest, filled);
  }
  return undefined;
}

/** Judges a table by its first rows, and gives those of them that are data. */
export function layOut(rows: Row[], reading: TableReading): { layout: Layout; rows: Row[] } {
  const { table: choice = {}, notices } = reading;
  const found =
    choice.header === false ? undefined : (findHeader(rows, reading.languages) ?? otherHeader(rows, reading));
  const header = found && rows[found.index]!;
  const data = rows.slice(found ? found.index + 1 : 0);
  for (const { at } of rows.slice(0, found?.index ?? 0)) notices.add('Rows above the header were left out', at);

  const isCorpus = reading.holds === 'corpus';
  const sample = data.filter((row) => filledCells(row) > 1 && (isCorpus || !isComment(row)));
  const width = Math.max(2, widthOf(header ? [header] : sample));
  const widest = Math.max(width, widthOf(sample));
  const titles = header && parseTitles(header.cells, reading.languages);
  const chosen = choice.columns && columnsNamed(choice.columns, header?.cells ?? [], widest);
  const given = chosen ?? found?.columns ?? guessColumns(sample, reading, isCorpus);
  const misfit = SIDES.map((side) => given[side]).find((column) => !mayHoldSide(titles?.[column]));
  if (!chosen && misfit !== undefined) {
    const title = header!.cells[misfit]!.trim();
    const cause = `the header does not name both languages, and "${title}" seems not to be one`;
    // With two columns, there is no other pair to choose.
    if (widest === 2) notices.add(`The column "${title}" was read as one of the two languages`, header!.at);
    else doubt(reading, header!.at, cause, '--columns');
  }
  const swapped = reading.reverse && !chosen && !found?.languages;
  const columns = { source: swapped ? given.target : given.source, target: swapped ? given.source : given.target };
  const roles = rolesOf(titles ?? [], columns);

  const { id } = survey(sample, isCorpus);
  if (!header && id !== undefined && !roles[id]) {
    roles[id] = 'id';
    notices.add(
      `The first column holds numbers, and was ${isCorpus ? 'read as the ids of the pairs' : 'left out'}`,
      sample[0]!.at,
    );
  }
  const { source, target } = bySide((side) => titles?.[columns[side]]?.language);
  if (source && target) reading.declareLanguages?.({ source, target });
  const labels = Array.from({ length: widest }, (_, column) => (header ?? sample[0])?.cells[column]?.trim() ?? '');
  reading.describeTable?.({ header: header !== undefined, columns, labels });
  return { layout: { titles: header?.cells.map((cell) => cell.trim()), roles, width }, rows: data };
}

function mayHoldSide({ kind = 'text' }: Title = {}): boolean {
  return kind === 'text' || kind === 'term';
}

/** A header that does not name the project's two sides. */
function otherHeader(rows: Row[], reading: TableReading): (Partial<Sides> & { index: number }) | undefined {
  const { table: choice = {}, languages } = reading;
  const index = rows.findIndex((row) => filledCells(row) > 1 && !isComment(row));
  const row = rows[index];
  if (!row) return undefined;
  const isTitle = (name: string): boolean => !/^(\d+|[a-z])$/i.test(name) && columnTitled(name, row.cells) >= 0;
  if (choice.header || Object.values(choice.columns ?? {}).some(isTitle)) return { index };

  const titles = parseTitles(row.cells, languages);
  const other = sidesInHeader(parseTitles(row.cells, undefined), undefined);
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
  const known = titles.filter(({ kind }) => kind);
  if (known.length === filledCells(row) && known.some(({ language }) => !language) && known.length > 2)
    return { index };
  if (
    known.length > 1 ||
    known.some(({ side, language }) => side ?? Object.values(languages ?? {}).includes(language ?? ''))
  ) {
    warn(reading, row.at, 'The first row may be a header, but was read as text', '--header');
  }
  return undefined;
}
