import type { Correction, Order, Plan } from '../../../../shared/commands/review.ts';
import { compareRows, isDoubtful, isPair, type Row, type RowAt } from '../../../../shared/documents.ts';
import { UserError } from '../../../../shared/errors.ts';
import type { ReadContext } from '../../context.ts';
import { pairDocuments } from '../documents/pairDocuments.ts';
import * as corrections from './core/corrections.ts';
import type { Change, Draft } from './core/corrections.ts';
import { pairAgain, type Pairer } from './core/pairAgain.ts';
import { basisOf, isWorkedOn, placedRows, requireAsSeen, type PlacedRow } from './documentRows.ts';
import { documentsOf } from './places.ts';

/** How many rows on either side of a correction are paired again. A slip that runs on beyond them gets the next. */
const REACHES = [80, 320, 1280];
/** A change this near the end of those rows may have been cut short by it. */
const EDGE = 15;

function changeOf(rows: readonly (PlacedRow & Draft)[], { at: given, correction }: Order): Change {
  function indexOf(wanted: RowAt): number {
    const index = rows.findIndex((row) => compareRows(row.at, wanted) === 0);
    if (index < 0) throw new UserError('not-found', 'This document has no such row.');
    return index;
  }
  const at = indexOf(given);
  switch (correction.type) {
    case 'confirm':
      return corrections.confirm(rows, at, indexOf(correction.until));
    case 'merge':
      return corrections.merge(rows, at, correction.way);
    case 'split':
      return corrections.split(rows, at, correction.sizes);
    case 'shift':
      return corrections.shift(rows, at, correction.side, correction.way);
    case 'leave-out':
      if (!correction.sentence) return corrections.leaveOut(rows, at);
      return corrections.leaveSentenceOut(rows, at, correction.sentence.side, correction.sentence.n);
    case 'take-in':
      return corrections.takeIn(rows, at);
    case 'link':
      return corrections.link(rows, {
        source: { row: at, n: correction.n },
        target: { row: indexOf(correction.target.at), n: correction.target.n },
      });
  }
}

const LABELS: Record<Correction['type'], string> = {
  confirm: 'Confirm a place',
  merge: 'Merge two rows',
  split: 'Split a row',
  shift: 'Shift a sentence',
  'leave-out': 'Leave text out',
  'take-in': 'Take a row back in',
  link: 'Pair two sentences',
};

function otherRow({ at, correction }: Order): RowAt {
  if (correction.type === 'confirm') return correction.until;
  return correction.type === 'link' ? correction.target.at : at;
}

/** How many rows at the start, and how many others at the end, are the same objects in both. */
function untouched(before: readonly Row[], after: readonly Row[]): [head: number, tail: number] {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && before[head] === after[head]) head++;
  while (head + tail < most && before.at(-1 - tail) === after.at(-1 - tail)) tail++;
  return [head, tail];
}

/**
 * The pairs of the rows from `start` up to `end`, and one more on either side, for rows that become no pair to be kept
 * beside. `above` and `below` count the rows outside them.
 */
function pairsAround(
  rows: readonly PlacedRow[],
  start: number,
  end: number,
): Record<'first' | 'last' | 'above' | 'below', number> {
  const first = Math.max(rows[0]!.no, rows[start]!.no - 1);
  const last = Math.min(rows.at(-1)!.no, rows[end - 1]!.no + 1);
  return {
    first,
    last,
    above: rows.filter(({ no }) => no < first).length,
    below: rows.filter(({ no }) => no > last).length,
  };
}

/** The sure pairs of which no sentence is in a pair any more. */
function countUnpaired(before: readonly Row[], after: readonly Row[]): number {
  const paired = new Set(after.filter(isPair).flatMap(({ source, target }) => [...source, ...target]));
  const isGone = ({ source, target }: Row): boolean => ![...source, ...target].some((sentence) => paired.has(sentence));
  return before.filter((row) => isPair(row) && !isDoubtful(row) && isGone(row)).length;
}

/** The correction and what follows from it, within `reach` rows. It is not `isWhole` if it may run on beyond them. */
async function planWithin(
  reach: number,
  order: Order,
  context: ReadContext,
): Promise<{ plan: Plan; isWhole: boolean }> {
  const { project } = context;
  const document = documentsOf(project).find(({ first, last }) => first <= order.at.no && order.at.no <= last);
  if (!document) throw new UserError('not-found', 'This pair was not made from two documents.');
  const within = (no: number): number => Math.min(document.last, Math.max(document.first, no));
  const ends = [order.at.no, otherRow(order).no];
  const before = placedRows(project, within(Math.min(...ends) - reach), within(Math.max(...ends) + reach)).map(
    (row): PlacedRow & Draft => (row.isStored && isWorkedOn(project, row.no) ? { ...row, locked: true } : row),
  );

  const change = changeOf(before, order);
  const [from, to] = [Math.max(0, change.start - reach), Math.min(before.length, change.end + reach)];
  const drafts = [...before.slice(from, change.start), ...change.rows, ...before.slice(change.end, to)];
  // The language model would take seconds to load.
  const pair: Pairer = (sentences, settled) =>
    pairDocuments(sentences, context, { languages: project.languages, project, settled, withModel: false });
  const start = change.start - from;
  const paired =
    order.correction.type === 'confirm' ? drafts : await pairAgain(drafts, [start, start + change.rows.length], pair);
  const after = [...before.slice(0, from), ...paired, ...before.slice(to)];

  const [head, tail] = untouched(before, after);
  const { first, last, above, below } = pairsAround(
    before,
    Math.min(head, change.start),
    Math.max(before.length - tail, change.end),
  );
  const rows = after.slice(above, after.length - below);

  const textOf = ({ source, target }: Row): string => JSON.stringify([source, target]);
  const known = new Set(drafts.map(textOf));
  const focus = rows.findIndex((row) => row === change.focus);
  const goesOn = {
    up: from > 0 || before[0]!.no > document.first,
    down: to < before.length || before.at(-1)!.no < document.last,
  };
  return {
    plan: {
      first,
      last,
      rows,
      label: LABELS[order.correction.type],
      focus: focus < 0 ? Math.min(change.start - above, rows.length - 1) : focus,
      repaired: paired.filter((row) => isPair(row) && !known.has(textOf(row))).length,
      unpaired: order.correction.type === 'leave-out' ? 0 : countUnpaired(before, after),
      basis: basisOf(project, first, last),
    },
    isWhole: !(goesOn.up && head < from + EDGE) && !(goesOn.down && before.length - tail > to - EDGE),
  };
}

export async function plan(order: Order, context: ReadContext): Promise<Plan> {
  requireAsSeen(context.project, order.seen);
  let result: Awaited<ReturnType<typeof planWithin>> | undefined;
  for (const reach of REACHES) if (!result?.isWhole) result = await planWithin(reach, order, context);
  return result!.plan;
}
