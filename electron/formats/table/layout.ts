import { bySide, otherSide, SIDES, type Sided } from '../../../shared/model.ts';
import { columnLetters } from '../../../shared/text/columns.ts';
import type { Reading } from '../format.ts';
import { misfitOf } from '../languages/fit.ts';
import { doubt, warn } from './ambiguity.ts';
import { checkTitled, columnsNamed, guessColumns, type Guess } from './columns.ts';
import { conceptColumns, type ConceptColumns } from './conceptRows.ts';
import { describeColumns, share, survey, widthOf, type Column } from './contents.ts';
import { documentColumn } from './documentColumn.ts';
import { findHeader, otherHeader } from './findHeader.ts';
import { parseTitles, rolesOf, sidesInHeader, type Role } from './header.ts';
import { languageColumns, type LanguageColumns } from './languageRows.ts';
import { filledCells, isComment } from './rows.ts';
import type { Row } from './table.ts';
import type { Title } from './titles.ts';

export interface Layout {
  /** Undefined if there is no header. */
  titles: string[] | undefined;
  roles: (Role | undefined)[];
  width: number;
  /** Set if each row names the languages of its pair. */
  languages?: LanguageColumns | undefined;
  /** Set if each row holds one term of a concept, and not a pair. */
  concepts?: ConceptColumns;
}

export interface TableReading extends Reading {
  holds: 'corpus' | 'glossary';
  reverse?: boolean;
  alternatives?: boolean;
}

/** Unlike a section's number, such as 2.1. */
const SCORE = /^-?(0\.\d+|\d+\.\d{3,})$/;

/** Judges a table by its first rows, and gives those of them that are data. */
export function layOut(rows: Row[], reading: TableReading): { layout: Layout; rows: Row[] } {
  const { table: choice = {}, notices, languages } = reading;
  const found = choice.header === false ? undefined : (findHeader(rows, languages) ?? otherHeader(rows, reading));
  const header = found && rows[found.index]!;
  const data = rows.slice(found ? found.index + 1 : 0);
  for (const { at } of rows.slice(0, found?.index ?? 0)) notices.add('Rows above the header were left out', at);

  const isCorpus = reading.holds === 'corpus';
  const sample = data.filter((row) => filledCells(row) > 1 && (isCorpus || !isComment(row)));
  const width = Math.max(2, widthOf(header ? [header] : sample));
  const widest = Math.max(width, widthOf(sample));
  const stated = parseTitles(header?.cells ?? [], languages);
  const contents = survey(sample, stated, Object.values(languages ?? {}), isCorpus);
  const titles = stated.map((title, column) => borneOut(title, contents[column]!));
  const names = header?.cells.map((cell) => cell.trim());
  const place = (header ?? sample[0] ?? rows[0]!).at;

  const chosen = choice.columns && columnsNamed(choice.columns, header?.cells ?? [], widest);
  const titled = sidesInHeader(titles, languages, !isCorpus);
  const sides = Object.values(chosen ?? found?.columns ?? titled?.columns ?? {});
  const ofDocuments = names && isCorpus ? documentColumn(names, contents, sides) : undefined;
  // However much its names look like text, they are no side of the pair.
  if (ofDocuments !== undefined) contents[ofDocuments]!.holds = 'ids';
  const concepts = chosen || titled ? undefined : conceptColumns(contents, titles);
  if (concepts) {
    reading.describeTable?.({ header: header !== undefined });
    return { layout: { titles: names, roles: [], width, concepts }, rows: data };
  }

  const given = chosen ?? found?.columns;
  const guess: Guess = given
    ? { columns: given }
    : titled
      ? checkTitled(titled, contents, titles, reading)
      : guessColumns(contents, titles, reading);
  const swapped = reading.reverse && !chosen && !guess.isDirected;
  const columns = bySide((side) => guess.columns[swapped ? otherSide(side) : side]);
  const named = bySide((side) => titles[columns[side]]?.language);
  const perRow =
    named.source && named.target ? undefined : languageColumns(contents, stated, columns, languages, !!chosen);
  const isStated = perRow ?? (named.source && named.target);
  const misfit =
    languages && !isStated
      ? misfitOf(
          bySide((side) => contents[columns[side]]?.cells ?? []),
          languages,
        )
      : undefined;
  const weakness =
    guess.weakness ??
    (chosen ? undefined : (perRow?.weakness ?? (misfit?.kind === 'wrong' ? misfit.cause : undefined)));
  const letters = SIDES.map((side) => columnLetters(columns[side]));
  if (weakness) {
    const example = guess.isLikely
      ? `, such as --columns ${letters.join()}`
      : ": give the source's letter, a comma and the target's";
    const flag = `--columns if two columns do hold the pair${example}`;
    doubt(reading, place, weakness, flag, describeColumns(contents, names));
  } else {
    if (!given && !titled && passesOver(columns, contents)) {
      warn(
        reading,
        place,
        `Columns ${letters.join(' and ')} seem to hold the two languages, and were read`,
        '--columns',
      );
    }
    for (const message of misfits(columns, contents, chosen ? [] : titles)) notices.add(message, place);
  }

  const roles = rolesOf(titles, columns);
  if (ofDocuments !== undefined && !Object.values(columns).includes(ofDocuments)) roles[ofDocuments] = 'document';
  if (!header) markIds(roles, contents, reading, place);
  for (const column of Object.values(perRow?.codes ?? {})) roles[column] = 'language';
  if (named.source && named.target) reading.declareLanguages?.({ source: named.source, target: named.target });
  const labels = Array.from({ length: widest }, (_, column) => (header ?? sample[0])?.cells[column]?.trim() ?? '');
  reading.describeTable?.({ header: header !== undefined, columns, labels });
  return { layout: { titles: names, roles, width, languages: perRow }, rows: data };
}

