import type { Snippet } from '../../../../../shared/commands/elsewhere.ts';
import { bySide, otherSide, type Place, type Sided, type Span } from '../../../../../shared/model.ts';
import { Offsets } from '../../../../../shared/text/offsets.ts';
import { tokenize, UNSPACED } from '../../../../../shared/text/tokens.ts';

/** How many characters are shown on either side of the words: about a line of the list. */
const CONTEXT = 52;
/** Without words to point out, the reader must search the text, so gets more of it. */
const CONTEXT_OF_NOTHING = 200;
/** A character of Chinese or Japanese says about as much as this many letters. */
const LETTERS_IN_CHARACTER = 2.5;
const HAS_UNSPACED = new RegExp(UNSPACED, 'v');

function snippetOf(offsets: Offsets, spans: Span[], [start, end]: Span, letters: number): Snippet {
  const near = offsets.slice([Math.max(0, start - letters), Math.min(offsets.length, end + letters)]);
  const context = Math.round(HAS_UNSPACED.test(near) ? letters / LETTERS_IN_CHARACTER : letters);
  // A few more words are better than an ellipsis.
  const from = start <= 1.5 * context ? 0 : start - context;
  const to = offsets.length - end <= 1.5 * context ? offsets.length : end + context;
  // The outermost tokens may have been cut in two.
  const tokens = tokenize(offsets.slice([from, to]), 'unicode');
  const first = from === 0 ? 0 : Math.min(start, from + (tokens[1]?.[0] ?? 0));
  const last = to === offsets.length ? to : Math.max(end, from + (tokens.at(-2)?.[1] ?? to - from));
  const lead = first > 0 ? '…\u00A0' : '';
  return {
    text: lead + offsets.slice([first, last]) + (last < offsets.length ? '\u00A0…' : ''),
    spans: spans.map((span) => [span[0] - first + lead.length, span[1] - first + lead.length]),
  };
}

/** Both sides of a pair around a place. A side with no words is shown at about the same point of its text. */
export function snippetsOf(texts: Sided<string>, place: Place): Sided<Snippet> {
  const offsets = bySide((side) => new Offsets(texts[side]));
  return bySide((side) => {
    const [spans, other] = [place[side], otherSide(side)];
    if (spans) return snippetOf(offsets[side], spans, [spans[0]![0], spans.at(-1)![1]], CONTEXT);
    const at = Math.round((place[other]![0]![0] / offsets[other].length) * offsets[side].length);
    return snippetOf(offsets[side], [], [at, at], CONTEXT_OF_NOTHING);
  });
}
