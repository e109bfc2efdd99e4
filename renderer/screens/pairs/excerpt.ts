import type { Span } from '../../../shared/model.ts';

/** How much of the room goes to what comes before the focus, when the text has to be cut there. */
const LEAD = 0.25;
/** In characters: how far a cut moves to fall between two words. */
const LONGEST_WORD = 20;
/** A text is not cut to save only a few words. */
const SLACK = 1.2;
const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u;

/**
 * The part of a long text that fits in `room`, counted in Latin letters. It is the beginning, unless that would hide
 * the `focus`.
 */
export function partToShow(text: string, room: number, focus: Span | undefined): Span {
  const characters = [...text];
  function reach(from: number, step: 1 | -1, width: number): number {
    const next = (at: number): string | undefined => characters[step > 0 ? at : at - 1];
    let at = from;
    for (; next(at) !== undefined && width > 0; at += step) width -= WIDE.test(next(at)!) ? 2 : 1;
    for (let edge = at; Math.abs(edge - at) <= LONGEST_WORD; edge += step) {
      if (next(edge) === undefined || /\s/.test(next(edge)!)) return edge;
    }
    // A script without spaces is cut anywhere but before a vowel sign or an accent.
    while (/\p{M}/u.test(characters[at] ?? '')) at++;
    return at;
  }
  if (reach(0, 1, room * SLACK) === characters.length) return [0, characters.length];
  const end = reach(0, 1, room);
  if (!focus || focus[1] <= end) return [0, end];
  const start = Math.min(reach(focus[0], -1, room * LEAD), reach(characters.length, -1, room));
  return [start, Math.max(reach(start, 1, room), Math.min(focus[1], reach(focus[0], 1, room)))];
}

/** Sorted, with those that overlap joined. Spans that only touch stay apart, as neighbouring terms do in Chinese. */
export function outermost(spans: readonly Span[]): Span[] {
  const joined: Span[] = [];
  for (const [start, end] of spans.toSorted((a, b) => a[0] - b[0])) {
    const last = joined.at(-1);
    if (last && start < last[1]) last[1] = Math.max(last[1], end);
    else joined.push([start, end]);
  }
  return joined;
}

/** Cuts a stretch of text at the edges of some sorted spans that do not overlap. */
export function cutAt([start, end]: Span, spans: readonly Span[]): { span: Span; isInside: boolean }[] {
  const parts: { span: Span; isInside: boolean }[] = [];
  let at = start;
  for (const span of spans) {
    const [from, to] = [Math.max(span[0], start), Math.min(span[1], end)];
    if (from >= to) continue;
    parts.push({ span: [at, from], isInside: false }, { span: [from, to], isInside: true });
    at = to;
  }
  parts.push({ span: [at, end], isInside: false });
  return parts.filter(({ span }) => span[0] < span[1]);
}