/** "Source" may head web addresses, and "target" a class. The name of a language is always believed. */
function borneOut(title: Title, { holds }: Column): Title {
  const isText = holds === 'text' || holds === 'nothing';
  if (title.kind === 'language')
    return isText && (title.side ?? title.language) ? { ...title, kind: 'text' } : { kind: 'detail' };
  const claimsText = title.kind === 'text' || title.kind === 'term';
  return claimsText && !isText && !title.language ? { kind: 'detail' } : title;
}

/** Whether a column of words stands before the pair or within it. */
function passesOver(columns: Sided<number>, contents: Column[]): boolean {
  const pair = Object.values(columns);
  const worded = new Set<Column['holds']>(['text', 'parts of speech', 'repeated labels']);
  return contents.some(({ index, holds }) => index < Math.max(...pair) && !pair.includes(index) && worded.has(holds));
}

/** Warnings about columns that are read although their cells or titles speak against it. */
function misfits(columns: Sided<number>, contents: Column[], titles: Title[]): string[] {
  return Object.values(columns).flatMap((column) => {
    const { holds = 'nothing' } = contents[column] ?? {};
    const { kind = 'text' } = titles[column] ?? {};
    const start = `Column ${columnLetters(column)}`;
    const end = 'but was read as one of the two languages';
    if (holds !== 'text' && holds !== 'nothing') return `${start} seems to hold ${holds}, ${end}`;
    return kind === 'text' || kind === 'term' ? [] : `${start} has a title that names no language, ${end}`;
  });
}

function markIds(roles: Layout['roles'], contents: Column[], { holds, notices }: TableReading, place: string): void {
  const first = contents.find(({ cells }) => cells.length > 0);
  if (!first || roles[first.index]) return;
  if (first.holds !== 'ids' && !(first.holds === 'numbers' && first.cells.every((cell) => /^[\d._-]*\d$/.test(cell))))
    return;
  if (share(first.cells, SCORE) > 0.5) return;
  roles[first.index] = 'id';
  const fate = holds === 'corpus' ? 'read as the ids of the pairs' : 'left out';
  notices.add(`The first column holds ${first.holds}, and was ${fate}`, place);
}
