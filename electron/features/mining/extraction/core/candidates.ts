import { remembered } from '../../../../../shared/remembering.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import type { Document, DocumentToken, Occurrence } from './documents.ts';
import { matchPatterns } from './matchPatterns.ts';
import { baseOf } from './normalise.ts';
import type { Pattern } from './patterns.ts';

/** The inflected forms of one phrase. */
export interface Candidate {
  /** What its forms have in common. */
  key: string;
  occurrences: Occurrence[];
}

/** Numbers, lone letters and the symbols of formulas are not terms, whatever their tags. */
function couldBeTerm(tokens: readonly DocumentToken[]): boolean {
  const isFragment = ({ text }: DocumentToken): boolean => /^(?:\p{N}+|\p{Lu}?\p{Ll}?)$/u.test(text);
  return !isFragment(tokens.at(-1)!) && !tokens.every(isFragment) && !tokens.some(({ text }) => /^\p{N}+$/u.test(text));
}

export function collectCandidates(
  documents: readonly Document[],
  language: Language,
  patterns: readonly Pattern[],
): Candidate[] {
  const candidates = new Map<string, Candidate>();
  for (const { sentences } of documents) {
    for (const sentence of sentences) {
      const bases = sentence.tokens.map((token) => baseOf(token, language));
      const matches = matchPatterns(sentence.tokens, patterns).filter(({ first, end }) =>
        couldBeTerm(sentence.tokens.slice(first, end)),
      );
      // A function word parts a longer phrase into phrases that stand by themselves.
      const solid = matches.filter(({ first, end }) =>
        sentence.tokens.slice(first, end).every(({ isContent, isWord }) => isContent || !isWord),
      );
      const inner = new Set<number>();
      for (const { first, end } of solid) for (let gap = first + 1; gap < end; gap++) inner.add(gap);
      for (const match of matches) {
        const { first, end } = match;
        const isWhole = !inner.has(first) && !inner.has(end);
        const key = bases.slice(first, end).join(' ');
        remembered(candidates, key, () => ({ key, occurrences: [] })).occurrences.push({ ...match, sentence, isWhole });
      }
    }
  }
  return [...candidates.values()];
}
