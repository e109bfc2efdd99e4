import { bySide, otherSide, SIDES } from '../../../shared/model.ts';
import type { GlossaryRecord } from '../format.ts';
import type { Notices } from '../notices.ts';

/**
 * Weblate gives a forbidden translation an entry of its own. Such a record has no usable term on one side, and its
 * forms to avoid go to the entries for the same term.
 */
export function mergeForbidden(records: GlossaryRecord[], notices: Notices): GlossaryRecord[] {
  const usable = records.filter(({ source, target }) => source && target);
  const key = (term: string): string => term.normalize().toLowerCase();
  const byTerm = bySide((side) => Map.groupBy(usable, (record) => key(record[side])));
  for (const record of records) {
    const side = SIDES.find((one) => !record[one]);
    if (!side) continue;
    const entries = byTerm[otherSide(side)].get(key(record[otherSide(side)]));
    if (!entries) notices.add('Forbidden terms that have no other term to use instead were left out', record.at);
    for (const entry of entries ?? []) {
      const avoided = (entry.deprecated ??= bySide(() => []))[side];
      for (const form of record.deprecated![side]) avoided.push(form);
      if (!record.note) continue;
      const note = `“${record.deprecated![side][0]}” – ${record.note}`;
      entry.note = entry.note ? `${entry.note}\n${note}` : note;
    }
  }
  for (const entry of usable) entry.deprecated &&= bySide((side) => [...new Set(entry.deprecated![side])]);
  return usable;
}
