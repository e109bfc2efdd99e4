import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { LookUp, OpenedMemory } from '../../../shared/commands/memory.ts';
import { messageOf } from '../../../shared/errors.ts';
import type { HintMethod } from '../../../shared/hints.ts';
import type { Reading } from '../../components/transfer/FileChoice.ts';
import { Job } from '../../session/Job.ts';
import type { Session } from '../../session/Session.ts';

export interface MemoryFile {
  name: string;
  reading: Reading;
}

export const LOWEST_MATCH = 30;

export class MemoryStore {
  readonly job = new Job();
  /** Null for the project's own sentences. */
  file: MemoryFile | null = null;
  memory: OpenedMemory | null = null;
  sentence = '';
  /** In per cent. */
  least = 60;
  method: HintMethod = 'classifier';
  result: LookUp | null = null;
  error: string | null = null;
  readonly #session: Session;
  #asking = false;
  #changedMeanwhile = false;

  constructor(session: Session) {
    this.#session = session;
    makeAutoObservable(this, { file: observableRef, memory: observableRef, result: observableRef }, { autoBind: true });
  }

  async reload(): Promise<void> {
    if (this.job.running) {
      this.#changedMeanwhile = true;
      return;
    }
    this.#changedMeanwhile = false;
    const input = { file: this.file?.reading, method: this.method };
    const memory = await this.job.run('Preparing the memory', 'memory.open', input, this.#session.scope);
    runInAction(() => (this.memory = memory ?? null));
    await (memory && this.#changedMeanwhile ? this.reload() : this.#lookUp());
  }

  use(file: MemoryFile | null): void {
    this.file = file;
    this.memory = this.result = null;
    void this.reload();
  }

  setMethod(method: HintMethod): void {
    this.method = method;
    void this.reload();
  }

  setLeast(least: number): void {
    this.least = least;
    void this.#lookUp();
  }

  type(sentence: string): void {
    this.sentence = sentence;
    void this.#lookUp();
  }

  tryExample(): void {
    this.least = Math.min(this.least, 60);
    this.type(this.memory?.example ?? '');
  }

  /** One look-up at a time, so that quick typing builds no queue. When it ends, the newest text is looked up. */
  async #lookUp(): Promise<void> {
    const { memory, sentence, least, method, file } = this;
    if (!memory || sentence.trim() === '') return this.#show(null, null);
    if (this.#asking || this.job.running) return;
    this.#asking = true;
    try {
      const input = { file: file?.reading, sentence, least: least / 100, method };
      const result = await this.#session.call('memory.lookUp', input);
      if (memory === this.memory) this.#show(result, null);
    } catch (error) {
      this.#show(null, messageOf(error));
    }
    this.#asking = false;
    if (memory !== this.memory || sentence !== this.sentence || least !== this.least) await this.#lookUp();
  }

  #show(result: LookUp | null, error: string | null): void {
    runInAction(() => {
      this.result = result;
      this.error = error;
    });
  }
}
