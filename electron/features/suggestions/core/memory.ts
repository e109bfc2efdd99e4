import { SIDES, type Sided, type Term } from '../../../../shared/model.ts';
import type { Run } from '../../../nlp/alignment/model.ts';
import { stemsOf } from '../../../nlp/language/tokens.ts';
import { pairKey } from '../../../nlp/phrases/AnalysedPair.ts';
import type { Phrase, AnalysedSentence } from '../../../nlp/phrases/AnalysedSentence.ts';
import type { LinkedPair } from '../../../nlp/phrases/LinkedPair.ts';
import { join, type Hash, type Tallies } from '../../../nlp/phrases/Tallies.ts';
import { piecesOf } from '../../../nlp/phrases/units.ts';
import { isPaired } from '../../../nlp/terms/usage.ts';

/** The share of hits that is expected of each kind of key before it has been seen. The prior was learnt with these. */
export const USUAL = { pair: 0.1, phrase: 0.15, pattern: 0.05, word: 0.2, edge: 0.6 };

/** The keys that tally how often a boundary between tokens opens, or closes, a term rather than lying inside one. */
export const opening = (gap: Hash): Hash => join(gap, 1);
export const closing = (gap: Hash): Hash => join(gap, 2);
/** The key that tallies how often a phrase was given as a variant of some term. */
export const asVariant = (stems: Hash): Hash => join(stems, 3);

function rememberSide(memory: Tallies, side: AnalysedSentence, marked: readonly Phrase[]): void {
  for (const phrase of new Set([...side.phrases, ...marked])) {
    const hit = marked.includes(phrase);
    memory.add(phrase.pattern, hit);
    // To save room, an unmarked phrase is tallied only if it recurs, and its contexts only if it was ever marked.
    if (hit || phrase.frequency > 1) memory.add(phrase.stems, hit);
    if (memory.hits(phrase.stems) === 0) continue;
    for (const key of [phrase.forms, phrase.afterLeft, phrase.beforeRight]) memory.add(key, hit);
  }
  const any = (test: (run: Run) => boolean): boolean => marked.some(test);
  for (const [n, { stem, ending, beginning, shape }] of side.words.entries()) {
    const inside = any(({ first, end }) => first <= n && n < end);
    for (const key of [stem, ending, beginning, shape]) memory.add(key, inside);
  }
  for (const [n, gap] of side.gaps.entries()) {
    const inside = any(({ first, end }) => first < n && n < end);
    const [opens, closes] = [any(({ first }) => first === n), any(({ end }) => end === n)];
    for (const key of [gap.left, gap.right, gap.words, gap.shapes]) {
      if (inside || opens) memory.add(opening(key), opens);
      if (inside || closes) memory.add(closing(key), closes);
    }
  }
}

/** Adds a finished pair to an annotator's memory: what was marked in it, and what was seen and left. */
export function remember(memory: Tallies, pair: LinkedPair, terms: readonly Term[]): void {
  const { languages, tokenizer } = pair.analyser;
  for (const side of SIDES) {
    const marks = terms.flatMap((term) => term[side] ?? []);
    const phrases = marks.flatMap(({ spans }) => pair.sides[side].unbrokenPhraseAt(spans) ?? []);
    rememberSide(memory, pair.sides[side], phrases);
    for (const variant of marks.flatMap(({ variants }) => variants)) {
      const stems = stemsOf(variant, languages[side], tokenizer);
      memory.add(
        asVariant(pair.sides[side].keyOfStems(tokenizer === 'unicode' ? stems.flatMap(piecesOf) : stems)),
        true,
      );
    }
  }
  const marked = terms
    .filter(isPaired)
    .flatMap((term) => pair.phrasesAt({ source: term.source.spans, target: term.target.spans }) ?? []);
  for (const phrases of marked) memory.add(pairKey(phrases), true);
  for (const phrases of markedBefore(memory, pair)) {
    // Where a term stands twice, its first source with its second target is not a pair that was passed over.
    const key = pairKey(phrases);
    const isUsed = marked.some((one) => pairKey(one) === key && SIDES.some((side) => one[side] === phrases[side]));
    if (!isUsed) memory.add(key, false);
  }
}

/** The pairs that were marked before, wherever both their sides stand. */
export function markedBefore(memory: Tallies, pair: LinkedPair): Sided<Phrase>[] {
  const [sources, targets] = SIDES.map((side) =>
    pair.sides[side].phrases.filter(({ stems }) => memory.hits(stems) > 0),
  );
  return sources!.flatMap((source) =>
    targets!.map((target) => ({ source, target })).filter((phrases) => memory.hits(pairKey(phrases)) > 0),
  );
}

/** How often both phrases stood in finished sentences and were left unmarked. */
export function timesPassedOver(memory: Tallies, phrases: Sided<Phrase>): number {
  const misses = (key: Hash): number => memory.seen(key) - memory.hits(key);
  return Math.max(misses(pairKey(phrases)), Math.min(misses(phrases.source.stems), misses(phrases.target.stems)));
}
