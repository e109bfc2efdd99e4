import type { Language } from '../../../language/Language.ts';
import type { Document, DocumentToken, Sentence } from './documents.ts';
import { baseOf } from './normalise.ts';
import { matchPatterns, type Pattern, type PatternMatch } from './patterns.ts';

export interface Occurrence extends PatternMatch {
  sentence: Sentence;
  document: number;
  /** It is not part of a longer candidate there. */
  isWhole: boolean;
}

/** The inflected forms of one phrase. */
export interface Candidate {
  occurrences: Occurrence[];
}

export function tokensOf({ sentence, first, end }: Occurrence): DocumentToken[] {
  return sentence.tokens.slice(first, end);
}

/** Numbers, lone letters and the symbols of formulas are not terms, whatever their tags. */
function couldBeTerm(tokens: readonly DocumentToken[]): boolean {
  const isScrap = ({ text }: DocumentToken): boolean => /^(?:\p{N}+|\p{Lu}?\p{Ll}?)$/u.test(text);
  return !isScrap(tokens.at(-1)!) && !tokens.every(isScrap) && !tokens.some(({ text }) => /^\p{N}+$/u.test(text));
}

export function collectCandidates(
  documents: readonly Document[],
  language: Language,
  patterns: readonly Pattern[],
): Candidate[] {
  const candidates = new Map<string, Candidate>();
  for (const [document, { sentences }] of documents.entries()) {
    for (const sentence of sentences) {
      const bases = sentence.tokens.map((token) => baseOf(token, language));
      const matches = matchPatterns(sentence.tokens, patterns).filter(({ first, end }) =>
        couldBeTerm(sentence.tokens.slice(first, end)),
      );
      // A function word parts a longer phrase into phrases that stand by themselves.
      const solid = matches.filter(({ first, end }) =>
        sentence.tokens.slice(first, end).every(({ isContent, isWord }) => isContent || !isWord),
      );
      for (const match of matches) {
        const { first, end } = match;
        const isWhole = !solid.some(
          (other) => other.first < end && other.end > first && (other.first < first || other.end > end),
        );
        const key = bases.slice(first, end).join(' ');
        if (!candidates.has(key)) candidates.set(key, { occurrences: [] });
        candidates.get(key)!.occurrences.push({ ...match, sentence, document, isWhole });
      }
    }
  }
  return [...candidates.values()];
}
