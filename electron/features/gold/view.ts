import { hash } from 'node:crypto';
import type { QuestionView } from '../../../shared/commands/gold.ts';
import { termAt, type Settled } from './core/settle.ts';

/** An import that gives the pair a document does not change it. */
export function revisionOf({ pair, finishers, rejections, rulings }: Settled): string {
  return hash('sha1', JSON.stringify([{ ...pair, document: undefined }, finishers, rejections, rulings]), 'base64url');
}

export function viewOf(settled: Settled, key: string): QuestionView {
  const { pair, gold, rulings, finishers, rejections } = settled;
  const question = settled.questions.find((each) => each.key === key)!;
  const ruling = rulings[question.rulings[0] ?? -1];
  return {
    pair,
    revision: revisionOf(settled),
    question,
    taken: ruling?.about === 'terms' && !ruling.broken ? ruling.take.map((at) => termAt(pair, settled, at)) : null,
    kept: ruling?.about === 'sentence' ? ruling.keep : null,
    finishedBy: finishers.map(({ name }) => name),
    rejections,
    gold,
    variants: rulings.flatMap((each) =>
      each.about === 'variant' ? [{ place: each.place, side: each.side, variant: each.variant, keep: each.keep }] : [],
    ),
  };
}
