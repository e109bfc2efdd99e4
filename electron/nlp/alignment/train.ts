import { bySide } from '../../../shared/model.ts';
import { addCount } from '../statistics/addCount.ts';
import { dictionaryOf, lookAlikes, type Dictionary } from './dictionary.ts';
import type { AlignmentModel, StemPair } from './model.ts';
import { cutIntoPieces, needsCutting, stemsIn, type Piece } from './pieces.ts';
import { trainOnSentences } from './trainOnSentences.ts';

/**
 * Long pairs are cut again by what was learnt, for at most so many `rounds`, until the share `settled` of their words
 * moves by no more than `slack` tokens. Where they hold less than `leastShare` of the text, the rest teaches enough.
 */
const RECUTTING = { rounds: 7, settled: 0.97, slack: 12, leastShare: 0.1 };
/** In sentences or pieces. Chosen on WMT23's Chinese-English text, joined into documents. */
const FEWEST_TO_TRUST = 10;

/** A rare word is learnt with whatever a wrong cut put beside it, and would then confirm that cut. */
function trustedLexicon(model: AlignmentModel, sentences: readonly StemPair[]): Dictionary {
  const counts = bySide((side) => {
    const byKey = new Map<string, number>();
    for (const pair of sentences)
      for (const key of new Set(pair[side].map((stem) => stem.slice(0, model.prefix)))) addCount(byKey, key);
    return byKey;
  });
  return dictionaryOf(model, (side, key) => counts[side].get(key)! >= FEWEST_TO_TRUST);
}

/** For each source token, about where the pieces put its translation. */
function courseOf(pieces: readonly Piece[]): number[] {
  return pieces.flatMap(({ source, target }) => {
    const length = source.end - source.first;
    return Array.from({ length }, (_, n) => target.first + (n * (target.end - target.first)) / length);
  });
}

function hasMuchToCut(corpus: readonly StemPair[]): boolean {
  const tokensIn = (pairs: readonly StemPair[]): number => pairs.reduce((sum, { source }) => sum + source.length, 0);
  return tokensIn(corpus.filter(needsCutting)) > RECUTTING.leastShare * tokensIn(corpus);
}

/** Learns from pairs of any length: long ones are cut into pieces, first by look-alike words. */
export function trainAligner(corpus: readonly StemPair[], progress?: (fraction: number) => void): AlignmentModel {
  const { long = [], short = [] } = Object.groupBy(corpus, (pair) => (needsCutting(pair) ? 'long' : 'short'));
  const rounds = hasMuchToCut(corpus) ? 1 + RECUTTING.rounds : 1;
  let dictionary: Dictionary = lookAlikes();
  let earlier: number[] = [];
  for (let round = 0; ; round++) {
    const pieces = long.map((pair) => {
      progress?.(round / rounds);
      return cutIntoPieces(pair, dictionary);
    });
    const sentences = [...short, ...long.flatMap((pair, n) => pieces[n]!.map((piece) => stemsIn(pair, piece)))];
    const course = pieces.flatMap(courseOf);
    const stayed = earlier.filter((place, n) => Math.abs(place - course[n]!) <= RECUTTING.slack).length;
    const isLast = round === rounds - 1 || stayed >= RECUTTING.settled * course.length;
    const model = trainOnSentences(
      sentences,
      (done) => progress?.((round + done) / rounds),
      isLast ? 'final' : 'draft',
    );
    if (isLast) return model;
    [dictionary, earlier] = [trustedLexicon(model, sentences), course];
  }
}

/** The corpus with its long pairs cut into pieces, for a caller that counts sentences or trains several times. */
export function inSentences(corpus: readonly StemPair[]): readonly StemPair[] {
  if (!corpus.some(needsCutting)) return corpus;
  const dictionary = hasMuchToCut(corpus) ? dictionaryOf(trainAligner(corpus)) : lookAlikes();
  return corpus.flatMap((pair) =>
    needsCutting(pair) ? cutIntoPieces(pair, dictionary).map((piece) => stemsIn(pair, piece)) : pair,
  );
}
