import type { Move } from '../../../../../shared/commands/reshape.ts';
import type { Row, Sentence } from '../../../../../shared/documents.ts';
import { UserError } from '../../../../../shared/errors.ts';
import { bySide, otherSide, SIDES, type Sided } from '../../../../../shared/model.ts';
import { sizeOf } from '../../../../../shared/text/joinSentences.ts';
import { Offsets } from '../../../../../shared/text/offsets.ts';
import { solidOffsets } from './Placing.ts';

const made = (sides: Sided<Sentence[]>): Row => ({ ...sides, score: 1, checked: true });

/** The sentences up to a point, counted in code points that are not white space, and those after it. */
export function cutSentences(sentences: readonly Sentence[], size: number): [Sentence[], Sentence[]] {
  const halves: [Sentence[], Sentence[]] = [[], []];
  for (const sentence of sentences) {
    const own = sizeOf(sentence.text);
    if (size > 0 && size < own) {
      const [offsets, at] = [new Offsets(sentence.text), solidOffsets(sentence.text)[size]!];
      halves[0].push({ ...sentence, text: offsets.slice([0, at]).trim() });
      halves[1].push({ ...sentence, text: offsets.slice([at, offsets.length]), opens: false });
    } else halves[size > 0 ? 0 : 1].push(sentence);
    size -= own;
  }
  return halves;
}

export function splitRow(row: Row, sizes: Sided<number>): Row[] {
  const halves = bySide((side) => cutSentences(row[side], sizes[side]));
  if (SIDES.some((side) => halves[side].some((half) => half.length === 0)))
    throw new UserError('bad-input', 'Each of the two pairs needs words on both sides.');
  return [0, 1].map((n) => made(bySide((side) => halves[side][n]!)));
}

/** Two pairs and the rows that stand between them, as one. */
export function mergeRows(rows: readonly Row[]): Row[] {
  return [made(bySide((side) => rows.flatMap((row) => row[side])))];
}

/**
 * Two pairs and the rows between them, once one has passed a sentence to the other. To keep the text in order, what
 * was left out between them on that side goes with the sentence.
 */
export function passSentence(rows: readonly Row[], { side, to }: Extract<Move, { type: 'pass' }>): Row[] {
  const [first, last, between] = [rows[0]!, rows.at(-1)!, rows.slice(1, -1)];
  const giver = to === 'next' ? first : last;
  if (giver[side].length < 2)
    throw new UserError('bad-input', 'This side has no sentence to spare. Merge the two pairs instead.');
  const all = rows.flatMap((row) => row[side]);
  const cut = to === 'next' ? first[side].length - 1 : all.length - last[side].length + 1;
  const withSide = (row: Row, sentences: Sentence[]): Sided<Sentence[]> =>
    bySide((each) => (each === side ? sentences : row[each]));
  const rest = between.filter((row) => row[otherSide(side)].length > 0).map((row) => made(withSide(row, [])));
  return [made(withSide(first, all.slice(0, cut))), ...rest, made(withSide(last, all.slice(cut)))];
}
