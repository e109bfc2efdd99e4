import { SIDES, type Place, type Sided, type Term } from '../../../../../shared/model.ts';
import { quote } from '../../../../../shared/text/spans.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import type { AnyEdit } from '../edits.ts';

/**
 * The edits that mark a place like `term`. Its category and "unsure" go along, and so do the variants of a side that
 * has the same form, since they are inflected to fit it. Its note is about its own sentence, and stays there.
 */
export function markingLike(term: Term, texts: Sided<string>, place: Place, languages: Sided<Language>): AnyEdit[] {
  const variants = SIDES.flatMap((side): AnyEdit[] => {
    const [mark, spans, language] = [term[side], place[side], languages[side]];
    const isSameForm = mark && spans && language.key(quote(texts[side], spans)) === language.key(mark.text);
    return isSameForm ? [{ type: 'set-variants', place, side, variants: mark.variants }] : [];
  });
  return [
    // `mark` tells the check-up that a rejected wording is meant, and accepting records that it was not marked by hand.
    { type: 'mark', place },
    { type: 'decide-pair', place, verdict: 'accept' },
    { type: 'describe', place, category: term.category, unsure: term.unsure },
    ...variants,
  ];
}
