import type { Way } from '../../../../../shared/commands/review.ts';
import { isDoubtful, isPair, type Row, type Sentence } from '../../../../../shared/documents.ts';
import { UserError } from '../../../../../shared/errors.ts';
import { bySide, otherSide, SIDES, type Side, type Sided } from '../../../../../shared/model.ts';
import { rowOf } from '../../../../nlp/alignment/sentences/leftOut.ts';
import { cutSentences } from '../../reshape/core/moves.ts';

export interface Draft extends Row {
  /** A correction left its sentences over, so they must be paired again. */
  loose?: true;
  /** Somebody has worked on it, so only a correction may change it. */
  locked?: true;
}

/** The rows from `start` up to `end` make way for others, of which `focus` is the corrected one. */
export interface Change {
  start: number;
  end: number;
  rows: Draft[];
  focus: Draft;
}

/** A sentence by its row, and its place on one side of that. */
interface SentenceAt {
  row: number;
  n: number;
}

const hasBothSides = (sides: Sided<Sentence[]>): boolean => SIDES.every((side) => sides[side].length > 0);
const only = (side: Side, sentences: Sentence[]): Sided<Sentence[]> => bySide((it) => (it === side ? sentences : []));

function checked(sides: Sided<Sentence[]>, leftOut?: true): Draft {
  return { ...rowOf(sides, 1), checked: true, ...(leftOut && hasBothSides(sides) && { leftOut }) };
}

function loose(sides: Sided<Sentence[]>): Draft[] {
  return SIDES.flatMap((side) => sides[side].map((one): Draft => ({ ...only(side, [one]), score: 0, loose: true })));
}

/** Sentences on both sides are a row as the user made it. Those of one side have yet to find their counterparts. */
function made(sides: Sided<Sentence[]>, leftOut?: true): Draft[] {
  return hasBothSides(sides) ? [checked(sides, leftOut)] : loose(sides);
}

function replacing(start: number, end: number, rows: Draft[]): Change {
  return { start, end, rows, focus: rows.find((row) => row.checked) ?? rows[0]! };
}

function neighbour(rows: readonly Row[], at: number, way: Way): number {
  const other = at + (way === 'up' ? -1 : 1);
  if (rows[other]) return other;
  throw new UserError('bad-input', `This is the ${way === 'up' ? 'first' : 'last'} row of its document.`);
}

function requireSentence(row: Row, side: Side, n: number): void {
  if (!row[side][n]) throw new UserError('bad-input', `This row has no such sentence on the ${side} side.`);
}

export function confirm(rows: readonly Draft[], first: number, last: number): Change {
  if (last < first) throw new UserError('usage', 'The rows to confirm end before they begin.');
  const all = rows.slice(first, last + 1).map((row): Draft => (isDoubtful(row) ? { ...row, checked: true } : row));
  return { start: first, end: last + 1, rows: all, focus: all.at(-1)! };
}

export function merge(rows: readonly Row[], at: number, way: Way): Change {
  const start = Math.min(at, neighbour(rows, at, way));
  return replacing(start, start + 2, [checked(bySide((side) => [...rows[start]![side], ...rows[start + 1]![side]]))]);
}

export function split(rows: readonly Row[], at: number, sizes: Sided<number>): Change {
  const row = rows[at]!;
  const cut = bySide((side) => cutSentences(row[side], sizes[side]));
  const halves = [0, 1].map((n) => bySide((side) => cut[side][n]!));
  if (halves.some(({ source, target }) => source.length + target.length === 0))
    throw new UserError('bad-input', 'Each of the two rows needs some text.');
  // Parting the two sides says that they do not belong together. Left loose, they would only be paired again.
  const partsSides = hasBothSides(row) && !halves.some(hasBothSides);
  const parts = halves.flatMap((half) => (partsSides ? checked(half) : made(half, row.leftOut)));
  return replacing(at, at + 1, parts);
}

export function shift(rows: readonly Row[], at: number, side: Side, way: Way): Change {
  const other = neighbour(rows, at, way);
  const [giver, taker] = [rows[at]!, rows[other]!];
  if (giver[side].length === 0) throw new UserError('bad-input', `This row has no sentence on the ${side} side.`);
  const withSide = (row: Row, own: Sentence[]): Sided<Sentence[]> => bySide((it) => (it === side ? own : row[it]));
  const [kept, taken] =
    way === 'up'
      ? [giver[side].slice(1), [...taker[side], giver[side][0]!]]
      : [giver[side].slice(0, -1), [giver[side].at(-1)!, ...taker[side]]];
  const [rest, grown] = [made(withSide(giver, kept), giver.leftOut), made(withSide(taker, taken))];
  const start = Math.min(at, other);
  const change = replacing(start, start + 2, way === 'up' ? [...grown, ...rest] : [...rest, ...grown]);
  return rest[0]?.checked ? { ...change, focus: rest[0] } : change;
}

export function leaveOut(rows: readonly Row[], at: number): Change {
  const { source, target } = rows[at]!;
  return replacing(at, at + 1, [checked({ source, target }, true)]);
}

export function leaveSentenceOut(rows: readonly Row[], at: number, side: Side, n: number): Change {
  const row = rows[at]!;
  requireSentence(row, side, n);
  const [above, below] = [row[side].slice(0, n), row[side].slice(n + 1)];
  const alone = checked(only(side, [row[side][n]!]));
  if (!hasBothSides(row))
    return replacing(at, at + 1, [...loose(only(side, above)), alone, ...loose(only(side, below))]);
  if (above.length > 0 && below.length > 0)
    throw new UserError('bad-input', 'A pair cannot have a gap in it. Split the row beside this sentence first.');
  const rest = made({ ...only(otherSide(side), row[otherSide(side)]), [side]: [...above, ...below] }, row.leftOut);
  return replacing(at, at + 1, n === 0 ? [alone, ...rest] : [...rest, alone]);
}

export function takeIn(rows: readonly Row[], at: number): Change {
  const { source, target } = rows[at]!;
  if (isPair(rows[at]!)) throw new UserError('bad-input', 'This row is a pair already.');
  if (!hasBothSides({ source, target }))
    throw new UserError('bad-input', 'This text has no counterpart. Merge it with a row, or pair it with a sentence.');
  return replacing(at, at + 1, [{ source, target, score: 1, checked: true }]);
}

/** Two sentences become a row. All else in their rows and between them comes loose. */
export function link(rows: readonly Draft[], ends: Sided<SentenceAt>): Change {
  for (const side of SIDES) requireSentence(rows[ends[side].row]!, side, ends[side].n);
  const [start, last] = [Math.min(ends.source.row, ends.target.row), Math.max(ends.source.row, ends.target.row)];
  if (rows.slice(start + 1, last).some((row) => row.locked))
    throw new UserError(
      'bad-input',
      'Somebody has worked on a pair between these sentences. Mend the rows one by one.',
    );
  const all = bySide((side) => rows.slice(start, last + 1).flatMap((row) => row[side]));
  const at = bySide((side) => rows.slice(start, ends[side].row).flatMap((row) => row[side]).length + ends[side].n);
  return replacing(start, last + 1, [
    ...loose(bySide((side) => all[side].slice(0, at[side]))),
    checked(bySide((side) => [all[side][at[side]]!])),
    ...loose(bySide((side) => all[side].slice(at[side] + 1))),
  ]);
}
