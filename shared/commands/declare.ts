import { z } from 'zod';
import type { BackupCause } from '../backups.ts';
import { canonicalLanguage } from '../text/languages.ts';

/**
 * A worker with a read-only connection, one for each project and name. It runs one command at a time, on a snapshot,
 * and may keep what it has worked out. A command in `once` gets a worker that ends with it, and so frees its memory.
 * So does one in `apart`, which has no project.
 */
export type BackgroundThread =
  | 'apart'
  | 'checkup'
  | 'encoder'
  | 'evaluation'
  | 'finding'
  | 'gold'
  | 'learning'
  | 'memory'
  | 'metrics'
  | 'once'
  | 'reports'
  | 'review';

/** These mostly run unasked, or while the user works on, so they yield the processor to key presses. */
export const LOW_PRIORITY: readonly BackgroundThread[] = ['apart', 'checkup', 'encoder', 'learning', 'once'];

/** What a backup policy may ask of the project. */
interface ProjectNames {
  outputs: { systems(): { id: number; name: string }[] };
}

export interface Declaration<Input extends z.ZodType = z.ZodType, Output = unknown> {
  input: Input;
  /** Carries the type only. */
  output?: Output;
  /** For a command that undo cannot take back: what the backup before it is for, or undefined if it needs none. */
  backup?(input: z.output<Input>, project: ProjectNames): BackupCause | undefined;
}

/** `takes(schema).gives<Output>()` declares one command. */
export function takes<Input extends z.ZodType>(
  input: Input,
  policy?: Pick<Declaration<Input>, 'backup'>,
): { gives: <Output>() => Declaration<Input, Output> } {
  return { gives: () => ({ input, ...policy }) };
}

type Handled<Commands, Module, Thread> = {
  [Name in keyof Commands]: Commands[Name] & { module: Module; thread: Thread };
};

/** Commands that only read. `electron/engine/routes.ts` gives the file of the `module` that must handle them. */
export function handledInBackground<Module extends string, Commands extends object>(
  module: Module,
  thread: BackgroundThread,
  commands: Commands,
): Handled<Commands, Module, BackgroundThread> {
  return Object.fromEntries(
    Object.entries(commands).map(([name, rest]) => [name, { ...rest, module, thread }]),
  ) as never;
}

/** The same for the engine's own thread, which alone can write. */
export function handledBy<Module extends string, Commands extends object>(
  module: Module,
  commands: Commands,
): Handled<Commands, Module, undefined> {
  return Object.fromEntries(Object.entries(commands).map(([name, rest]) => [name, { ...rest, module }])) as never;
}

export function sided<T extends z.ZodType>(schema: T): z.ZodObject<{ source: T; target: T }> {
  return z.object({ source: schema, target: schema });
}

export const nothing = z.object({});
export const side = z.enum(['source', 'target']);
export const pairNo = z.int().min(1);
/** A file to read or to write. The engine keeps a command's outputs from replacing any other `path` in its input. */
export const path = z.string().min(1);
export const personName = z.string().trim().min(1).max(100);
export const place = sided(
  z
    .array(z.tuple([z.int().min(0), z.int().min(0)]))
    .min(1)
    .nullable(),
);
export const language = z.string().transform((tag, context) => {
  const canonical = canonicalLanguage(tag);
  if (!canonical) context.addIssue(`"${tag}" is not a language tag such as en, hi or pt-BR`);
  return canonical ?? z.NEVER;
});
export const paging = { offset: z.int().min(0).default(0), limit: z.int().min(0).max(1000).default(100) };

export interface Page<Row> {
  total: number;
  rows: Row[];
}
