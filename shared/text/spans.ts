import { UserError } from '../errors.ts';
import { bySide, type Mark, type Place, type Sided, type Span } from '../model.ts';
import { Offsets } from './offsets.ts';

export function overlaps(a: Span, b: Span): boolean {
  return a[0] < b[1] && b[0] < a[1];
}

export function anyOverlap(a: readonly Span[], b: readonly Span[]): boolean {
  return a.some((left) => b.some((right) => overlaps(left, right)));
}

/** Whether every part of `inner` lies within a part of `outer`. */
export function covers(outer: readonly Span[], inner: readonly Span[]): boolean {
  return inner.every(([start, end]) => outer.some((span) => span[0] <= start && end <= span[1]));
}

export function sameSpans(a: readonly Span[] | null, b: readonly Span[] | null): boolean {
  if (!a || !b) return a === b;
  return a.length === b.length && a.every((span, i) => span[0] === b[i]![0] && span[1] === b[i]![1]);
}

/** Sorts spans, drops empty ones, and joins those that touch or overlap. */
export function tidySpans(spans: readonly Span[]): Span[] {
  const tidy: Span[] = [];
  for (const [start, end] of spans.toSorted((a, b) => a[0] - b[0])) {
    if (end <= start) continue;
    const last = tidy.at(-1);
    if (last && start <= last[1]) last[1] = Math.max(last[1], end);
    else tidy.push([start, end]);
  }
  return tidy;
}

export function quote(sentence: string, spans: readonly Span[]): string {
  const offsets = new Offsets(sentence);
  return spans.map((span) => offsets.slice(span)).join(' ');
}

export function markAt(sentence: string, spans: Span[], variants: string[] = []): Mark {
  return { spans, text: quote(sentence, spans), variants };
}

export function placeOf(term: Sided<Pick<Mark, 'spans'> | null>): Place {
  return bySide((side) => term[side]?.spans ?? null);
}

/** The place of a pair that has one span on each side. */
export function placeOfSpans({ source, target }: Sided<Span>): Sided<Span[]> {
  return { source: [source], target: [target] };
}

export function samePlace(a: Place, b: Place): boolean {
  return sameSpans(a.source, b.source) && sameSpans(a.target, b.target);
}

/** A string that is equal for equal places, for maps and React keys. */
export function placeKey(place: Place): string {
  return `${spansKey(place.source)}|${spansKey(place.target)}`;
}

export function keyOfSpans(pair: Sided<Span>): string {
  return placeKey(placeOfSpans(pair));
}

function spansKey(spans: readonly Span[] | null): string {
  // Joining nested arrays is slow, and nearly every mark has one span.
  return spans?.length === 1 ? `${spans[0]![0]},${spans[0]![1]}` : (spans?.join(';') ?? '');
}

export function checkedPlace(texts: Sided<string>, place: Place): Place {
  const tidy = bySide((side) => {
    if (!place[side]) return null;
    const spans = tidySpans(place[side]);
    if (quote(texts[side], spans).trim() === '' || spans.at(-1)![1] > new Offsets(texts[side]).length) {
      throw new UserError('usage', `The ${side} side of the mark holds no words of the sentence.`);
    }
    return spans;
  });
  if (!tidy.source && !tidy.target) throw new UserError('usage', 'A term needs words on at least one side.');
  return tidy;
}
