// Whether two overlapping terms are one term with different edges, or a term nested in another.
import { SIDES, type Mark, type Sided } from '../../../../shared/model.ts';
import { anyOverlap, sameSpans } from '../../../../shared/text/spans.ts';
import { hasLetterOrDigit, tokenTexts } from '../../../../shared/text/tokens.ts';
import type { Language } from '../../../nlp/language/Language.ts';
import { lexisOf } from '../../../nlp/language/lexis.ts';

export function overlapOnBothSides(a: Sided<Mark>, b: Sided<Mark>): boolean {
  return SIDES.every((side) => anyOverlap(a[side].spans, b[side].spans));
}

export function shareASide(a: Sided<Mark>, b: Sided<Mark>): boolean {
  return SIDES.some((side) => sameSpans(a[side].spans, b[side].spans));
}

function differInStopWords(a: Mark, b: Mark, language: Language): boolean {
  const formsOf = ({ text }: Mark): Set<string> =>
    new Set(tokenTexts(text, 'unicode').map((token) => language.keysOfWord(token).form));
  const { stopWords } = lexisOf(language);
  return [...formsOf(a).symmetricDifference(formsOf(b))].every(
    (form) => !hasLetterOrDigit(form) || stopWords.has(form),
  );
}

/** They have the same words on one side, or differ only by signs, articles and the like. Nobody means both. */
export function differOnlyInEdges(a: Sided<Mark>, b: Sided<Mark>, languages: Sided<Language>): boolean {
  if (!overlapOnBothSides(a, b)) return false;
  return shareASide(a, b) || SIDES.every((side) => differInStopWords(a[side], b[side], languages[side]));
}
