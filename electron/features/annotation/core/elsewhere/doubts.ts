import type { Doubt } from '../../../../../shared/commands/elsewhere.ts';
import {
  bySide,
  SIDES,
  type Annotation,
  type Place,
  type Sided,
  type Term,
  type Wording,
} from '../../../../../shared/model.ts';
import { anyOverlap, covers, placeOf, quote, samePlace } from '../../../../../shared/text/spans.ts';
import { entryFor, type TermbankLookup } from '../../../../nlp/terms/entry.ts';
import type { Found, SoughtWords } from './SoughtWords.ts';

/** A pair, and the annotator's work on it. */
export interface Searched {
  texts: Sided<string>;
  annotation: Annotation;
}

/** The mark that a search starts from. */
export interface Original {
  term: Term;
  words: Sided<SoughtWords | null>;
  termbank: TermbankLookup;
}

/** A place that could be marked like the original, or that the mark at `current` could be moved to. */
export interface Spot {
  place: Place;
  current?: Place | undefined;
  doubts: Doubt[];
}

/** A side with no counterpart is empty. */
export function wordingAt(texts: Sided<string>, place: Place): Wording {
  return bySide((side) => quote(texts[side], place[side] ?? []));
}

export function touching({ terms }: Annotation, place: Place): Term[] {
  return terms.filter((term) => SIDES.some((side) => anyOverlap(term[side]?.spans ?? [], place[side] ?? [])));
}

/** What speaks against the words themselves. A side that is not given is not judged. */
export function doubtsOnWords({ words }: Original, texts: Sided<string>, found: Sided<Found | null>): Doubt[] {
  const doubts: Doubt[] = [];
  const sides = SIDES.filter((side) => found[side]);
  if (sides.some((side) => !found[side]!.exact)) doubts.push({ kind: 'other-form' });
  if (sides.some((side) => found[side]!.apart)) doubts.push({ kind: 'apart' });
  if (sides.some((side) => words[side]!.cutsAWord(texts[side], found[side]!.spans))) doubts.push({ kind: 'in-word' });
  return doubts;
}

/** What the annotator has decided against this place, or against its wording anywhere. */
export function doubtsOnDecisions({ termbank }: Original, { texts, annotation }: Searched, place: Place): Doubt[] {
  if (entryFor(wordingAt(texts, place), termbank)?.own.rejected) return [{ kind: 'rejected' }];
  const skipped = annotation.decisions.some(
    (old) => (old.about === 'pair' || old.about === 'edges') && old.verdict !== 'accept' && samePlace(old.place, place),
  );
  return skipped ? [{ kind: 'skipped' }] : [];
}

/** The first of `marks` that is in the way. A shorter term is not, if the annotator marks it inside this one. */
export function doubtsOnMarks(original: Original, texts: Sided<string>, place: Place, marks: readonly Term[]): Doubt[] {
  const { termbank, term } = original;
  const holds = (outer: Place, inner: Place): boolean =>
    SIDES.every((side) => !outer[side] || !inner[side] || covers(outer[side], inner[side]));
  const isUsuallyInside = ({ source }: Term): boolean => {
    const entry = entryFor(
      bySide((side) => term[side]?.text ?? ''),
      termbank,
    );
    return source !== null && entry !== undefined && entry.usage.inner.has(termbank.languages.source.key(source.text));
  };
  for (const other of marks) {
    const there = placeOf(other);
    const kind = holds(there, place) ? 'inside' : holds(place, there) ? 'around' : 'across';
    if (kind !== 'around' || !isUsuallyInside(other)) return [{ kind, mark: wordingAt(texts, there) }];
  }
  return [];
}
