import type { Reading } from '../format.ts';
import { badInput } from '../notices.ts';

/** Refuses an ambiguous file, unless the user sees the guess in a preview and can correct it there. */
export function doubt({ guess, notices }: Reading, place: string, cause: string, flag: string, columns = ''): void {
  if (!guess)
    throw badInput(
      place,
      `${cause}.${columns && ` Its columns are ${columns}.`} Settle it with ${flag}.`,
      undefined,
      'table-guess',
    );
  notices.add(`${cause[0]!.toUpperCase()}${cause.slice(1)}. Check the guess`, place, 'table-guess');
}

/** A warning that names its flag on the command line. In the app, the control is next to it. */
export function warn({ guess, notices }: Reading, place: string, message: string, flag: string): void {
  notices.add(guess ? message : `${message} (${flag} changes that)`, place);
}
