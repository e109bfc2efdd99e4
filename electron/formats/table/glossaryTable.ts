import { bySide, otherSide, SIDES, type Side } from '../../../shared/model.ts';
import type { Batches, GlossaryReading, GlossaryRecord } from '../format.ts';
import { isBlank } from '../io/lines.ts';
import type { Notices } from '../notices.ts';
import { standingOf, tickOf } from '../termbase/fields.ts';
import type { Role } from './header.ts';
import type { Layout } from './layout.ts';
import { splitList } from './lists.ts';
import { filledCells, isComment } from './rows.ts';
import { readTable, type Row, type Table } from './table.ts';

const STATUS_ROLES = /(status|deprecated)$/;
/** Columns with these roles have a place of their own in an entry, or none. The rest become its note. */
const NOT_COMMENTS = /^((source|target)( variants| deprecated)?|id|language|definition|note|marks)$/;
const SENTENCE_LENGTH = 60;

interface Entry {
  record: GlossaryRecord;
  /** The sides whose term the row's status says not to use. */
  avoided: Side[];
}

export async function* glossaryFromTable(table: Table, reading: GlossaryReading): Batches<GlossaryRecord> {
  // A deprecated term belongs to the entry of its preferred one, which may be anywhere in the table.
  const held: Entry[] = [];
  let judged = false;
  for await (const { layout, rows } of readTable(table, { ...reading, holds: 'glossary' })) {
    // Under a header, "#" can start a term, so only a row with nothing else is a comment there.
    const data = rows.filter((row) => !isComment(row) || (layout.titles && filledCells(row) > 1));
    for (const row of rows) {
      if (isComment(row) && !layout.titles && filledCells(row) > 1) {
        reading.notices.add('Rows that start with # were left out, as comments', row.at);
      }
    }
    const columns = Map.groupBy(layout.roles.keys(), (column) => layout.roles[column]);
    const records = data.map((row) => toRecord(row, layout, columns, reading));
    if (!judged && records.filter(({ source }) => source.length > SENTENCE_LENGTH).length > records.length / 2) {
      reading.notices.add('This looks like a corpus, but its sentences were read as terms', records[0]!.at);
    }
    judged = true;
    const hasStatus = layout.roles.some((role) => STATUS_ROLES.test(role ?? ''));
    if (hasStatus)
      for (const [n, row] of data.entries()) held.push({ record: records[n]!, avoided: avoidedIn(row, layout) });
    yield hasStatus ? [] : records;
  }
  yield withDeprecated(held, reading.notices);
}

function avoidedIn({ cells }: Row, { roles, titles }: Layout): Side[] {
  const cell = (role: Role): string => cells[roles.indexOf(role)] ?? '';
  const says = (role: Role): boolean => standingOf(cell(role)) === 'deprecated';
  return SIDES.filter((side) => says(`${side} status`) || (side === 'target' && says('status')) || isTicked(side));

  function isTicked(side: Side): boolean {
    return isTickBox(titles?.[roles.indexOf(`${side} deprecated`)]) && tickOf(cell(`${side} deprecated`)) === true;
  }
}

/** "Forbidden" may head a list of forms, or a yes or no. Our own "de deprecated" is a list, even of the word "ja". */
function isTickBox(title = ''): boolean {
  return !/^[\w-]+ deprecated$/.test(title);
}

function withDeprecated(entries: Entry[], notices: Notices): GlossaryRecord[] {
  const kept = entries.filter(({ avoided }) => avoided.length === 0).map(({ record }) => record);
  const key = (term: string): string => term.normalize().toLowerCase();
  const byTerm = bySide((side) => Map.groupBy(kept, (record) => key(record[side])));
  for (const { record, avoided } of entries) {
    const [side] = avoided;
    if (!side) continue;
    if (!record[side]) {
      notices.add('Entries without both a term and its translation were left out', record.at);
      continue;
    }
    const preferred = avoided.length === 1 ? byTerm[otherSide(side)].get(key(record[otherSide(side)])) : undefined;
    if (!preferred) notices.add('Deprecated terms that have no other term to use instead were left out', record.at);
    for (const entry of preferred ?? []) (entry.deprecated ??= bySide(() => []))[side].push(record[side]);
  }
  return kept;
}

function toRecord(
  { at, cells }: Row,
  { roles, titles }: Layout,
  columns: Map<Role | undefined, number[]>,
  { alternatives }: GlossaryReading,
): GlossaryRecord {
  // memoQ flags a forbidden term in the column after it.
  const isNonTerm = (column: number): boolean =>
    titles?.[column + 1] === 'Term_Info' && /\bNonTerm\b/.test(cells[column + 1] ?? '');
  const under = (role: Role | undefined, nonTerms = false): string[] => {
    // A row may be longer than the header, and such cells have no role.
    const wanted = role ? columns.get(role) : [...cells.keys()].filter((column) => !roles[column]);
    return (
      wanted?.filter((n) => !isBlank(cells[n] ?? '') && isNonTerm(n) === nonTerms).map((n) => cells[n]!.trim()) ?? []
    );
  };
  const later = roles.indexOf('source') > roles.indexOf('target') ? 'source' : 'target';
  const terms = bySide((side) => [...under(side), ...(alternatives && side === later ? under(undefined) : [])]);

  const record: GlossaryRecord = {
    at,
    ...bySide((side) => terms[side][0] ?? ''),
    variants: bySide((side) => [...terms[side].slice(1), ...under(`${side} variants`).flatMap(splitList)]),
  };
  const deprecated = bySide((side) => {
    const mayTick = isTickBox(titles?.[roles.indexOf(`${side} deprecated`)]);
    return under(`${side} deprecated`)
      .filter((cell) => !mayTick || tickOf(cell) === undefined)
      .flatMap(splitList);
  });
  for (const side of SIDES) {
    const nonTerms = under(side, true);
    if (nonTerms.length > 0) record[side] = record.variants[side].shift() ?? '';
    deprecated[side].push(...nonTerms, ...under(`${side} variants`, true));
  }
  if (deprecated.source.length + deprecated.target.length > 0) record.deprecated = deprecated;
  const marks = Number(under('marks')[0]);
  if (marks > 0) record.marks = marks;
  const definition = under('definition').join('; ');
  if (definition) record.definition = definition;
  const comments = cells.flatMap((cell, column) => {
    const role = roles[column];
    if (isBlank(cell) || (role ? NOT_COMMENTS.test(role) : alternatives)) return [];
    return titles?.[column] ? `${titles[column]}: ${cell.trim()}` : cell.trim();
  });
  const note = [...under('note'), ...comments].join('; ');
  if (note) record.note = note;
  return record;
}
