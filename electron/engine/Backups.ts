import type { BackupCause } from '../../shared/backups.ts';
import type { Reply } from '../../shared/protocol.ts';
import type { Project } from '../project/Project.ts';
import type { BackupNews, BackupRequest } from './backupWorker.ts';
import { Job } from './jobs/Job.ts';
import { Thread, workerBeside } from './jobs/Thread.ts';
import { fromReply } from './replies.ts';

const MINUTE = 60_000;
/** Soon, for the work that the last session did after its last backup; not at once, for the launch's sake. */
const FIRST_AFTER = MINUTE;
const THEN_EVERY = 10 * MINUTE;
const RETRY_AFTER = 1000;
const LONGEST_PUT_OFF = 30_000;
/** A large project is backed up less often, so that backups take at most this share of the time. */
const SHARE_OF_TIME = 0.01;

interface Run {
  job: Job;
  cause: BackupCause;
  /** From here on, writes no longer reach this backup. */
  begun: Promise<unknown>;
  ended: Promise<Reply>;
}

/** When an open project is backed up. Each backup runs in a thread of its own. */
export class Backups {
  readonly #project: Project;
  readonly #onFailure: (message: string | undefined) => void;
  readonly #runs = new Set<Run>();
  #timer: NodeJS.Timeout | undefined;
  #lastFailure: string | undefined;
  #stopped = false;

  /** `onFailure` hears once of each new cause, and gets undefined when a backup succeeds again. */
  constructor(project: Project, onFailure: (message: string | undefined) => void) {
    this.#project = project;
    this.#onFailure = onFailure;
  }

  /** `isBusy` puts a backup off for a while, so that it does not add its memory and its core to a training's. */
  periodically(isBusy: () => boolean, wait = FIRST_AFTER, putOff = 0): void {
    if (this.#stopped || this.#project.isReadOnly) return;
    this.#timer = setTimeout(async () => {
      if (putOff < LONGEST_PUT_OFF && isBusy()) return this.periodically(isBusy, RETRY_AFTER, putOff + RETRY_AFTER);
      const start = performance.now();
      if (this.#runs.size === 0) await this.#automatic({ reason: 'periodic' })?.ended;
      this.periodically(isBusy, Math.max(THEN_EVERY, (performance.now() - start) / SHARE_OF_TIME));
    }, wait).unref();
  }

  /** Backs up what the project is before `change`, which waits only for the backup to begin and goes on if it fails. */
  async around<T>(cause: BackupCause, change: () => Promise<T>): Promise<T> {
    this.#project.requireWritable();
    const run = this.#automatic(cause);
    await run?.begun;
    try {
      return await change();
    } catch (error) {
      run?.job.cancel();
      throw error;
    }
  }

  async now(job: Job): Promise<void> {
    this.#project.requireWritable();
    fromReply(await this.#start({ reason: 'manual' }, job).ended);
  }

  /** Waits for a backup from before a change, since nothing else holds that state. Any other is given up. */
  async stop(): Promise<void> {
    this.#stopped = true;
    clearTimeout(this.#timer);
    const runs = [...this.#runs];
    for (const { cause, job } of runs) if (/periodic|manual/.test(cause.reason)) job.cancel();
    await Promise.all(runs.map(({ ended }) => ended));
  }

  #automatic(cause: BackupCause): Run | undefined {
    if (this.#project.isEmpty()) return undefined;
    const run = this.#start(cause, new Job(() => {}));
    void run.ended.then((reply) => {
      if (!reply.ok && reply.error.code === 'cancelled') return;
      const failure = reply.ok ? undefined : reply.error.message;
      if (failure !== this.#lastFailure || cause.reason !== 'periodic') this.#onFailure(failure);
      this.#lastFailure = failure;
    });
    return run;
  }

  #start(cause: BackupCause, job: Job): Run {
    const thread = new Thread<BackupRequest, BackupNews>(workerBeside(import.meta.url, 'backupWorker'), undefined);
    const begun = Promise.withResolvers<void>();
    const ended = thread
      .ask({ path: this.#project.path, cause, flag: job.flag }, (news) =>
        news === 'begun' ? begun.resolve() : job.report(news),
      )
      .finally(async () => {
        await thread.stop();
        this.#runs.delete(run);
      });
    const run = { job, cause, ended, begun: Promise.race([begun.promise, ended]) };
    this.#runs.add(run);
    return run;
  }
}
