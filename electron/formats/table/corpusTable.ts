import { documentNamed } from '../documentNames.ts';
import type { Batches, CorpusRecord, Reading } from '../format.ts';
import { gapAt } from '../gaps.ts';
import { isBlank } from '../io/lines.ts';
import type { Notices } from '../notices.ts';
import type { Role } from './header.ts';
import type { Layout } from './layout.ts';
import { readTable, type Row, type Table } from './table.ts';
import { TermRows, type CellOf } from './termRows.ts';

const RECORDS_IN_BATCH = 2000;
const PAIR_ROLES = new Set<Role | undefined>(['id', 'source', 'target', 'note', 'document']);

export async function* corpusFromTable(table: Table, reading: Reading): Batches<CorpusRecord> {
  const { notices } = reading;
  const termRows = new TermRows(notices);
  let judged = false;
  for await (const { layout, rows } of readTable(table, { ...reading, holds: 'corpus' })) {
    const { roles } = layout;
    const hasTerms = roles.includes('source term') || roles.includes('target term');
    if (!judged && rows.length > 0 && !hasTerms && looksLikeGlossary(layout, rows)) {
      notices.add('This looks like a glossary, but was read as sentences', rows[0]!.at);
    }
    judged = true;
    const isRead = roles.map(
      (role, i) => role === 'language' || (roles.indexOf(role) === i && (hasTerms ? !!role : PAIR_ROLES.has(role))),
    );
    const records: CorpusRecord[] = [];
    for (const row of rows) {
      const cell: CellOf = (role) => row.cells[roles.indexOf(role)] ?? '';
      const record = toRecord(row.at, cell, hasTerms, notices);
      const gaps = hasTerms ? 0 : (row.afterEmpty ?? 0) + Number(!record);
      for (let n = 0; n < gaps; n++) records.push(...gapAt(row.at, reading));
      if (!record) continue;
      reportUnread(row, isRead, table.delimited ? layout.width : Infinity, notices);
      if (hasTerms) termRows.add(record, cell);
      else records.push(record);
    }
    yield records;
  }
  yield* termRows.batches(RECORDS_IN_BATCH);
}

/** `keepsHalves` keeps pairs with one empty side, since our own exports contain them. */
function toRecord(at: string, cell: CellOf, keepsHalves: boolean, notices: Notices): CorpusRecord | undefined {
  const record: CorpusRecord = { at, source: cell('source'), target: cell('target') };
  const blanks = Number(isBlank(record.source)) + Number(isBlank(record.target));
  if (blanks > Number(keepsHalves)) {
    notices.add('Rows without both a sentence and its translation were left out', at);
    return undefined;
  }
  if (!isBlank(cell('id'))) record.id = cell('id').trim();
  if (!isBlank(cell('note'))) record.note = keepsHalves ? cell('note') : cell('note').trim();
  const document = documentNamed(cell('document'), at, notices);
  if (document) record.document = document;
  return record;
}

function reportUnread({ at, cells }: Row, isRead: boolean[], width: number, notices: Notices): void {
  const last = cells.findLastIndex((cell, column) => !isRead[column] && !isBlank(cell));
  if (last >= width)
    notices.add('Rows have more cells than expected. Check that no sentence was cut at a separator', at);
  else if (last >= 0) notices.add('Columns other than the two languages were left out', at);
}

function looksLikeGlossary({ roles, titles }: Layout, rows: Row[]): boolean {
  const source = roles.indexOf('source');
  if (/\bterm\b/i.test(titles?.[source] ?? '') || roles.includes('marks')) return true;
  const terms = rows.filter(({ cells }) => /^[\p{L}\p{M}'-]{1,25}( [\p{L}\p{M}'-]+){0,2}$/u.test(cells[source] ?? ''));
  return rows.length >= 20 && terms.length > 0.9 * rows.length;
}
