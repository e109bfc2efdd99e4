import type { BackgroundThread } from '../../shared/commands/declare.ts';
import type { UserError } from '../../shared/errors.ts';
import type { JobProgress } from '../../shared/protocol.ts';
import { remembered } from '../../shared/remembering.ts';
import type { EngineOptions } from '../features/options.ts';
import { Project } from '../project/Project.ts';
import type { BackgroundData, BackgroundRequest } from './backgroundWorker.ts';
import { Backups } from './Backups.ts';
import type { Job } from './jobs/Job.ts';
import { Thread, workerBeside } from './jobs/Thread.ts';
import { fromReply } from './replies.ts';
import type { RoutedCommand } from './routes.ts';

type Worker = Thread<BackgroundRequest, JobProgress>;

async function end(thread: Worker): Promise<void> {
  if (thread.started) await thread.ask('close');
  await thread.stop();
}

/** A project's writing connection, and the workers that read it. */
export class OpenProject {
  readonly project: Project;
  readonly backups: Backups;
  readonly #data: Omit<BackgroundData, 'name'>;
  readonly #workers = new Map<BackgroundThread | symbol, Worker>();
  readonly #jobs = new Set<Job>();

  constructor(path: string, options: EngineOptions, onBackupFailure: (message: string | undefined) => void) {
    this.project = new Project(path);
    this.backups = new Backups(this.project, onBackupFailure);
    this.#data = { path, file: this.project.file, options };
  }

  get isBusyInBackground(): boolean {
    return this.#jobs.size > 0;
  }

  async runInBackground(
    name: BackgroundThread,
    call: { command: RoutedCommand; input: unknown; annotator: string | undefined },
    job: Job,
  ): Promise<unknown> {
    const key = name === 'once' ? Symbol(name) : name;
    const thread = remembered(
      this.#workers,
      key,
      () => new Thread(workerBeside(import.meta.url, 'backgroundWorker'), { ...this.#data, name }),
    );
    this.#jobs.add(job);
    const reply = await thread.ask({ ...call, flag: job.flag }, job.report);
    this.#jobs.delete(job);
    if (name === 'once') {
      await end(thread);
      this.#workers.delete(key);
    }
    return fromReply(reply);
  }

  /** The writer closes last: only it can fold the log into the file, and not past a reader. Gives why it could not. */
  async close(): Promise<UserError | undefined> {
    for (const job of this.#jobs) job.cancel();
    await this.backups.stop();
    await Promise.all([...this.#workers.values()].map(end));
    const failure = this.project.foldLog();
    this.project.close();
    return failure;
  }
}
