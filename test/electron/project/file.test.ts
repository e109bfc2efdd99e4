import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { createProjectFile } from '../../../electron/project/file.ts';
import { Project } from '../../../electron/project/Project.ts';
import { openTestProject } from '../testProject.ts';

async function closedProject() {
  const app = openTestProject(
    Array.from({ length: 300 }, (_, i) => [`a lien ${i}`, `un gage ${i}`]),
    { threads: true },
  );
  await app.finish(1, ['lien', 'gage']);
  await app.call('checkup.count');
  await app.close();
  return app;
}

const rewrite = (change) => (path) => writeFileSync(path, change(readFileSync(path)));
const pragma = (text) => (path) => new Database(path).exec(`PRAGMA ${text}`).close();

test('after a clean close a project is a single file', async () => {
  expect(readdirSync((await closedProject()).folder)).toEqual(['test.termloom']);
});

test.each([
  ['cut in half', 'damaged', rewrite((bytes) => bytes.subarray(0, bytes.length / 2))],
  ['cut to its first bytes', 'damaged', rewrite((bytes) => bytes.subarray(0, 40))],
  ['emptied', 'damaged', rewrite(() => '')],
  ['overwritten in the middle', 'damaged', rewrite((bytes) => bytes.fill(7, 8192, 40_000))],
  ['replaced by text', 'not-a-project', rewrite(() => 'lien\tgage\n')],
  ['of another program', 'not-a-project', pragma('application_id = 5')],
  ['of a newer version', 'newer-version', pragma('user_version = 99')],
])('a project that is %s is refused as %s, and left untouched', async (_, code, spoil) => {
  const { path, folder } = await closedProject();
  spoil(path);
  const bytes = readFileSync(path);
  expect(() => new Project(path)).toThrow(expect.objectContaining({ code, message: expect.stringContaining(path) }));
  expect(readFileSync(path).equals(bytes)).toBe(true);
  expect(readdirSync(folder)).toEqual(['test.termloom']);
});

test('a new project never replaces a file', async () => {
  const { path } = await closedProject();
  const bytes = readFileSync(path);
  expect(() => createProjectFile(path, { languages: { source: 'en', target: 'de' }, tokenizer: 'unicode' })).toThrow(
    /exists/,
  );
  expect(readFileSync(path).equals(bytes)).toBe(true);
});
