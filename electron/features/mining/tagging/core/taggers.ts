import type { Language } from '../../../../nlp/language/Language.ts';
import { TermFinder, type FoundTerm } from '../../../../nlp/terms/TermFinder.ts';
import type { Document, Sentence } from '../../extraction/core/documents.ts';
import { extractTerms } from '../../extraction/core/extractTerms.ts';
import { matchPatterns } from '../../extraction/core/matchPatterns.ts';
import { defaultPatterns, type Pattern } from '../../extraction/core/patterns.ts';

interface Label {
  /** As it is listed, or as it was normalised. */
  term: string;
  score?: number;
}

export type Mark = FoundTerm<Label>;

/** Gives the terms of a sentence in order, with no overlaps. The three methods are those of Pinnis (2015). */
type TermTagger = (sentence: Sentence) => Mark[];

function finderOf(terms: Iterable<string>, language: Language): TermFinder<Label> {
  const finder = new TermFinder<Label>(language);
  for (const term of terms) finder.add(term, { term: term.trim() });
  return finder;
}

function withinPatterns(finder: TermFinder<Label>, patterns: readonly Pattern[]): TermTagger {
  return ({ text, tokens }) => {
    const candidates = new Set(
      matchPatterns(tokens, patterns).map(({ first, end }) => String([tokens[first]!.start, tokens[end - 1]!.end])),
    );
    return finder.find(text, (span) => candidates.has(String(span)));
  };
}

/** Section 2.2.2: the terms that are extracted from the documents themselves. */
export function statisticalTagger(
  documents: readonly Document[],
  language: Language,
  patterns: readonly Pattern[] = defaultPatterns(language),
): TermTagger {
  const finder = new TermFinder<Label>(language, 'form');
  for (const { term, score, forms } of extractTerms(documents, language, { patterns }))
    for (const form of forms) finder.add(form, { term, score });
  return withinPatterns(finder, patterns);
}

/** Section 2.3: the given terms, where their words' parts of speech fit a pattern. */
export function patternTagger(
  terms: Iterable<string>,
  language: Language,
  patterns: readonly Pattern[] = defaultPatterns(language),
): TermTagger {
  return withinPatterns(finderOf(terms, language), patterns);
}

/** Section 2.4: the given terms, wherever their stems stand. */
export function stemTagger(terms: Iterable<string>, language: Language): TermTagger {
  const finder = finderOf(terms, language);
  return ({ text }) => finder.find(text);
}
