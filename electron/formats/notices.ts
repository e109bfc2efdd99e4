import type { Notice } from '../../shared/commands/transfer.ts';
import { UserError, type DetailCode } from '../../shared/errors.ts';

const PLACES_SHOWN = 5;

/** Counts what was left out or changed, by kind, keeping only the first few places of each. */
export class Notices {
  readonly #byMessage = new Map<string, Notice>();

  /** `message` is a heading that suits any count, such as "Empty rows were left out". */
  add(message: string, place: string, detail?: DetailCode): void {
    let notice = this.#byMessage.get(message);
    if (!notice) this.#byMessage.set(message, (notice = { message, count: 0, places: [], ...(detail && { detail }) }));
    notice.count++;
    if (notice.places.length < PLACES_SHOWN && !notice.places.includes(place)) notice.places.push(place);
  }

  list(): Notice[] {
    return [...this.#byMessage.values()];
  }
}

export function badInput(place: string, cause: string, flagHint?: string, detail?: DetailCode): UserError {
  return new UserError('bad-input', `${place}: ${cause}`, flagHint, detail);
}
