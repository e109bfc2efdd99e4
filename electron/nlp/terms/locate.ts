import { bySide, SIDES, type Mark, type Side, type Sided, type Span, type Term } from '../../../shared/model.ts';
import { Offsets } from '../../../shared/text/offsets.ts';
import { markAt, quote } from '../../../shared/text/spans.ts';
import { graphemes, snap } from '../../../shared/text/tokens.ts';
import { tidyVariants } from '../../../shared/text/variants.ts';
import type { Language } from '../language/Language.ts';

/** A mark as a file gives it. Without `spans`, it has yet to be located in its sentence. */
export interface MarkRecord {
  spans?: Span[];
  /** It is from a term list: `text` is a dictionary form, and the sentence may have one of the `variants` instead. */
  listed?: true;
  text: string;
  variants: string[];
}

export type TermRecord = Omit<Term, 'source' | 'target'> & Sided<MarkRecord | null>;

/** A term of a file, with a mark for each side that was found in its sentence. */
export type LocatedTerm = Omit<Term, 'source' | 'target'> & Sided<Mark | null | undefined>;

/** Whether a term list gave it, which may name terms that its sentences do not have. */
export function isListed(term: TermRecord): boolean {
  return SIDES.some((side) => term[side]?.listed);
}

export function isWhole(term: LocatedTerm): term is Term {
  return SIDES.every((side) => term[side] !== undefined);
}

/**
 * Gives each term its place in the sentences; a side that is not there is undefined. A text that is listed again takes
 * its next occurrence; once there are no more, it shares the first.
 */
export function locateTerms(terms: TermRecord[], texts: Sided<string>, languages: Sided<Language>): LocatedTerm[] {
  const taken = bySide((side) => new Set(terms.flatMap((term) => term[side]?.spans?.join(';') ?? [])));
  const finders = bySide((side) => finderIn(texts[side], languages[side]));
  const locate = (record: MarkRecord, side: Side): Mark | undefined => {
    const [form, places] = record.spans ? [record.text, [record.spans]] : finders[side](record);
    const spans = places.find((place) => !taken[side].has(place.join(';'))) ?? places[0];
    if (!spans) return undefined;
    const mark = markAt(texts[side], spans);
    // The form that was given stays right where the sentence inflects it, or has one of its alternatives.
    const isSame = (text: string): boolean =>
      text === form && languages[side].key(text) === languages[side].key(mark.text);
    const forms = record.spans ? record.variants : [record.text, ...record.variants].filter((text) => !isSame(text));
    return { ...mark, variants: tidyVariants(forms, mark.text) };
  };
  return terms.map((term) => {
    const located = { ...term, ...bySide((side) => term[side] && locate(term[side], side)) };
    for (const side of SIDES) if (located[side] && isWhole(located)) taken[side].add(located[side].spans.join(';'));
    return located;
  });
}

/** Gives the function that finds a mark's places in a sentence, and says which of its forms stands there. */
function finderIn(sentence: string, language: Language): (record: MarkRecord) => [form: string, places: Span[][]] {
  const asWords = (text: string): Span[] => {
    const found = language.find(sentence, text);
    const isExact = (span: Span): boolean => quote(sentence, [span]) === text;
    return [...found.filter(isExact), ...found.filter((span) => !isExact(span))];
  };
  const inflected = (text: string): Span[] => language.find(sentence, text, 'stem');

  let plainSentence: string | undefined;
  let letters: Span[] | undefined;
  const plain = (text: string): string => text.normalize('NFD').toUpperCase();
  const insideWords = (text: string): Span[] => {
    // Most terms of a whole glossary are absent, and this tells so far sooner than the pattern below.
    if (!(plainSentence ??= plain(sentence)).includes(plain(text))) return [];
    const forms = [text, text.normalize('NFC'), text.normalize('NFD')].map((form) => RegExp.escape(form));
    const offsets = new Offsets(sentence);
    return [...sentence.matchAll(new RegExp(forms.join('|'), 'giu'))]
      .map(({ 0: found, index }) =>
        snap(offsets.spanOfUtf16(index, index + found.length), (letters ??= graphemes(sentence))),
      )
      .filter((span) => span !== null);
  };

  return ({ text, variants, listed }) => {
    for (const find of listed ? [asWords, inflected, insideWords] : [asWords, insideWords, inflected]) {
      for (const form of listed ? [text, ...variants] : [text]) {
        const found = find(form.trim());
        if (found.length > 0) return [form, found.map((span) => [span])];
      }
    }
    return [text, []];
  };
}

/** Two terms of a file that have the same place. */
export function united(first: Term, second: Term): Term {
  const marks = bySide((side) => {
    const mark = first[side];
    return mark && { ...mark, variants: tidyVariants([...mark.variants, ...second[side]!.variants], mark.text) };
  });
  return { ...second, ...first, ...marks };
}

/** For messages. */
export function termPlace(at: string, { source, target }: TermRecord): string {
  return `${at}, "${source?.text ?? ''}" = "${target?.text ?? ''}"`;
}
