import type { Place } from '../../../../shared/model.ts';
import type { Session } from '../../../session/Session.ts';

/** Carries a decision on one mark to the term's other occurrences. */
export class Elsewhere {
  readonly session: Session;

  constructor(session: Session) {
    this.session = session;
  }

  /** Lists the other occurrences of the term that is marked, or is being saved, at this place of pair `no`. */
  list(_no: number, _place: Place): void {}

  /** A mark of pair `no` was moved, and the move is saved. */
  moved(_no: number, _from: Place, _to: Place): void {}

  /** Another pair is shown, or the screen is left. */
  forget(): void {}
}
