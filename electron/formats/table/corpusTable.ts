import type { Batches, CorpusRecord, Reading } from '../format.ts';
import { isBlank } from '../io/lines.ts';
import type { Notices } from '../notices.ts';
import type { Role } from './header.ts';
import { readTable, type Row } from './table.ts';

type Roles = (Role | undefined)[];

export async function* corpusFromTable(batches: Batches<Row>, reading: Reading): Batches<CorpusRecord> {
  let roles: Roles | undefined;
  for await (const { header, rows } of readTable(batches, reading)) {
    if (rows.length === 0) continue;
    const columns = (roles ??= header?.roles ?? guessRoles(rows, reading.notices));
    yield rows.flatMap((row) => toRecord(row, columns, reading.notices) ?? []);
  }
}

function guessRoles(rows: Row[], notices: Notices): Roles {
  const full = rows.filter(({ cells }) => cells.length > 1);
  const isNumbered = ({ cells }: Row): boolean => cells.length > 2 && /^[\w.-]*\d$/.test(cells[0]!.trim());
  if (full.length === 0 || !full.every(isNumbered)) return ['source', 'target'];
  notices.add('The first column holds numbers, and was read as the ids of the pairs', full[0]!.at);
  return ['id', 'source', 'target'];
}

function toRecord({ at, cells }: Row, roles: Roles, notices: Notices): CorpusRecord | undefined {
  const read = ['id', 'source', 'target', 'note'].map((role) => roles.indexOf(role as Role));
  const [id, source, target, note] = read.map((column) => cells[column] ?? '') as [string, string, string, string];
  if (isBlank(source) || isBlank(target)) {
    notices.add('Rows without both a sentence and its translation were left out', at);
    return undefined;
  }
  if (cells.some((cell, column) => !read.includes(column) && !isBlank(cell))) {
    notices.add('Columns other than the two languages were left out', at);
  }
  const record: CorpusRecord = { at, source, target };
  if (!isBlank(id)) record.id = id.trim();
  if (!isBlank(note)) record.note = note.trim();
  return record;
}
