import type { JudgingView } from '../../../../shared/commands/judgement.ts';
import type { Handlers } from '../../context.ts';
import { JudgementQueue, type JudgeWork } from './JudgementQueue.ts';

function viewOf(queue: JudgementQueue, work: JudgeWork, item: number): JudgingView {
  const { of, term } = queue.items[item]!;
  const { no, into, output, gold, terms } = of;
  const { index, place } = terms[term]!;
  return {
    key: queue.keyAt(item),
    position: item + 1,
    subject: { no, into, output, texts: { source: gold.source, target: gold.target }, place },
    variants: gold.terms[index]!.target!.variants,
    term: [term + 1, terms.length],
    judged: work.classes.get(item) ?? null,
  };
}

function unjudgedAfter(item: number, total: number, { classes }: JudgeWork): number | undefined {
  for (let step = 1; step <= total; step++) if (!classes.has((item + step) % total)) return (item + step) % total;
  return undefined;
}

export const handlers: Handlers<'evaluation/judgement/open'> = {
  'judgement.open'({ go, at }, context) {
    const { project, annotator } = context;
    const queue = JudgementQueue.of(context);
    const { work, changed } = queue.workOf(annotator);
    const total = queue.items.length;
    const here = at === undefined ? undefined : queue.itemAt(at);
    const wanted = {
      unjudged: undefined,
      changed: changed ?? here,
      before: Math.max((here ?? total) - 1, 0),
      after: here === undefined ? undefined : here + 1,
    }[go];
    const item = wanted !== undefined && wanted < total ? wanted : unjudgedAfter(here ?? -1, total, work);
    return {
      hasOutputs: project.outputs.systems().length > 0,
      total,
      judged: work.classes.size,
      view: item === undefined ? null : viewOf(queue, work, item),
    };
  },
};
