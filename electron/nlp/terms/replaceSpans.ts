import type { Span } from '../../../shared/model.ts';
import { Offsets } from '../../../shared/text/offsets.ts';

/** Rewrites the terms of a text, which must be in order and not overlap. The text between them goes through `escape`. */
export function replaceSpans<Term extends { span: Span }>(
  text: string,
  terms: readonly Term[],
  replace: (term: Term, index: number) => string,
  escape = (between: string): string => between,
): string {
  const offsets = new Offsets(text);
  let result = '';
  let at = 0;
  for (let n = 0; n < terms.length; n++) {
    result += escape(offsets.slice([at, terms[n]!.span[0]])) + replace(terms[n]!, n);
    at = terms[n]!.span[1];
  }
  return result + escape(offsets.slice([at, offsets.length]));
}
