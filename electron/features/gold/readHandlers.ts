import type { GoldFilter, GoldOrder, GoldSummary } from '../../../shared/commands/gold.ts';
import type { Parsed } from '../../../shared/commands/index.ts';
import { samePlace } from '../../../shared/text/spans.ts';
import type { Handlers } from '../context.ts';
import { questionFor } from './core/actions.ts';
import { equivalentAction, differenceKeyOf } from './core/sameDifference.ts';
import { LiveGold, type QuestionSummary } from './LiveGold.ts';
import { revisionOf, viewOf } from './view.ts';

function listOf({ state }: QuestionSummary): GoldFilter['show'] {
  return state === 'undisputed' ? 'variants' : state;
}

function summarise({ rule, annotators, sentences, terms, questions }: LiveGold, { show }: GoldFilter): GoldSummary {
  const counts = { open: 0, flagged: 0, ruled: 0, variants: 0 };
  const kinds = { unshared: 0, edges: 0, partner: 0, rejected: 0 };
  for (const listed of questions) {
    counts[listOf(listed)]++;
    if (listOf(listed) === show && listed.kind !== 'vanished' && listed.kind !== 'variants') kinds[listed.kind]++;
  }
  return { rule, annotators: annotators.map(({ name }) => name), sentences, terms, counts, kinds };
}

function indexIn(questions: readonly QuestionSummary[], { go, at }: Parsed<'gold.open'>): number {
  const found = questions.findIndex(
    ({ no, key }) => no > at.no || (no === at.no && (go === 'after' ? key > at.key : key >= at.key)),
  );
  const next = Math.max(found, 0);
  return go === 'before' ? (next + questions.length - 1) % questions.length : next;
}

export const handlers: Handlers<'gold/read'> = {
  'gold.open'(input, context) {
    const { show, kind } = input.filter;
    const live = LiveGold.of(context);
    const summary = summarise(live, input.filter);
    const questions = live.questions.filter((listed) => listOf(listed) === show && (!kind || listed.kind === kind));
    if (questions.length === 0) return { summary, position: 0, total: 0, view: null };
    const index = indexIn(questions, input);
    const { no, key } = questions[index]!;
    return { summary, position: index + 1, total: questions.length, view: viewOf(live.settle(no), key) };
  },

  'gold.same'({ no, action }, context) {
    const { languages } = context.project;
    const live = LiveGold.of(context);
    const settled = live.settle(no);
    const question =
      action.type === 'variant'
        ? settled.questions.find(({ kind, scope }) => kind === 'variants' && samePlace(scope[0]!, action.place))
        : questionFor(settled, action);
    const differenceKey = question && differenceKeyOf({ settled, question }, languages);
    if (!differenceKey) return [];
    return live.questions.flatMap((listed): GoldOrder[] => {
      if (listed.differenceKey !== differenceKey || listed.state === 'ruled' || listed.state === 'flagged') return [];
      if (listed.no === no && listed.key === question.key) return [];
      const there = live.settle(listed.no);
      const other = { settled: there, question: there.questions.find(({ key }) => key === listed.key)! };
      const equivalent = equivalentAction(action, { settled, question }, other, languages);
      return equivalent ? [{ no: listed.no, revision: revisionOf(there), action: equivalent }] : [];
    });
  },
};
