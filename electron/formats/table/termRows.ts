import { bySide, STATUSES, type Side, type Span } from '../../../shared/model.ts';
import { remembered } from '../../../shared/remembering.ts';
import { Offsets } from '../../../shared/text/offsets.ts';
import { quote, tidySpans } from '../../../shared/text/spans.ts';
import type { MarkRecord, TermRecord } from '../../nlp/terms/locate.ts';
import type { CorpusRecord } from '../format.ts';
import { isBlank } from '../io/lines.ts';
import type { Notices } from '../notices.ts';
import { tickOf } from '../termbase/fields.ts';
import type { Role } from './header.ts';
import { splitList } from './lists.ts';

export type CellOf = (role: Role) => string;

/** Gathers the rows of a table with a term pair in each. The table may have been sorted, so all of it is held. */
export class TermRows {
  readonly #records = new Map<string, CorpusRecord>();
  readonly #notices: Notices;

  constructor(notices: Notices) {
    this.#notices = notices;
  }

  add(row: CorpusRecord, cell: CellOf): void {
    const key = JSON.stringify([row.id, row.id === undefined && row.document, row.source, row.target]);
    const record = remembered(this.#records, key, () => row);
    if (row.document) record.document ??= row.document;
    if (row.note) record.note ??= row.note;
    if (!isBlank(cell('reason'))) record.reason ??= cell('reason');
    const status = STATUSES.find((name) => name === cell('status').trim().toLowerCase());
    if (status) record.status ??= status;
    else if (!isBlank(cell('status'))) {
      this.#notices.add(`Statuses other than ${STATUSES.join(', ')} were left out`, row.at);
    }

    const term: TermRecord = bySide((side) => this.#mark(row, side, cell));
    if (!term.source && !term.target) return;
    if (!isBlank(cell('category'))) term.category = cell('category');
    if (!isBlank(cell('term note'))) term.note = cell('term note');
    if (!isBlank(cell('unsure')) && tickOf(cell('unsure')) !== false) term.unsure = true;
    (record.terms ??= []).push(term);
  }

  *batches(size: number): Generator<CorpusRecord[]> {
    const records = [...this.#records.values()];
    for (const record of records) if (record.terms) record.status ??= 'done';
    for (let start = 0; start < records.length; start += size) yield records.slice(start, start + size);
  }

  #mark(row: CorpusRecord, side: Side, cell: CellOf): MarkRecord | null {
    const text = cell(`${side} term`);
    if (isBlank(text)) return null;
    const variants = splitList(cell(`${side} variants`));
    const position = cell(`${side} position`);
    if (isBlank(position)) return { text, variants };
    const given = [...position.matchAll(/(\d+)\D+(\d+)/g)].map(([, start, end]): Span => [Number(start), Number(end)]);
    const { length } = new Offsets(row[side]);
    const spans = given.every(([start, end]) => start < end && end <= length) ? tidySpans(given) : [];
    if (spans.length > 0 && quote(row[side], spans) === text) return { spans, text, variants };
    this.#notices.add('Positions that do not hold their term were set aside, and the term was looked for', row.at);
    return { text, variants };
  }
}
