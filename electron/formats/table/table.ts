import type { Batches } from '../format.ts';
import { isBlank } from '../io/lines.ts';
import { CONCEPT_LAYOUT, ConceptRows } from './conceptRows.ts';
import { HEADER_WITHIN } from './findHeader.ts';
import { unguard } from './formulas.ts';
import type { Role } from './header.ts';
import { LanguageRows } from './languageRows.ts';
import { layOut, type Layout, type TableReading } from './layout.ts';

/** What any kind of table comes down to, whether it was text or a spreadsheet. */
export interface Row {
  at: string;
  cells: string[];
  /** How many empty rows stood just before it. */
  afterEmpty?: number;
  /** It is from JSON or our own XLSX export, which put no apostrophe before cells that look like formulas. */
  unguarded?: boolean;
}

export interface Table {
  rows: Batches<Row>;
  /** The table is CSV or TSV, where a stray separator can cut a cell in two. */
  delimited: boolean;
}

export interface TableBatch {
  layout: Layout;
  rows: Row[];
}

const ROWS_JUDGED = 5 * HEADER_WITHIN;
/** Columns that show a table to be one of our exports. In anyone else's, an apostrophe is text. */
const OUR_ROLES: Role[] = ['marks', 'source position', 'source variants', 'source term'];

/** The rows of data, each with a pair in the project's languages. */
export async function* readTable(table: Table, reading: TableReading): AsyncGenerator<TableBatch> {
  let concepts: ConceptRows | undefined;
  let languages: LanguageRows | undefined;
  for await (const { layout, rows } of dataRows(table, reading)) {
    if (layout.concepts) (concepts ??= new ConceptRows(layout.concepts, reading)).add(rows);
    else if (!layout.languages) yield { layout, rows };
    else yield { layout, rows: (languages ??= new LanguageRows(layout.languages, layout.roles, reading)).keep(rows) };
  }
  languages?.finish();
  for (const rows of concepts?.batches() ?? []) yield { layout: CONCEPT_LAYOUT, rows };
}

/** Without empty rows, the header and any title above it. */
async function* dataRows(table: Table, reading: TableReading): AsyncGenerator<TableBatch> {
  let held: Row[] = [];
  let empty = 0;
  let layout: Layout | undefined;
  const start = (): TableBatch => {
    const first = layOut(held.slice(0, ROWS_JUDGED), reading);
    layout = first.layout;
    return tidy(layout, first.rows.concat(held.slice(ROWS_JUDGED)));
  };
  for await (const batch of table.rows) {
    const rows: Row[] = [];
    for (const row of batch) {
      if (row.cells.every(isBlank)) empty++;
      else {
        rows.push(empty > 0 ? { ...row, afterEmpty: empty } : row);
        empty = 0;
      }
    }
    if (layout) yield tidy(layout, rows);
    else if ((held = held.concat(rows)).length >= ROWS_JUDGED) yield start();
  }
  if (!layout && held.length > 0) yield start();

  function tidy(laidOut: Layout, rows: Row[]): TableBatch {
    const { titles, roles } = laidOut;
    const isRepeat = ({ cells }: Row): boolean =>
      titles?.every((title, i) => title === (cells[i]?.trim() ?? '')) ?? false;
    for (const row of rows.filter(isRepeat)) reading.notices.add('Repeats of the header row were left out', row.at);
    const data = rows.filter((row) => !isRepeat(row));
    const isGuarded = OUR_ROLES.some((role) => roles.includes(role));
    return {
      layout: laidOut,
      rows: isGuarded ? data.map((row) => (row.unguarded ? row : { ...row, cells: row.cells.map(unguard) })) : data,
    };
  }
}
