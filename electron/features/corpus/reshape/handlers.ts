import type { Move, Neighbour, Surroundings } from '../../../../shared/commands/reshape.ts';
import type { Row } from '../../../../shared/documents.ts';
import { UserError } from '../../../../shared/errors.ts';
import { bySide, type Pair } from '../../../../shared/model.ts';
import { joinSentences } from '../../../../shared/text/joinSentences.ts';
import { sameTexts } from '../../../project/Pairs.ts';
import type { Project } from '../../../project/Project.ts';
import type { Handlers } from '../../context.ts';
import { mergeRows, passSentence, splitRow } from './core/moves.ts';
import { regroupSteps } from './regroupSteps.ts';
import { rowsOf, type StoredRow } from './rows.ts';

function neighbourOf({ pairs }: Project, pair: Pair, which: Neighbour): Pair | undefined {
  const no = pair.no + (which === 'next' ? 1 : -1);
  return pairs.range(no, no).find(({ document }) => document === pair.document);
}

/** The rows from the first pair to the last, without those that are kept beside them further out. */
function innerRows(rows: readonly StoredRow[]): [start: number, end: number] {
  return [rows.findIndex((row) => row.isStored), rows.findLastIndex((row) => row.isStored) + 1];
}

function surroundings(project: Project, no: number): Surroundings {
  const pair = project.pairs.get(no);
  const own = rowsOf(project, no, no).find((row) => row.isStored)!;
  const sentences = bySide((side) => own[side]);
  const beside = (which: Neighbour): Surroundings['neighbours'][Neighbour] => {
    const other = neighbourOf(project, pair, which);
    if (!other) return null;
    const rows = rowsOf(project, Math.min(no, other.no), Math.max(no, other.no));
    const left = rows.slice(...innerRows(rows)).slice(1, -1);
    return {
      pair: other,
      between: bySide((side) => joinSentences(left.flatMap((row) => row[side].map(({ text }) => text)))),
    };
  };
  return { pair, sentences, neighbours: { previous: beside('previous'), next: beside('next') } };
}

function moved(rows: readonly Row[], move: Move): Row[] {
  if (move.type === 'merge') return mergeRows(rows);
  if (move.type === 'pass') return passSentence(rows, move);
  return splitRow(rows[0]!, move.sizes);
}

function labelOf(move: Move, { id }: Pair): string {
  if (move.type === 'split') return `Split pair ${id}`;
  return move.type === 'merge'
    ? `Merge pair ${id} with the ${move.to}`
    : `Pass a sentence of pair ${id} to the ${move.to}`;
}

export const handlers: Handlers<'corpus/reshape'> = {
  'pair.surroundings': ({ no }, { project }) => project.snapshot(() => surroundings(project, no)),

  'pair.reshape': ({ no, seen, move, agreed, seconds }, context) =>
    context.project.renumbering(() => {
      const { project, annotator } = context;
      const pair = project.pairs.get(no);
      const other = move.type === 'split' ? pair : neighbourOf(project, pair, move.to);
      if (!other) throw new UserError('bad-input', `Pair ${pair.id} has no neighbour on that side in its document.`);
      if (![pair, other].every((now) => seen.some((then) => then.id === now.id && sameTexts(then, now))))
        throw new UserError('conflict', `Pair ${seen[0]!.id} was changed elsewhere meanwhile. Look at it again.`);
      const [first, last] = [Math.min(no, other.no), Math.max(no, other.no)];
      const before = rowsOf(project, first, last);
      const [start, end] = innerRows(before);
      const rows = [...before.slice(0, start), ...moved(before.slice(start, end), move), ...before.slice(end)];
      const { steps, warning } = regroupSteps(context, { first, last, rows });
      project.annotators.addTime(annotator, no, seconds);
      if (warning && warning !== agreed) return { warning };
      project.history.perform(annotator, labelOf(move, pair), steps);
      return { no: move.type === 'merge' ? first : no };
    }),
};
