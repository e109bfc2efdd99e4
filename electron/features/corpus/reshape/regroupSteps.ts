import { isPair, type Row } from '../../../../shared/documents.ts';
import { UserError } from '../../../../shared/errors.ts';
import { bySide, SIDES, type Sided, type Span } from '../../../../shared/model.ts';
import { sizeOf } from '../../../../shared/text/joinSentences.ts';
import { LIMITS } from '../../../formats/io/limits.ts';
import { pairsOfRows } from '../../../nlp/alignment/sentences/rows.ts';
import type { WholePair } from '../../../project/Layout.ts';
import type { Step } from '../../../project/steps.ts';
import type { ReadContext } from '../../context.ts';
import { derivedId } from './core/ids.ts';
import { Placing, type Segment } from './core/Placing.ts';
import { moveWork, warningOf, type Harm } from './moveWork.ts';
import { regroup } from './regroup.ts';
import { rowsOf } from './rows.ts';

export interface Regrouping {
  /** Pairs of one document. */
  first: number;
  last: number;
  /** The text that `rowsOf` gives for them, all of it and in its order, divided in another way. One must be a pair. */
  rows: readonly Row[];
}

/** The new pairs that are an old pair as it was, each with that one's index. */
function unchangedPairs(old: Sided<string>[], made: Sided<string>[], segments: Sided<Segment[]>): [number, number][] {
  return segments.source
    .filter(({ from, to }) =>
      SIDES.every((side) => {
        const size = segments[side].find((it) => it.from === from && it.to === to)?.size;
        return size === sizeOf(old[from]![side]) && size === sizeOf(made[to]![side]);
      }),
    )
    .map(({ from, to }) => [from, to]);
}

/**
 * The steps that divide some pairs' text anew, and move everyone's work with its words. Pairs that stay as they are
 * keep their ids, and one that is put back as it once was gets its id again. Perform the steps inside
 * `project.renumbering`, and only once the user has agreed to any `warning`.
 */
export function regroupSteps(
  { project, annotator }: Pick<ReadContext, 'project' | 'annotator'>,
  { first, last, rows }: Regrouping,
): { steps: Step[]; warning: string | undefined } {
  const pairs = project.pairs.range(first, last);
  const before = rowsOf(project, first, last);
  const { texts, segments } = regroup(pairs, before, rows);
  if (texts.length === 0) throw new UserError('bad-input', 'At least one pair must stay.');
  if (texts.some((made) => SIDES.some((side) => made[side].length > LIMITS.sentence)))
    throw new UserError('bad-input', 'The merged pair would be too long.');
  const isPaired = pairs.some(({ no }) => project.pairings.get(no));
  if (!isPaired && !rows.every(isPair)) throw new UserError('bad-input', 'Each pair needs text on both sides.');
  const bare = rows.map(({ source, target, score, checked, leftOut }) => ({ source, target, score, checked, leftOut }));
  const pairings = pairsOfRows(bare).map(({ pairing }) => (isPaired ? pairing : undefined));
  const ids = new Set<string>();
  const isTaken = (id: string): boolean =>
    ids.has(id) || project.pairs.withId(id) !== undefined || project.former.nearId(id) !== undefined;
  const isNear = (no: number): boolean => first - 1 <= no && no <= last + 1;
  const harm: Harm = { parted: 0, dropped: 0, outputs: 0 };

  /** Old pairs `from` up to `fromEnd` make way for new pairs `to` up to `toEnd`. Those before are new already. */
  function reshape([from, fromEnd]: Span, [to, toEnd]: Span): Step {
    const old = pairs.slice(from, fromEnd).map(({ no }) => project.layout.whole(no));
    const within = bySide((side) =>
      segments[side]
        .filter((it) => it.to >= to && it.to < toEnd)
        .map((it) => ({ ...it, from: it.from - from, to: it.to - to })),
    );
    const placing = new Placing(pairs.slice(from, fromEnd), texts.slice(to, toEnd), within);
    const after = moveWork(placing, old, annotator, harm).map((work, n): WholePair => {
      const parent = [...within.source, ...within.target].find((it) => it.to === n)?.from ?? 0;
      const { id, document } = pairs[Math.min(from + parent, pairs.length - 1)]!;
      const former = project.former.withTexts(texts[to + n]!).find((it) => !ids.has(it.id) && isNear(it.near));
      const made = former?.id ?? derivedId(id, isTaken);
      ids.add(made);
      return {
        pair: { id: made, ...texts[to + n]!, ...(document && { document }) },
        pairing: pairings[to + n],
        ...work,
      };
    });
    const follows = first + from > 1 ? project.pairs.get(first + from - 1).id : null;
    return { kind: 'reshape', no: first + to, follows, before: old, after };
  }

  const steps: Step[] = [];
  let [from, to] = [0, 0];
  const end: Span = [pairs.length, texts.length];
  for (const [nextFrom, nextTo] of [...unchangedPairs(pairs, texts, segments), end]) {
    if (from < nextFrom || to < nextTo) steps.push(reshape([from, nextFrom], [to, nextTo]));
    [from, to] = [nextFrom + 1, nextTo + 1];
    if (nextFrom === pairs.length) break;
    const kept = project.pairings.get(first + nextFrom) ?? null;
    steps.push({ kind: 'pairing', no: first + nextTo, before: kept, after: pairings[nextTo] ?? null });
  }
  return { steps, warning: warningOf(harm) };
}
