import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { Backup } from '../../shared/backups.ts';
import type { Output } from '../../shared/commands/index.ts';
import { UserError } from '../../shared/errors.ts';
import { call } from './api.ts';
import type { AppStore } from './AppStore.ts';
import type { Bookmark } from './bookmark.ts';
import { Job } from './Job.ts';

/** One project's backups, while their dialog is open. */
export class BackupsStore {
  readonly job = new Job();
  readonly path: string;
  /** Why the project could not be opened. */
  readonly damage: string | undefined;
  list: Output<'backups.list'> | null = null;
  /** The one that waits to be confirmed. */
  chosen: Backup | null = null;
  restored: (Output<'backups.restore'> & { backup: Backup }) | null = null;
  readonly #app: AppStore;
  /** Where the user was when the project was closed for a restore. */
  #left: Bookmark | undefined;

  constructor(app: AppStore, path: string, damage?: string) {
    this.#app = app;
    this.path = path;
    this.damage = damage;
    makeAutoObservable(
      this,
      { job: false, list: observableRef, chosen: observableRef, restored: observableRef },
      { autoBind: true },
    );
  }

  /** Undefined unless `error` says that the project cannot be read, and it has backups. */
  static async toRecover(app: AppStore, path: string, error: unknown): Promise<BackupsStore | undefined> {
    if (!(error instanceof UserError) || !['damaged', 'not-a-project'].includes(error.code)) return undefined;
    const store = new BackupsStore(app, path, error.message);
    await store.load();
    return store.list?.backups.length ? store : undefined;
  }

  async load(): Promise<void> {
    try {
      const list = await call('backups.list', { path: this.path });
      runInAction(() => (this.list = list));
    } catch (error) {
      this.job.fail(error);
    }
  }

  async backUp(): Promise<void> {
    await this.#app.session?.settled();
    await this.job.run('Backing up', 'backups.make', {}, { project: this.path });
    await this.load();
  }

  choose(backup: Backup | null): void {
    this.chosen = backup;
    this.job.clear();
  }

  async restore(backup: Backup): Promise<void> {
    const { path } = this;
    const { bookmark } = this.#app;
    if (bookmark?.path === path) {
      this.#left = bookmark;
      await this.#app.closeProject();
    }
    const result = await this.job.run('Restoring', 'backups.restore', { path, id: backup.id }, { project: path });
    if (result) runInAction(() => (this.restored = { ...result, backup }));
    else await this.load();
  }

  close(): void {
    // A restore may be past the point where it can be cancelled, so its result is waited for.
    if (this.job.running) return this.job.cancel();
    this.#app.showBackups(null);
    if (this.restored || this.#left) void this.#app.open(this.path, this.#left);
  }
}
