import { SIDES, type Term } from '../../../../shared/model.ts';
import type { Run } from '../../../nlp/alignment/model.ts';
import { stemsOf } from '../../../nlp/language/tokens.ts';
import { pairKey, sameRuns, type Candidate, type AnalysedPair } from '../../../nlp/phrases/AnalysedPair.ts';
import type { Phrase, AnalysedSentence } from '../../../nlp/phrases/AnalysedSentence.ts';
import { join, type Hash, type Tallies } from '../../../nlp/phrases/Tallies.ts';
import { isPaired } from '../../../nlp/terms/usage.ts';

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
  for (const [n, { stem, ending, beginning }] of side.words.entries()) {
    const inside = any(({ first, end }) => first <= n && n < end);
    for (const key of [stem, ending, beginning]) memory.add(key, inside);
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
export function remember(memory: Tallies, pair: AnalysedPair, terms: readonly Term[]): void {
  const { languages, tokenizer } = pair.analyser;
  for (const side of SIDES) {
    const marks = terms.flatMap((term) => term[side] ?? []);
    const phrases = marks.flatMap(({ spans }) => pair.sides[side].unbrokenPhraseAt(spans) ?? []);
    rememberSide(memory, pair.sides[side], phrases);
    for (const variant of marks.flatMap(({ variants }) => variants)) {
      memory.add(asVariant(pair.sides[side].keyOfStems(stemsOf(variant, languages[side], tokenizer))), true);
    }
  }
  const marked = terms
    .filter(isPaired)
    .flatMap((term) => pair.phrasesAt({ source: term.source.spans, target: term.target.spans }) ?? []);
  for (const phrases of marked) memory.add(pairKey(phrases), true);
  for (const candidate of candidatesWith(memory, pair)) {
    const recurs = candidate.source.frequency > 1 && candidate.target.frequency > 1;
    if (recurs && !marked.some((phrases) => sameRuns(phrases, candidate))) memory.add(candidate.key, false);
  }
}

/** The alignment's candidates, and the pairs marked before wherever both their sides stand. */
export function candidatesWith(memory: Tallies, pair: AnalysedPair): Candidate[] {
  const candidates = [...pair.candidates];
  const [sources, targets] = SIDES.map((side) =>
    pair.sides[side].phrases.filter(({ stems }) => memory.hits(stems) > 0),
  );
  for (const source of sources!) {
    for (const target of targets!) {
      const phrases = { source, target };
      if (memory.hits(pairKey(phrases)) > 0 && !candidates.some((other) => sameRuns(other, phrases))) {
        candidates.push(pair.candidateOf(phrases));
      }
    }
  }
  return candidates;
}
