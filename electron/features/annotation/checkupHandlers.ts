import { FINDING_KINDS, type FindingGroup } from '../../../shared/commands/checkup.ts';
import { bySide } from '../../../shared/model.ts';
import { remembering } from '../../../shared/remembering.ts';
import type { Handlers } from '../context.ts';
import { groupOf, keyOfFinding, type PairFinding } from './core/checkup.ts';
import { LiveCheckup } from './LiveCheckup.ts';

function describeGroup(key: string, findings: readonly PairFinding[]): FindingGroup {
  const { kind, entry } = findings[0]!;
  const group = { key, kind, source: entry.source, target: entry.target, count: findings.length };
  if (kind !== 'missing-variant') return group;
  const variants = bySide((side) => {
    const texts = findings.flatMap(({ term }) => term[side].variants);
    const missing = Map.groupBy(texts, (text) => text);
    return [...missing].map(([text, { length }]) => ({ text, count: length })).toSorted((a, b) => a.count - b.count);
  });
  return { ...group, variants };
}

export const handlers: Handlers<'annotation/checkup'> = {
  'checkup.count': (_, context) => ({ ...LiveCheckup.of(context).counts }),

  'checkup.groups'({ kind, offset, limit }, context) {
    const findings = [...LiveCheckup.of(context).findings.values()]
      .flat()
      .filter((finding) => !kind || finding.kind === kind);
    const rank = ([first]: PairFinding[]): number => FINDING_KINDS.indexOf(first!.kind);
    const groups = [...Map.groupBy(findings, groupOf)].toSorted(
      ([keyA, a], [keyB, b]) => rank(a) - rank(b) || b.length - a.length || (keyA < keyB ? -1 : 1),
    );
    return {
      total: groups.length,
      rows: groups.slice(offset, offset + limit).map(([key, members]) => describeGroup(key, members)),
    };
  },

  'checkup.findings'({ group, offset, limit = Infinity }, context) {
    const found = [...LiveCheckup.of(context).findings]
      .flatMap(([no, findings]) =>
        findings.filter((finding) => !group || groupOf(finding) === group).map((finding) => ({ no, finding })),
      )
      .toSorted((a, b) => a.no - b.no);
    // The findings of a long pair share one copy of its texts.
    const pairOf = remembering((no: number) => context.project.pairs.get(no));
    const rows = found.slice(offset, offset + limit).map(({ no, finding }) => {
      const { kind, term, current } = finding;
      return { key: keyOfFinding(no, finding), kind, pair: pairOf(no), term, current };
    });
    return { total: found.length, rows };
  },
};
