import { bySide, SIDES, type Sided, type Span } from '../../../../shared/model.ts';
import { Offsets } from '../../../../shared/text/offsets.ts';
import { tokenize, UNSPACED } from '../../../../shared/text/tokens.ts';

const BEFORE_A_WORD = new RegExp(String.raw`^\s\S|^.${UNSPACED}`, 'su');

/** Where a text may be cut: before a word, with any sign that opens it. */
export function cutsIn(text: string, sentences: readonly Span[]): number[] {
  const offsets = new Offsets(text);
  const words = tokenize(text, 'unicode')
    .map(([start]) => start)
    .filter((start) => start > 0 && BEFORE_A_WORD.test(offsets.slice([start - 1, start + 1])));
  const starts = sentences.map(([start]) => start);
  return [...new Set([...words, ...starts])].filter((start) => start > (starts[0] ?? 0)).toSorted((a, b) => a - b);
}

/** The ends of sentences that divide the two sides most alike, the earliest of equals. Null for a side of one sentence. */
export function likeliestCuts(sentences: Sided<readonly Span[]>): Sided<number | null> {
  const starts = bySide((side) => sentences[side].slice(1).map(([start]) => start));
  if (SIDES.some((side) => starts[side].length === 0) || starts.source.length === starts.target.length)
    return bySide((side) => starts[side][0] ?? null);
  const length = bySide((side) => sentences[side].at(-1)![1]);
  const apart = ({ source, target }: Sided<number>): number =>
    Math.abs(source / length.source - target / length.target);
  // Later cuts can be made afterwards, and a document in one pair has millions of ways.
  const [sources, targets] = [starts.source.slice(0, 5), starts.target.slice(0, 5)];
  return sources
    .flatMap((source) => targets.map((target) => ({ source, target })))
    .reduce((best, cuts) => (apart(cuts) < apart(best) ? cuts : best));
}
