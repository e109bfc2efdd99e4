import type { Backup } from '../../../shared/backups.ts';

const HOUR = 3_600_000;
const MOST_BYTES = 2 * 2 ** 30;
/** This many are kept even if they exceed `MOST_BYTES`. */
const FEWEST_KEPT = 3;
/** A backup with less than this share of the previous one's work counts as a loss. The share is a judgement. */
const EMPTIED_BELOW = 0.9;

const workOf = ({ note }: Backup): number => note?.work ?? 0;

/** The newest of each of the last periods that have any, so that a holiday clears nothing out. */
function spread(backups: Backup[], hours: number, count: number): Backup[] {
  const period = (backup: Backup | undefined): number => Math.floor((backup?.at ?? NaN) / (hours * HOUR));
  return backups.filter((backup, i) => period(backup) !== period(backups[i - 1])).slice(0, count);
}

/** Which of the backups, newest first, are no longer needed. */
export function surplus(backups: Backup[]): Backup[] {
  const made = (test: RegExp, count: number): Backup[] =>
    backups.filter(({ note }) => test.test(note?.reason ?? '')).slice(0, count);
  const mostWork = Math.max(...backups.map(workOf));
  const fullest = backups.filter((backup) => workOf(backup) === mostWork).slice(0, 1);
  // The one after a loss stays too, since only the two together show it.
  const aroundLosses = backups.flatMap((after, i) => {
    const before = backups[i + 1];
    return before && workOf(after) < EMPTIED_BELOW * workOf(before) ? [before, after] : [];
  });
  const series = [
    backups.slice(0, 4),
    made(/import|glossary|mining|removal|restore/, 5),
    aroundLosses.slice(0, 4),
    made(/manual/, 5),
    made(/migration/, 2),
    spread(backups, 24, 7),
    spread(backups, 7 * 24, 8),
    spread(backups, 1, 4),
  ];
  // Where room is short, each series gets its first before any gets its second.
  const wanted = new Set([...fullest, ...backups.flatMap((_, i) => series.flatMap((one) => one[i] ?? []))]);
  let bytes = 0;
  const kept = [...wanted].filter((backup, i) => (bytes += backup.bytes) <= MOST_BYTES || i < FEWEST_KEPT);
  return backups.filter((backup) => !kept.includes(backup));
}
