import type { Measure } from '../../../../../shared/extraction.ts';
import type { Span } from '../../../../../shared/model.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { collectCandidates } from './candidates.ts';
import { collTermScores } from './collTerm.ts';
import { tokensOf, type Document } from './documents.ts';
import { bestExample, quoted } from './example.ts';
import { GeneralLanguage } from './GeneralLanguage.ts';
import { normalise } from './normalise.ts';
import { defaultPatterns, type Pattern } from './patterns.ts';
import { TERM_THRESHOLD, termhoodOf } from './termhood.ts';
import { WordCounts } from './WordCounts.ts';

export interface ExtractedTerm {
  /** In its dictionary form. */
  term: string;
  /** From 0 to 1. */
  score: number;
  /** Of all its forms, within longer terms too. */
  frequency: number;
  /** The forms that occur, commonest first. */
  forms: string[];
  /** The tags of its words; empty where the text has none. */
  pattern: string;
  example: { text: string; span: Span };
  /** The sum of its words' IDF (Pinnis, 2015, section 4.2.1). That of a pair is the lesser of its two. */
  specificity: number;
}

export interface ExtractOptions {
  patterns?: readonly Pattern[] | undefined;
  /** General text in the same language. */
  reference?: readonly Document[] | undefined;
  /** Ranks by this and TF-IDF alone. */
  measure?: Measure | undefined;
  /** How many terms to give. By default, as many as reach `TERM_THRESHOLD`. */
  top?: number | 'all' | undefined;
}

/** The terms of documents in one language, best first. */
export function extractTerms(
  documents: readonly Document[],
  language: Language,
  options: ExtractOptions = {},
): ExtractedTerm[] {
  const { patterns = defaultPatterns(language), reference, measure, top } = options;
  const corpus = new WordCounts(documents);
  const general = new GeneralLanguage(language, reference);
  const candidates = collectCandidates(documents, language, patterns);
  const termhoods = termhoodOf(candidates, corpus, general);
  const scores = measure ? collTermScores(candidates, measure, corpus, general) : termhoods;
  const count = top === 'all' ? Infinity : (top ?? termhoods.filter((score) => score >= TERM_THRESHOLD).length);
  const ranked = candidates
    .map(({ occurrences }, n) => ({ occurrences, score: scores[n]! }))
    .toSorted((a, b) => b.score - a.score);

  const terms = new Map<string, ExtractedTerm>();
  for (const { occurrences, score } of ranked) {
    if (terms.size >= count) break;
    const { term, forms } = normalise(occurrences, language, corpus);
    const twin = terms.get(term);
    if (twin) {
      twin.frequency += occurrences.length;
      twin.forms = [...new Set([...twin.forms, ...forms])];
      continue;
    }
    const example = bestExample(occurrences);
    terms.set(term, {
      term,
      score,
      frequency: occurrences.length,
      forms,
      pattern: example.pattern,
      example: quoted(example),
      specificity: tokensOf(example).reduce((sum, token) => sum + (token.isWord ? general.idf(token) : 0), 0),
    });
  }
  return [...terms.values()];
}
