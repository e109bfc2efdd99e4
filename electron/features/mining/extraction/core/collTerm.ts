import type { Measure } from '../../../../../shared/extraction.ts';
import { ASSOCIATION, type Cooccurrence } from '../../../../nlp/statistics/association.ts';
import type { Candidate } from './candidates.ts';
import { tokensOf, type DocumentToken } from './documents.ts';
import type { GeneralLanguage } from './GeneralLanguage.ts';
import type { WordCounts } from './WordCounts.ts';

/** The phrase against its first and last word. Undefined for a single word. */
function cooccurrenceOf(words: readonly DocumentToken[], both: number, corpus: WordCounts): Cooccurrence | undefined {
  if (words.length < 2) return undefined;
  const count = ({ stem }: DocumentToken): number => Math.max(both, corpus.stems.get(stem) ?? 0);
  const [first, second] = [count(words[0]!), count(words.at(-1)!)];
  return { both, first, second, total: Math.max(corpus.total, first + second - both) };
}

function scaled(values: readonly number[]): number[] {
  const most = values.reduce((a, b) => Math.max(a, b), Number.MIN_VALUE);
  return values.map((value) => Math.max(0, value) / most);
}

/** After Pinnis (2015, section 2.2.1): TF-IDF for a word; for a phrase, the mean of that and the association measure. */
export function collTermScores(
  candidates: readonly Candidate[],
  measure: Measure,
  corpus: WordCounts,
  general: GeneralLanguage,
): number[] {
  const figures = candidates.map(({ occurrences }) => {
    const words = tokensOf(occurrences[0]!).filter(({ isWord }) => isWord);
    const idf = words.reduce((sum, word) => sum + general.idf(word), 0) / words.length;
    return {
      tfIdf: (1 + Math.log(occurrences.length)) * idf,
      counts: cooccurrenceOf(words, occurrences.length, corpus),
    };
  });
  const association = scaled(figures.map(({ counts }) => (counts ? ASSOCIATION[measure](counts) : 0)));
  return scaled(figures.map(({ tfIdf }) => tfIdf)).map((tfIdf, n) =>
    figures[n]!.counts ? (tfIdf + association[n]!) / 2 : tfIdf,
  );
}
