import type { Span } from '../../../shared/model.ts';
import { Offsets } from '../../../shared/text/offsets.ts';
import { tidySpans } from '../../../shared/text/spans.ts';
import { hasLetterOrDigit } from '../../../shared/text/tokens.ts';

export type Edge = 'start' | 'end';

/** The signs that a term may begin or end with. An edge passes over all others. */
const SIGNS: Record<Edge, RegExp> = { start: /^[\p{Ps}\p{S}§]/u, end: /^[\p{Pe}\p{S}%‰]/u };
const HAN = /^\p{sc=Han}+$/u;

/** The units that an edge stops at. The words that a dictionary finds in Han are often not a term's, so there it is each character. */
export function edgeStops(text: string, units: readonly Span[], edge: Edge, splitHan: boolean): Span[] {
  const offsets = new Offsets(text);
  return units.flatMap((unit): Span[] => {
    const written = offsets.slice(unit);
    if (splitHan && HAN.test(written)) return [...written].map((_, n) => [unit[0] + n, unit[0] + n + 1]);
    return hasLetterOrDigit(written) || SIGNS[edge].test(written) ? [unit] : [];
  });
}

/** Moves an edge one stop on (1) or back (-1). An edge that meets the other pushes it along, so one word moves to the next. */
export function withEdgeMoved(spans: readonly Span[], stops: readonly Span[], edge: Edge, by: 1 | -1): Span[] {
  const index = edge === 'start' ? 0 : spans.length - 1;
  const end = edge === 'start' ? 0 : 1;
  const part = spans[index]!;
  const stop = by === 1 ? stops.find((unit) => unit[end] > part[end]) : stops.findLast((unit) => unit[end] < part[end]);
  if (!stop) return [...spans];
  const moved: Span = edge === 'start' ? [stop[0], part[1]] : [part[0], stop[1]];
  return tidySpans(spans.with(index, moved[0] < moved[1] ? moved : stop));
}

/** Brings the nearer of the outer edges to a word. */
export function withEdgeAt(spans: readonly Span[], word: Span): Span[] {
  const [start, end] = [spans[0]![0], spans.at(-1)![1]];
  const [from, to] = word[0] - start < end - word[1] ? [word[0], end] : [start, word[1]];
  const grown = spans.with(0, [Math.min(start, from), spans[0]![1]]);
  grown[grown.length - 1] = [grown.at(-1)![0], Math.max(end, to)];
  return tidySpans([...grown.map((part): Span => [Math.max(part[0], from), Math.min(part[1], to)]), word]);
}
