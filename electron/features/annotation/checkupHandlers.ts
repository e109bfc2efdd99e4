import { FINDING_KINDS, type FindingGroup } from '../../../shared/commands/checkup.ts';
import { bySide } from '../../../shared/model.ts';
import type { Handlers, ReadContext } from '../context.ts';
import { groupOf, keyOfGap, type Gap } from './core/checkup.ts';
import { LiveCheckup } from './LiveCheckup.ts';

function describeGroup(key: string, gaps: readonly Gap[]): FindingGroup {
  const { kind, entry } = gaps[0]!;
  const group = { key, kind, source: entry.source, target: entry.target, count: gaps.length };
  if (kind !== 'missing-variant') return group;
  const variants = bySide((side) => {
    const missing = Map.groupBy(
      gaps.flatMap(({ term }) => term[side].variants),
      (text) => text,
    );
    return [...missing].map(([text, { length }]) => ({ text, count: length })).toSorted((a, b) => a.count - b.count);
  });
  return { ...group, variants };
}

export const handlers: Handlers<ReadContext> = {
  'checkup.count': (_, context) => ({ ...LiveCheckup.of(context).counts }),

  'checkup.groups'({ kind, offset, limit }, context) {
    const gaps = [...LiveCheckup.of(context).gaps.values()].flat().filter((gap) => !kind || gap.kind === kind);
    const rank = ([first]: Gap[]): number => FINDING_KINDS.indexOf(first!.kind);
    const groups = [...Map.groupBy(gaps, groupOf)].toSorted(
      ([keyA, a], [keyB, b]) => rank(a) - rank(b) || b.length - a.length || (keyA < keyB ? -1 : 1),
    );
    return {
      total: groups.length,
      rows: groups.slice(offset, offset + limit).map(([key, members]) => describeGroup(key, members)),
    };
  },

  'checkup.findings'({ group, offset, limit = Infinity }, context) {
    const found = [...LiveCheckup.of(context).gaps]
      .flatMap(([no, gaps]) => gaps.filter((gap) => !group || groupOf(gap) === group).map((gap) => ({ no, gap })))
      .toSorted((a, b) => a.no - b.no);
    const rows = found.slice(offset, offset + limit).map(({ no, gap }) => {
      const { kind, term, current } = gap;
      return { key: keyOfGap(no, gap), kind, pair: context.project.pairs.get(no), term, current };
    });
    return { total: found.length, rows };
  },
};
