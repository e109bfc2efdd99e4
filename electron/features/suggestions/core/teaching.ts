import type { LinkedPair } from '../../../nlp/phrases/LinkedPair.ts';
import type { Hash } from '../../../nlp/phrases/Tallies.ts';
import type { Ranker } from './Ranker.ts';

const PAIRS_CHOSEN = 50;

/** For each source phrase, what annotating it would teach: more if the ranker is unsure of it and it often recurs. */
export function openQuestions(pair: LinkedPair, ranker: Ranker): Map<Hash, number> {
  const questions = new Map<Hash, number>();
  for (const { candidate, chance } of ranker.rank(ranker.pairingOf(pair), [])) {
    const { stems, frequency } = candidate.source;
    const worth = (chance * (1 - chance) * Math.sqrt(frequency - 1)) / (1 + ranker.memory.seen(stems));
    if (worth > (questions.get(stems) ?? 0.01)) questions.set(stems, worth);
  }
  return questions;
}

/** Active learning: the sentence pairs with most to teach, in order. A phrase counts only for the first that has it. */
export function teachingOrder(questionsByPair: ReadonlyMap<number, ReadonlyMap<Hash, number>>): number[] {
  const left = new Map(questionsByPair);
  const asked = new Set<Hash>();
  const order: number[] = [];
  while (order.length < PAIRS_CHOSEN) {
    let [best, most] = [0, 0];
    for (const [no, questions] of left) {
      let worth = 0;
      for (const [phrase, value] of questions) if (!asked.has(phrase)) worth += value;
      if (worth > most) [best, most] = [no, worth];
    }
    if (most === 0) break;
    order.push(best);
    for (const phrase of left.get(best)!.keys()) asked.add(phrase);
    left.delete(best);
  }
  return order;
}
