import { mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { z } from 'zod';
import { preferences } from '../../../shared/commands/project.ts';

const schema = z.object({
  preferences: preferences.catch(preferences.parse({})),
  recent: z.array(z.object({ path: z.string(), openedAt: z.number() })).catch([]),
});
export type UserSettings = z.output<typeof schema>;

const FILE = 'settings.json';

/** A missing or spoilt file gives the defaults: it holds nobody's work. */
export function readUserSettings(folder: string): UserSettings {
  try {
    return schema.parse(JSON.parse(readFileSync(join(folder, FILE), 'utf8')));
  } catch {
    return schema.parse({});
  }
}

export function changeUserSettings(folder: string, change: (settings: UserSettings) => Partial<UserSettings>): void {
  const settings = readUserSettings(folder);
  const draft = join(folder, `${FILE}.${process.pid}.tmp`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(draft, JSON.stringify({ ...settings, ...change(settings) }, null, 2));
  renameSync(draft, join(folder, FILE));
}
