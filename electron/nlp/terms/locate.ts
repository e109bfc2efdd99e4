import { bySide, SIDES, type Mark, type Side, type Sided, type Span, type Term } from '../../../shared/model.ts';
import { Offsets } from '../../../shared/text/offsets.ts';
import { anyOverlap, markAt, quote, sameSpans } from '../../../shared/text/spans.ts';
import { graphemes, snap } from '../../../shared/text/tokens.ts';
import { tidyVariants } from '../../../shared/text/variants.ts';
import { ACRONYM } from '../language/capitals.ts';
import type { Language } from '../language/Language.ts';
import { sum } from '../statistics/sum.ts';
import { SpanIndex } from './SpanIndex.ts';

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
 * Gives each term its place in the sentences; a side that is not there is undefined. A text that is given again takes
 * its next occurrence; once there are no more, it shares the first. A listed term stands apart from others if it can.
 */
export function locateTerms(terms: TermRecord[], texts: Sided<string>, languages: Sided<Language>): LocatedTerm[] {
  const taken = bySide(() => new SpanIndex<Span[]>());
  const take = (term: Sided<{ spans?: Span[] } | null>): void => {
    for (const side of SIDES) if (term[side]?.spans) taken[side].add(term[side].spans, term[side].spans);
  };
  for (const term of terms) take(term);
  const finders = bySide((side) => finderIn(texts[side], languages[side]));
  const locate = (record: MarkRecord, side: Side): Mark | undefined => {
    if (record.spans) {
      const mark = markAt(texts[side], record.spans);
      return { ...mark, variants: tidyVariants(record.variants, mark.text) };
    }
    const found = finders[side](record);
    const freeOf = (clashes: typeof anyOverlap): Found | undefined =>
      found.find(({ span }) => !taken[side].near(span).some((other) => clashes([span], other)));
    const chosen = (record.listed && freeOf(anyOverlap)) ?? freeOf(sameSpans) ?? found[0];
    if (!chosen) return undefined;
    const mark = markAt(texts[side], [chosen.span]);
    // The form that was given stays right where the sentence inflects it, or has one of its alternatives.
    const isAsGiven = languages[side].key(chosen.form) === languages[side].key(mark.text);
    const forms = [record.text, ...record.variants].filter((text) => !(isAsGiven && text === chosen.form));
    return { ...mark, variants: tidyVariants(forms, mark.text) };
  };
  // Of listed terms the longer go first, so that the shorter can keep out of them.
  const length = (term: TermRecord): number =>
    isListed(term) ? sum(SIDES.map((side) => term[side]?.text.length ?? 0)) : 0;
  const located: LocatedTerm[] = [];
  for (const [n, term] of [...terms.entries()].toSorted((a, b) => length(b[1]) - length(a[1]))) {
    const placed = (located[n] = { ...term, ...bySide((side) => term[side] && locate(term[side], side)) });
    if (isWhole(placed)) take(placed);
  }
  return located;
}

/** A place in a sentence, and which of a mark's forms stands there. */
interface Found {
  form: string;
  span: Span;
}

/** Gives the function that finds a mark's places in a sentence, in the strictest way that finds any. */
function finderIn(sentence: string, language: Language): (record: MarkRecord) => Found[] {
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
  const attached = (text: string): Span[] => (language.profile.attachesLittle ? [] : insideWords(text));

  // A list may name terms that the sentence lacks, so it needs better evidence than a mark does.
  return ({ text, variants, listed }) => {
    for (const find of listed ? [asWords, inflected, attached] : [asWords, insideWords, inflected]) {
      const found = (listed ? [text, ...variants] : [text]).flatMap((form) =>
        find(form.trim())
          .filter(
            (span) => !listed || !ACRONYM.test(form) || quote(sentence, [span]).normalize('NFKC').startsWith(form),
          )
          .map((span) => ({ form, span })),
      );
      if (found.length > 0) return found;
    }
    return [];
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
