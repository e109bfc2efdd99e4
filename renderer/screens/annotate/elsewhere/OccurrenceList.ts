import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { Cursor, Occurrence, Occurrences } from '../../../../shared/commands/elsewhere.ts';
import { messageOf } from '../../../../shared/errors.ts';
import type { Place } from '../../../../shared/model.ts';
import { placeKey } from '../../../../shared/text/spans.ts';
import type { Session } from '../../../session/Session.ts';

/** The mark that a list starts from. With `from`, where it stood before, the list is of the old wording's marks. */
export interface Subject {
  no: number;
  place: Place;
  from?: Place | undefined;
}

/** How many rows are drawn beyond the last one that was in view. */
const ROWS_AHEAD = 30;
/** "Tick all" stops here, so that saving and undoing take no more than a second or two. */
export const MOST_TICKED_AT_ONCE = 10_000;

export const keyOf = ({ no, place }: Occurrence): string => `${no} ${placeKey(place)}`;
export const isSure = ({ doubts }: Occurrence): boolean => doubts.length === 0;

/** A mark's other occurrences, read as far as the user scrolls, and which of them are ticked. */
export class OccurrenceList {
  subject: Subject;
  /** Null until the first page has come. */
  original: Pick<Occurrences, 'term' | 'revision' | 'old'> | null = null;
  rows: Occurrence[] = [];
  /** Null when all has been read. */
  next: Cursor | null | undefined = undefined;
  active = 0;
  withVariants = true;
  isTickingAll = false;
  problem: string | null = null;
  private lastSeen = -1;
  /**
   * For each row that has been in view or was ticked: the revision that it was ticked at, or null. So a row keeps its
   * tick when the list is read again, unless its pair has changed.
   */
  private readonly ticks = new Map<string, string | null>();
  readonly #session: Session;
  #reading: Promise<void> | undefined;
  #isPaused = true;
  /** Answers to an earlier start are dropped. */
  #starts = 0;
  /** False once the user has unticked all, and in a study without suggestions. */
  #ticksInAdvance: boolean;

  constructor(session: Session, subject: Subject) {
    this.#session = session;
    this.subject = subject;
    this.#ticksInAdvance = session.learning.assistance?.offer !== 'off';
    makeAutoObservable(
      this,
      { subject: observableRef, original: observableRef, rows: observableRef, next: observableRef, isTicked: false },
      { autoBind: true },
    );
  }

  get drawn(): Occurrence[] {
    return this.rows.slice(0, Math.max(this.lastSeen, this.active) + 1 + ROWS_AHEAD);
  }

  get ticked(): Occurrence[] {
    return this.rows.filter((row) => this.isTicked(row));
  }

  /** The exact ones that have not been in view, as far as they have been read. */
  get unseen(): number {
    return this.rows.filter((row) => isSure(row) && !this.ticks.has(keyOf(row))).length;
  }

  get mayHaveMoreSure(): boolean {
    return this.next === undefined || this.next?.stage === 'sure';
  }

  isTicked(row: Occurrence): boolean {
    return this.ticks.get(keyOf(row)) === row.revision;
  }

  /** Reads from the beginning. */
  start(subject = this.subject): Promise<void> {
    this.#starts++;
    this.#reading = undefined;
    this.#isPaused = false;
    Object.assign(this, { subject, original: null, rows: [], next: undefined, problem: null, lastSeen: -1, active: 0 });
    return this.#read();
  }

  /** Stops reading, since nobody is looking. */
  pause(): void {
    this.#isPaused = true;
    this.isTickingAll = false;
  }

  /** A row is ticked in advance only when it comes into view, so nothing is marked unseen. */
  see(index: number): void {
    const row = this.rows[index];
    if (!row) return;
    if (!this.ticks.has(keyOf(row))) this.tick(index, this.#ticksInAdvance && isSure(row));
    this.lastSeen = Math.max(this.lastSeen, index);
    void this.#read();
  }

  goTo(index: number): void {
    this.active = Math.max(0, Math.min(index, this.drawn.length - 1));
  }

  tick(index: number, ticked?: boolean): void {
    const row = this.rows[index];
    if (row) this.ticks.set(keyOf(row), (ticked ?? !this.isTicked(row)) ? row.revision : null);
  }

  /** Ticks the exact ones, in view or not. */
  async tickAllSure(): Promise<void> {
    this.isTickingAll = true;
    await this.#read();
    runInAction(() => {
      if (!this.isTickingAll) return;
      for (const row of this.rows.filter(isSure).slice(0, MOST_TICKED_AT_ONCE))
        this.ticks.set(keyOf(row), row.revision);
      this.isTickingAll = false;
    });
  }

  tickNone(): void {
    this.#ticksInAdvance = false;
    this.isTickingAll = false;
    for (const key of this.ticks.keys()) this.ticks.set(key, null);
  }

  toggleVariants(): void {
    this.withVariants = !this.withVariants;
  }

  private wantsMore(): boolean {
    if (this.#isPaused || this.next === null || this.problem !== null) return false;
    if (this.isTickingAll && this.mayHaveMoreSure && this.rows.length < MOST_TICKED_AT_ONCE) return true;
    return this.rows.length <= this.lastSeen + ROWS_AHEAD;
  }

  #read(): Promise<void> {
    if (!this.#reading && this.wantsMore()) this.#reading = this.#readPages(this.#starts);
    return this.#reading ?? Promise.resolve();
  }

  async #readPages(start: number): Promise<void> {
    do {
      try {
        const asked = { ...this.subject, at: this.next ?? undefined };
        const { rows, next, ...original } = await this.#session.call('elsewhere.list', asked);
        if (start !== this.#starts) return;
        runInAction(() =>
          Object.assign(this, { original: this.original ?? original, rows: [...this.rows, ...rows], next }),
        );
      } catch (error) {
        if (start !== this.#starts) return;
        runInAction(() => (this.problem = messageOf(error)));
      }
    } while (this.wantsMore());
    this.#reading = undefined;
  }
}
