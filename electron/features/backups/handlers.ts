import { existsSync } from 'node:fs';
import { UserError } from '../../../shared/errors.ts';
import { backupFolder, listBackups } from '../../project/backups/folder.ts';
import { backupsOf } from '../../project/backups/list.ts';
import type { Handlers } from '../context.ts';

export const handlers: Handlers<'backups'> = {
  'backups.list'({ path: named }, { paths }) {
    const path = paths.project(named);
    const backups = backupsOf(path);
    if (backups.length === 0 && !existsSync(path)) throw new UserError('not-found', `${path} does not exist.`);
    return {
      folder: backupFolder(path),
      backups,
      ofOtherProjects: Math.max(0, listBackups(path).length - backups.length),
    };
  },

  async 'backups.make'(_, context) {
    await context.aside(context.backups.makeNow());
    return null;
  },

  async 'backups.restore'({ path: named, id }, context) {
    const path = context.paths.project(named);
    const { restoreBackup } = await import('../../project/backups/restore.ts');
    await context.close(path);
    const setAside = await restoreBackup(path, id, context.progress);
    // A log left behind means that the disk was full. Reopen the project, so that closing it reports this.
    if (existsSync(`${path}-wal`)) context.open(path);
    return { setAside };
  },

  'backups.failure': ({ path }, { backups, paths }) => backups.takeFailure(paths.project(path)),
};
