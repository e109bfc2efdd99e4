import { fileName } from './text/fileName.ts';
import { plural } from './text/plural.ts';

export const REASONS = [
  'periodic',
  'manual',
  'migration',
  'restore',
  'import',
  'glossary',
  'mining',
  'removal',
] as const;

export interface BackupCause {
  reason: (typeof REASONS)[number];
  /** The file that was imported, or the thing that was removed. */
  subject?: string | undefined;
}

export function importing(...files: string[]): BackupCause {
  return { reason: 'import', subject: files.map(fileName).join(', ') };
}

export function removing(subject: string): BackupCause {
  return { reason: 'removal', subject };
}

/** What is noted beside each backup, so that a list of them opens none. */
export interface BackupNote extends BackupCause {
  pairs: number;
  /** `done` counts finished sentence pairs. */
  annotators: { name: string; done: number }[];
  /** How many settled pairs, marks, rulings, judgements and annotators' own entries it holds. */
  work: number;
  /** The same for two states of a project only if they hold the same work. */
  fingerprint: string;
}

export interface Backup {
  /** Its file's name, without the extension. */
  id: string;
  /** Milliseconds since 1970. */
  at: number;
  bytes: number;
  /** Null if the note is lost. The backup can still be restored. */
  note: BackupNote | null;
}

export function describeCause({ note }: Backup): string {
  if (!note) return 'Backup';
  return {
    periodic: 'Automatic',
    manual: 'Made on request',
    migration: 'Before the update to a newer Termloom',
    restore: 'Before a backup was restored',
    import: `Before importing ${note.subject}`,
    glossary: `Before importing the glossary ${note.subject}`,
    mining: 'Before mining a glossary',
    removal: `Before removing ${note.subject}`,
  }[note.reason];
}

export function describeOthers(count: number, folder: string): string {
  return `${folder} also holds ${plural(count, 'backup')} of another project that had this name. Termloom leaves those alone. Each is a project that you can copy out.`;
}

/** Such as "Annotator A: 120, Annotator B: 85 (of 2,000)". */
export function describeWork({ note }: Backup): string {
  if (!note) return 'unknown';
  const workers = note.annotators.filter(({ done }) => done > 0);
  const done = workers.map((worker) => `${worker.name}: ${worker.done.toLocaleString('en')}`).join(', ');
  return `${done || 'none'} (of ${note.pairs.toLocaleString('en')})`;
}
