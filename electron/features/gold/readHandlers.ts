import type { GoldFilter, GoldOrder, GoldSummary } from '../../../shared/commands/gold.ts';
import type { Parsed } from '../../../shared/commands/index.ts';
import { samePlace } from '../../../shared/text/spans.ts';
import type { Handlers } from '../context.ts';
import { questionFor } from './core/actions.ts';
import { likeAction, likenessOf } from './core/likeness.ts';
import { LiveGold, type Stop } from './LiveGold.ts';
import { revisionOf, viewOf } from './view.ts';

function listOf({ state }: Stop): GoldFilter['show'] {
  return state === 'undisputed' ? 'variants' : state;
}

function summarise({ rule, annotators, sentences, terms, stops }: LiveGold, { show }: GoldFilter): GoldSummary {
  const counts = { open: 0, flagged: 0, ruled: 0, variants: 0 };
  const kinds = { unshared: 0, edges: 0, partner: 0, rejected: 0 };
  for (const stop of stops) {
    counts[listOf(stop)]++;
    if (listOf(stop) === show && stop.kind !== 'vanished' && stop.kind !== 'variants') kinds[stop.kind]++;
  }
  return { rule, annotators: annotators.map(({ name }) => name), sentences, terms, counts, kinds };
}

function indexIn(stops: readonly Stop[], { go, at }: Parsed<'gold.open'>): number {
  const found = stops.findIndex(
    ({ no, key }) => no > at.no || (no === at.no && (go === 'after' ? key > at.key : key >= at.key)),
  );
  const next = Math.max(found, 0);
  return go === 'before' ? (next + stops.length - 1) % stops.length : next;
}

export const handlers: Handlers<'gold/read'> = {
  'gold.open'(input, context) {
    const { show, kind } = input.filter;
    const live = LiveGold.of(context);
    const summary = summarise(live, input.filter);
    const stops = live.stops.filter((stop) => listOf(stop) === show && (!kind || stop.kind === kind));
    if (stops.length === 0) return { summary, position: 0, total: 0, view: null };
    const index = indexIn(stops, input);
    const { no, key } = stops[index]!;
    return { summary, position: index + 1, total: stops.length, view: viewOf(live.settle(no), key) };
  },

  'gold.same'({ no, action }, context) {
    const { languages } = context.project;
    const live = LiveGold.of(context);
    const settled = live.settle(no);
    const question =
      action.type === 'variant'
        ? settled.questions.find(({ kind, scope }) => kind === 'variants' && samePlace(scope[0]!, action.place))
        : questionFor(settled, action);
    const likeness = question && likenessOf({ settled, question }, languages);
    if (!likeness) return [];
    return live.stops.flatMap((stop): GoldOrder[] => {
      if (stop.likeness !== likeness || stop.state === 'ruled' || stop.state === 'flagged') return [];
      if (stop.no === no && stop.key === question.key) return [];
      const there = live.settle(stop.no);
      const other = { settled: there, question: there.questions.find(({ key }) => key === stop.key)! };
      const like = likeAction(action, { settled, question }, other, languages);
      return like ? [{ no: stop.no, revision: revisionOf(there), action: like }] : [];
    });
  },
};
