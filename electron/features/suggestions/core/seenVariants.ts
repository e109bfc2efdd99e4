import type { Side, Sided } from '../../../../shared/model.ts';
import { quote } from '../../../../shared/text/spans.ts';
import { findWords } from '../../../nlp/language/findWords.ts';
import type { Language } from '../../../nlp/language/Language.ts';

/** Another way to write one side of a term, as it stands in the corpus. */
export interface SeenVariant {
  text: string;
  kind: 'spelling' | 'form' | 'translation';
  count: number;
  /** Not every sentence was read, so it may be commoner. */
  sampled: boolean;
  /** The corpus alone is evidence enough. Otherwise it is offered only if the annotator's own work supports it. */
  isAttested: boolean;
}

/** Some of the sentence pairs that hold a term's words. */
export interface Sample {
  pairs: readonly Sided<string>[];
  isWhole: boolean;
}

/** Once is not enough: a rare word is aligned with whatever its sentence has left over, and with a high probability. */
export const LEAST_SIGHTINGS = 2;

/** Whether a text has a term just as it is written, between spaces or signs. It saves splitting most texts into words. */
export function hasAsWritten(text: string, term: string): boolean {
  const at = text.indexOf(term);
  return at >= 0 && !/[\p{L}\p{M}\p{N}]/u.test(text.charAt(at - 1) + text.charAt(at + term.length));
}

export function holds(text: string, term: string, language: Language): boolean {
  return hasAsWritten(text, term) || findWords(language.words(text), language.keys(term), 'stem').length > 0;
}

/** The other ways in which the same stems are written. Those that differ only in case count as one. */
export function otherForms(term: string, side: Side, language: Language, { pairs, isWhole }: Sample): SeenVariant[] {
  const written = pairs.flatMap(({ [side]: text }) =>
    hasAsWritten(text, term) ? [] : language.find(text, term, 'stem').map((span) => quote(text, [span])),
  );
  const lettersOf = (text: string): string => language.lowerCase(text).replace(/[\s\p{Pd}]/gu, '');
  const byLowerCase = Map.groupBy(written, (text) => language.lowerCase(text));
  byLowerCase.delete(language.lowerCase(term));
  return [...byLowerCase].map(([lower, same]) => ({
    text: same.includes(lower) ? lower : same[0]!,
    kind: language.key(same[0]!) === language.key(term) ? 'spelling' : 'form',
    count: same.length,
    sampled: !isWhole,
    // A hyphen that is seen once is as likely to be a slip, or to join the words before a noun.
    isAttested: same.length >= LEAST_SIGHTINGS || lettersOf(lower) !== lettersOf(term),
  }));
}
