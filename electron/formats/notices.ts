import type { Notice } from '../../shared/commands/transfer.ts';
import { UserError, type DetailCode } from '../../shared/errors.ts';

const PLACES_SHOWN = 5;

/** Counts what was left out or changed, by kind, keeping only the first few places of each. */
export class Notices {
  readonly #byMessage = new Map<string, Notice>();
  readonly #ofWholeFiles = new Set<string>();

  /** `message` is a heading that suits any count, such as "Empty rows were left out". */
  add(message: string, place: string, detail?: DetailCode): void {
    const notice = this.#count(message, detail);
    if (notice.places.length < PLACES_SHOWN && !notice.places.includes(place)) notice.places.push(place);
  }

  /** Like `add`, but comes first and keeps every place: for whole files or pairs, each of which the user must see to. */
  name(message: string, place: string, detail?: DetailCode): void {
    this.#count(message, detail).places.push(place);
    this.#ofWholeFiles.add(message);
  }

  /** Takes what another thread found in the same files. */
  replace(notices: Notice[]): void {
    for (const notice of notices) this.#byMessage.set(notice.message, notice);
  }

  list(): Notice[] {
    const rank = ({ message, detail }: Notice): number =>
      detail === 'wrong-files' ? 0 : this.#ofWholeFiles.has(message) ? 1 : 2;
    return [...this.#byMessage.values()].toSorted((a, b) => rank(a) - rank(b));
  }

  #count(message: string, detail: DetailCode | undefined): Notice {
    let notice = this.#byMessage.get(message);
    if (!notice) this.#byMessage.set(message, (notice = { message, count: 0, places: [], ...(detail && { detail }) }));
    notice.count++;
    return notice;
  }
}

/** For an error with the detail `needs-pairing`. */
export const PAIRING_HINT = 'To have their sentences paired by what they say, add --unaligned.';

export function badInput(place: string, cause: string, flagHint?: string, detail?: DetailCode): UserError {
  return new UserError('bad-input', `${place}: ${cause}`, flagHint, detail);
}
