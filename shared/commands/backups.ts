import { z } from 'zod';
import type { Backup } from '../backups.ts';
import { handledBy, nothing, path, takes } from './declare.ts';

/** Those that take the project's `path` do not open it, since it may be damaged. */
export const backupCommands = handledBy('backups', {
  /** Newest first. */
  'backups.list': takes(z.object({ path })).gives<{ folder: string; backups: Backup[]; ofOtherProjects: number }>(),
  'backups.make': takes(nothing).gives<null>(),
  /** Leaves the project closed. Its present state becomes a backup, or if it is damaged, is moved to `setAside`. */
  'backups.restore': takes(z.object({ path, id: z.string() })).gives<{ setAside: string | null }>(),
  /** Why the last automatic backup failed, if nobody has been told yet. */
  'backups.failure': takes(z.object({ path })).gives<string | null>(),
});
