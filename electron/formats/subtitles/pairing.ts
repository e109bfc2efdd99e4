import { bySide, SIDES, type Sided } from '../../../shared/model.ts';
import type { Cue } from './cues.ts';

// All of these are judgements, not tuned on data. Times are in milliseconds.
/** Times this close were copied from one file to the other. */
const SAME_TIME = 250;
/** How far apart two subtitlers may put the start or the end of the same words. */
const TOLERANCE = 1000;
const MOST_CUES_JOINED = 4;
/** How many groups before and after one show whether the files are in step there. */
const NEIGHBOURS = 10;
/** How many of each file's first cues are tried as each other's counterpart, to find a shift. */
const FIRST_CUES = 12;

type Times = Pick<Cue, 'start' | 'end'>;

/** Cues that are on screen together. Only a `paired` group is taken for a translation. */
export interface Group extends Sided<Cue[]> {
  verdict: 'paired' | 'alone' | 'times differ' | 'out of step';
}

/** How many cues have the same times in both files, once `shift` is taken off the target's. */
function agreeing({ source, target }: Sided<Cue[]>, shift: number): number {
  let count = 0;
  let next = 0;
  for (const { start, end } of source) {
    while (next < target.length && target[next]!.start - shift < start - SAME_TIME) next++;
    const cue = target[next];
    if (!cue || cue.start - shift > start + SAME_TIME || Math.abs(cue.end - shift - end) > SAME_TIME) continue;
    count++;
    next++;
  }
  return count;
}

/** How much later the target's cues come throughout; 0 unless a shift explains the times much better than none. */
export function shiftBetween(cues: Sided<Cue[]>): number {
  const first = bySide((side) => cues[side].slice(0, FIRST_CUES).map(({ start }) => start));
  const shifts = new Set(first.source.flatMap((source) => first.target.map((target) => target - source)));
  const [best] = [...shifts]
    .map((shift) => ({ shift, count: agreeing(cues, shift) }))
    .toSorted((a, b) => b.count - a.count || Math.abs(a.shift) - Math.abs(b.shift));
  const unshifted = agreeing(cues, 0);
  if (!best || best.count <= Math.max(1, unshifted) || Math.abs(best.shift) <= SAME_TIME) return 0;
  const lengths = SIDES.map((side) => cues[side].length);
  const explainsAll = best.count === Math.max(...lengths);
  return explainsAll || best.count >= Math.max(3, 2 * unshifted, Math.min(...lengths) / 2) ? best.shift : 0;
}

function overlap(a: Times, b: Times): number {
  return Math.min(a.end, b.end) - Math.max(a.start, b.start);
}

function extentOf(cues: Cue[]): Times {
  return { start: cues[0]!.start, end: Math.max(...cues.map(({ end }) => end)) };
}

/** A cue joins the group before it if it shares half of its time, or of theirs, with the group's last cues. */
function groupByTime(cues: Sided<Cue[]>): Sided<Cue[]>[] {
  const all = SIDES.flatMap((side) => cues[side].map((cue) => ({ side, cue })));
  const groups: Sided<Cue[]>[] = [];
  for (const { side, cue } of all.toSorted((a, b) => a.cue.start - b.cue.start)) {
    const recent = SIDES.flatMap((one) => groups.at(-1)?.[one].slice(-MOST_CUES_JOINED) ?? []);
    const joins = recent.some(
      (other) => 2 * overlap(cue, other) >= Math.min(cue.end - cue.start, other.end - other.start),
    );
    if (!joins) groups.push(bySide(() => []));
    groups.at(-1)![side].push(cue);
  }
  return groups;
}

function judge(group: Sided<Cue[]>): Group['verdict'] {
  if (SIDES.some((side) => group[side].length === 0)) return 'alone';
  if (SIDES.some((side) => group[side].length > MOST_CUES_JOINED)) return 'times differ';
  const { source, target } = bySide((side) => extentOf(group[side]));
  const apart = [source.start - target.start, source.end - target.end].map(Math.abs);
  return Math.max(...apart) <= TOLERANCE && overlap(source, target) >= apart[0]! + apart[1]!
    ? 'paired'
    : 'times differ';
}

/** Whether a pair's times are far enough apart for a person to check it. */
export function isLoose(group: Group): boolean {
  return Math.max(gap(group, 'start'), gap(group, 'end')) > TOLERANCE / 2;
}

/** How far apart a group's two sides start, or end. */
function gap(group: Group, edge: keyof Times): number {
  if (group.verdict !== 'paired') return Infinity;
  return Math.abs(extentOf(group.source)[edge] - extentOf(group.target)[edge]);
}

/** Where the files have drifted apart, some cues still meet by chance. Their neighbours give them away. */
function metByChance(met: Group[]): Group[] {
  const close = met.map((group) => gap(group, 'start') <= TOLERANCE / 2);
  const same = met.map((group) => Math.max(gap(group, 'start'), gap(group, 'end')) <= SAME_TIME);
  const share = (flags: boolean[]): number => flags.filter(Boolean).length / flags.length;
  const around = (flags: boolean[], n: number, reach: number): boolean[][] => [
    flags.slice(Math.max(0, n - reach), n),
    flags.slice(n + 1, n + 1 + reach),
  ];
  // If one file's times were copied from the other's, several near misses in a row are no accident of timing.
  const areCopied = share(same) >= 1 / 3;
  return met.filter(({ verdict }, n) => {
    if (verdict !== 'paired') return false;
    if (areCopied && same[n] && met.length <= NEIGHBOURS) return false;
    if (areCopied && share(around(same, n, 2).flat()) >= (same[n] ? 0.5 : 0.75)) return false;
    if (areCopied && share(around(close, n, NEIGHBOURS).flat()) < 0.9) return true;
    const isAdrift = (near: boolean[]): boolean => near.length >= 3 && share(near) < 0.5;
    return around(close, n, NEIGHBOURS).some(isAdrift) || (!close[n] && share(around(close, n, 2).flat()) < 0.5);
  });
}

export function pairByTime(cues: Sided<Cue[]>): Group[] {
  const groups = groupByTime(cues).map((group): Group => ({ ...group, verdict: judge(group) }));
  // A cue that is alone says nothing about its neighbours, since subtitles for the deaf have many.
  for (const group of metByChance(groups.filter(({ verdict }) => verdict !== 'alone'))) group.verdict = 'out of step';
  return groups;
}
