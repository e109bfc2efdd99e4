import type { Batches, Reading } from '../format.ts';
import { isBlank } from '../io/lines.ts';
import { namesLanguages, parseHeader, type Header } from './header.ts';

/** What any kind of table comes down to, whether it was text or a spreadsheet. */
export interface Row {
  at: string;
  cells: string[];
}

export interface TableBatch {
  header: Header | undefined;
  rows: Row[];
}

/** How many rows are held back to look for the header, and to judge the columns of a table without one. */
const LOOK_AHEAD = 20;

export function isComment({ cells }: Row): boolean {
  return cells[0]!.startsWith('#');
}

/** The rows of data, without empty rows, the header and any title above it. */
export async function* readTable(batches: Batches<Row>, reading: Reading): AsyncGenerator<TableBatch> {
  let held: Row[] | undefined = [];
  let header: Header | undefined;
  const isRepeat = ({ cells }: Row): boolean => header?.titles.every((title, i) => title === cells[i]?.trim()) ?? false;
  for await (const batch of batches) {
    let rows = batch.filter(({ cells }) => !cells.every(isBlank));
    if (held) {
      held = held.concat(rows);
      if (held.length < LOOK_AHEAD) continue;
      ({ header, rows } = splitHeader(held, reading));
      held = undefined;
    }
    yield withoutRepeats(rows);
  }
  if (held) {
    const first = splitHeader(held, reading);
    header = first.header;
    yield withoutRepeats(first.rows);
  }

  function withoutRepeats(rows: Row[]): TableBatch {
    for (const row of rows.filter(isRepeat)) reading.notices.add('Repeats of the header row were left out', row.at);
    return { header, rows: rows.filter((row) => !isRepeat(row)) };
  }
}

function splitHeader(rows: Row[], { languages, notices, declareLanguages }: Reading): TableBatch {
  for (const [i, row] of rows.slice(0, LOOK_AHEAD).entries()) {
    if (row.cells.filter((cell) => !isBlank(cell)).length < 2) continue;
    const header = parseHeader(row.cells, languages);
    if (header) {
      for (const title of rows.slice(0, i)) notices.add('Rows above the header were left out', title.at);
      if (header.languages) declareLanguages?.(header.languages);
      return { header, rows: rows.slice(i + 1) };
    }
    if (isComment(row)) continue;
    if (namesLanguages(row.cells)) {
      notices.add("The first row seems to name languages that are not the project's. It was read as text", row.at);
    }
    break;
  }
  return { header: undefined, rows };
}
