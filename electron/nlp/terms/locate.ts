import { bySide, SIDES, type Mark, type Sided, type Span, type Term } from '../../../shared/model.ts';
import { Offsets } from '../../../shared/text/offsets.ts';
import { markAt, quote, sameSpans } from '../../../shared/text/spans.ts';
import { graphemes, snap } from '../../../shared/text/tokens.ts';
import { tidyVariants } from '../../../shared/text/variants.ts';
import type { Language } from '../language/Language.ts';

/** A mark as a file gives it. Without `spans`, it has yet to be located in its sentence. */
export interface MarkRecord {
  spans?: Span[];
  /** `text` is a dictionary form, so it may be found by its stem. */
  inflects?: true;
  text: string;
  variants: string[];
}

export type TermRecord = Omit<Term, 'source' | 'target'> & Sided<MarkRecord | null>;

/**
 * Gives each term its place in the sentences, or null if a side is not there. A text that is listed again takes its
 * next occurrence; once there are no more, it shares the first.
 */
export function locateTerms(terms: TermRecord[], texts: Sided<string>, languages: Sided<Language>): (Term | null)[] {
  const taken = bySide((side) => terms.flatMap((term) => (term[side]?.spans ? [term[side].spans] : [])));
  return terms.map((term) => {
    const marks = bySide((side) => term[side] && locate(term[side], texts[side], languages[side], taken[side]));
    if (SIDES.some((side) => term[side] && !marks[side])) return null;
    for (const side of SIDES) if (marks[side]) taken[side].push(marks[side].spans);
    return { ...term, ...marks };
  });
}

function locate(record: MarkRecord, sentence: string, language: Language, taken: Span[][]): Mark | null {
  const places = record.spans ? [record.spans] : occurrences(sentence, record, language).map((span) => [span]);
  const spans = places.find((place) => !taken.some((other) => sameSpans(place, other))) ?? places[0];
  if (!spans) return null;
  const mark = markAt(sentence, spans);
  return { ...mark, variants: tidyVariants(record.variants, mark.text) };
}

/** Whole words as written, then folded, then by stem where the text inflects; only if there are none, inside a word. */
function occurrences(sentence: string, record: MarkRecord, language: Language): Span[] {
  const text = record.text.trim();
  const whole = language.find(sentence, text);
  const isExact = (span: Span): boolean => quote(sentence, [span]) === text;
  if (whole.length > 0) return [...whole.filter(isExact), ...whole.filter((span) => !isExact(span))];
  const inflected = record.inflects ? language.find(sentence, text, 'stem') : [];
  if (inflected.length > 0) return inflected;

  const forms = [text, text.normalize('NFC'), text.normalize('NFD')].map((form) => RegExp.escape(form));
  const offsets = new Offsets(sentence);
  const letters = graphemes(sentence);
  return [...sentence.matchAll(new RegExp(forms.join('|'), 'giu'))]
    .map(({ 0: found, index }) => snap(offsets.spanOfUtf16(index, index + found.length), letters))
    .filter((span) => span !== null);
}
