import type { Sided } from '../../../../shared/model.ts';
import { learnOdds, type LineOdds } from './lineOdds.ts';
import type { LineTraits } from './LineTraits.ts';

/** Lines, from 0, whose translations stand `offset` lines further down. `last` is the last line that is out of step. */
export interface Slip {
  first: number;
  last: number;
  offset: number;
}

interface Stretch {
  first: number;
  end: number;
  evidence: number;
}

// Evidence is in log odds. Chosen on the corpora of the benchmark `slips`.
const FEWEST_LINES = 8;
/** Against the lines being in step, before any offset is tried. */
const SUSPECT = 2;
/** For an offset, beyond what the number of places and offsets explains. */
const FOR_OFFSET = 1;
/** For an offset rather than none. */
const AGAINST_NONE = 6;
/** That lines are in step again, which ends a stretch. */
const RECOVERED = 15;
const FURTHEST = 200;
/** An offset is tried on this many lines at the start of a stretch. */
const LINES_TRIED = 100;
/** Chance may let a few lines at the edge of a slip seem in step. */
const MARGIN = 5;
/** Two slips by the same offset that are this close are one. */
const BRIDGED = 20;
/** Keeps files that have nothing in common from taking long. */
const MOST_STRETCHES = 100;

/** The consecutive lines from `first` to before `end` whose scores have the greatest sum. */
function bestStretch(first: number, end: number, score: (line: number) => number): Stretch {
  let best = { first, end: first, evidence: 0 };
  for (let line = first, start = first, sum = 0; line < end; line++) {
    if (sum <= 0) [start, sum] = [line, 0];
    sum += score(line);
    if (sum > best.evidence) best = { first: start, end: line + 1, evidence: sum };
  }
  return best;
}

/** Where the lines that stand side by side seem not to translate each other. */
function suspectStretches(inStep: Float32Array): Stretch[] {
  const stretches: Stretch[] = [];
  let open: Stretch | undefined;
  for (let line = 0, sum = 0; line < inStep.length; line++) {
    sum -= inStep[line]!;
    if (sum <= 0 || sum < (open?.evidence ?? 0) - RECOVERED) [open, sum] = [undefined, 0];
    else {
      if (!open) stretches.push((open = { first: line, end: line, evidence: 0 }));
      if (sum > open.evidence) [open.end, open.evidence] = [line + 1, sum];
    }
    if (!open && stretches.length > 0 && stretches.at(-1)!.evidence < SUSPECT) stretches.pop();
  }
  return stretches.filter(({ evidence }) => evidence >= SUSPECT);
}

/** Where the lines begin that the translation lacks. They fit at no offset, so the stretch may have taken them in. */
function firstUntranslated(slip: Stretch & { offset: number }, inStep: Float32Array, odds: LineOdds): number {
  const { first, end, offset } = slip;
  let best = { line: first + offset, gain: 0 };
  for (let line = first, gain = 0; line < Math.min(end - 1, first + MARGIN); line++) {
    // One more line is in step, and one fewer stands at the offset.
    gain += (inStep[line + offset] ?? 0) - odds(line, line + offset);
    if (gain > best.gain) best = { line: line + offset + 1, gain };
  }
  return best.line;
}

function slipIn({ first, end }: Stretch, inStep: Float32Array, odds: LineOdds): Slip | undefined {
  const [from, to] = [Math.max(0, first - MARGIN), Math.min(inStep.length, end + MARGIN)];
  const reach = Math.min(FURTHEST, end - first + 2);
  let best: (Stretch & { offset: number }) | undefined;
  for (let offset = -reach; offset <= reach; offset++) {
    if (offset === 0) continue;
    const tried = bestStretch(
      from,
      Math.min(to, first + LINES_TRIED + Math.abs(offset)),
      (line) => odds(line, line + offset) - inStep[line]!,
    );
    const chance = Math.log(inStep.length * offset ** 2);
    let fit = 0;
    for (let line = tried.first; line < tried.end; line++) fit += odds(line, line + offset);
    // As many lines as the offset have no translation, and must seem so.
    let lost = 0;
    for (let n = 1; n <= Math.abs(offset); n++) lost -= inStep[offset > 0 ? tried.end + n - 1 : tried.first - n] ?? 0;
    const evidence = tried.evidence + Math.min(lost, 3) - chance;
    if (fit < chance + FOR_OFFSET || evidence < AGAINST_NONE) continue;
    if (evidence > (best?.evidence ?? 0)) best = { ...tried, evidence, offset };
  }
  if (!best) return undefined;
  const { offset } = best;
  const begins = offset > 0 ? best.first : firstUntranslated(best, inStep, odds);
  let ends = best.end + Math.max(0, offset);
  for (let line = best.end, sum = 0; line < inStep.length && sum > -2 * RECOVERED; line++) {
    sum += odds(line, line + offset) - inStep[line]!;
    if (sum > 0) [ends, sum] = [line + 1 + Math.max(0, offset), 0];
  }
  // The offset may change on the way.
  return {
    first: Math.max(0, begins > first + MARGIN ? first : begins),
    last: Math.min(inStep.length, ends < end - MARGIN ? end : ends) - 1,
    offset,
  };
}

/**
 * Where two files that should match line by line are out of step. Lines that merely fit badly are no slip: they must
 * fit well at some other offset.
 */
export function findSlips(lines: Sided<LineTraits>): Slip[] {
  const count = Math.min(lines.source.count, lines.target.count);
  if (count < FEWEST_LINES) return [];
  const odds = learnOdds(lines);
  const inStep = Float32Array.from({ length: count }, (_, line) => odds(line, line));
  // Of those that are beyond doubt, the first matter most.
  const strength = ({ evidence }: Stretch): number => Math.min(evidence, RECOVERED);
  const strongest = suspectStretches(inStep)
    .toSorted((a, b) => strength(b) - strength(a))
    .slice(0, MOST_STRETCHES);
  const slips: Slip[] = [];
  for (const stretch of strongest.toSorted((a, b) => a.first - b.first)) {
    const before = slips.at(-1);
    if (before && stretch.end <= before.last + 1) continue;
    const slip = slipIn(stretch, inStep, odds);
    if (slip && before && slip.first <= before.last + (slip.offset === before.offset ? BRIDGED : 1))
      before.last = Math.max(before.last, slip.last);
    else if (slip) slips.push(slip);
  }
  return slips;
}
