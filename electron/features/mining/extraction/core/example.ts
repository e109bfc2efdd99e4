import type { Span } from '../../../../../shared/model.ts';
import { offsetsOf, type Occurrence } from './documents.ts';
import { spanOf } from './normalise.ts';

const IDEAL_TOKENS = 20;
/** In characters. Of a longer sentence, only the words within `CONTEXT` of the term are quoted. */
const LONGEST_QUOTED = 500;
const CONTEXT = 80;

/** A sentence of middling length, in which the term stands by itself if there is one. */
export function bestExample(occurrences: readonly Occurrence[]): Occurrence {
  const flaws = ({ isWhole, sentence }: Occurrence): number =>
    (isWhole ? 0 : 100) + Math.abs(sentence.tokens.length - IDEAL_TOKENS);
  return occurrences.reduce((best, next) => (flaws(next) < flaws(best) ? next : best));
}

/** The occurrence in its context, with an ellipsis where that is cut. */
export function quoted(occurrence: Occurrence): { text: string; span: Span } {
  const { sentence } = occurrence;
  const [{ tokens }, offsets, span] = [sentence, offsetsOf(sentence), spanOf(occurrence)];
  if (offsets.length <= LONGEST_QUOTED) return { text: sentence.text, span };
  let { first, end } = occurrence;
  while (first > 0 && tokens[first - 1]!.start >= span[0] - CONTEXT) first--;
  while (end < tokens.length && tokens[end]!.end <= span[1] + CONTEXT) end++;
  const shown = spanOf({ ...occurrence, first, end });
  const [before, after] = [first > 0 ? '… ' : '', end < tokens.length ? ' …' : ''];
  const shift = before.length - shown[0];
  return { text: before + offsets.slice(shown) + after, span: [span[0] + shift, span[1] + shift] };
}
