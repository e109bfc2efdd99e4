import { diffArrays } from 'diff';
import type { Span } from '../model.ts';
import { Offsets } from './offsets.ts';
import { tidySpans } from './spans.ts';
import { graphemes, snap, tokenize } from './tokens.ts';

/** A stretch of the old text, and what stands for it in the new. */
interface Stretch {
  from: Span;
  to: Span;
}

function unitsOf(text: string, spans: Span[]): { span: Span; text: string }[] {
  const offsets = new Offsets(text);
  return spans.map((span) => ({ span, text: offsets.slice(span) }));
}

/** Pairs equal units one to one, and each replaced run with its replacement. Deleted units get no stretch. */
function pairUp(before: ReturnType<typeof unitsOf>, after: ReturnType<typeof unitsOf>): Stretch[] {
  const hull = (units: typeof before): Span => [units[0]!.span[0], units.at(-1)!.span[1]];
  const changes = diffArrays(before, after, { comparator: (a, b) => a.text === b.text });
  const stretches: Stretch[] = [];
  let [i, j] = [0, 0];
  for (const [n, { added, removed, count }] of changes.entries()) {
    const next = changes[n + 1];
    const oneToOne = removed ? next?.added && next.count === count : !added;
    if (oneToOne) {
      for (let k = 0; k < count; k++) stretches.push({ from: before[i + k]!.span, to: after[j + k]!.span });
    } else if (removed && next?.added) {
      stretches.push({ from: hull(before.slice(i, i + count)), to: hull(after.slice(j, j + next.count)) });
    }
    if (!added) i += count;
    if (!removed) j += count;
  }
  return stretches;
}

/**
 * Gives the function that carries spans from a sentence to its corrected form. A mark on a whole word stays on the
 * whole corrected word; an edge inside a word follows its letters. Spans whose words were deleted drop out.
 */
export function remapper(before: string, after: string): (spans: readonly Span[]) => Span[] {
  if (before === after) return (spans) => [...spans];
  const stretchesBy = (split: (text: string) => Span[]): Stretch[] =>
    pairUp(unitsOf(before, split(before)), unitsOf(after, split(after)));
  const words = stretchesBy((text) => tokenize(text, 'unicode'));
  const newWords = tokenize(after, 'unicode');
  const oldWords = tokenize(before, 'unicode');
  let letters: Stretch[] | undefined;

  const touched = (stretches: Stretch[], [start, end]: Span): Stretch[] =>
    stretches.filter(({ from }) => from[0] < end && start < from[1]);
  const carry = (span: Span): Span[] => {
    let hit = touched(words, span);
    if (hit.length === 0) return [];
    const cutsStretch = hit[0]!.from[0] < span[0] || span[1] < hit.at(-1)!.from[1];
    if (cutsStretch) hit = touched((letters ??= stretchesBy(graphemes)), span);
    if (hit.length === 0) return [];
    const moved: Span = [hit[0]!.to[0], hit.at(-1)!.to[1]];
    const wholeWords = snap(span, oldWords)?.join() === span.join();
    return [(cutsStretch && wholeWords && snap(moved, newWords)) || moved];
  };
  return (spans) => tidySpans(spans.flatMap(carry));
}
