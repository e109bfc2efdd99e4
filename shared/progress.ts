import { plural } from './text/plural.ts';

/** The label of all progress that is the language model's. */
export const ENCODING = 'Running the language model';

/** Rounded as coarsely as the estimate deserves: "about 40 seconds left", "about 3 minutes left". */
export function describeTimeLeft(seconds: number): string {
  if (seconds < 5) return 'a few seconds left';
  if (seconds < 55) return `about ${Math.round(seconds / 10) * 10} seconds left`;
  if (seconds < 90 * 60) return `about ${plural(Math.round(seconds / 60), 'minute')} left`;
  return `about ${plural(Math.round(seconds / 3600), 'hour')} left`;
}

/** The label of progress while a document is read. */
export const READING = 'Reading';
