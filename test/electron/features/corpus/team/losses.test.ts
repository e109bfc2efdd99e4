import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { jsonl } from '../../../formats/files.ts';
import { MAIN } from '../../../hosts/server.ts';
import { openTestProject } from '../../../testProject.ts';

const PAIRS = Array.from({ length: 12 }, (_, i) => [`lien ${i}`, `gage ${i}`]);
const DONE = { status: 'done', terms: [{ source: 'lien', target: 'gage' }] };
const OPEN = { status: 'open', terms: [] };
const fileOf = (workIn) => jsonl(PAIRS.map(([source, target], i) => ({ source, target, ...workIn(i) })));

/** A project in which C has finished every pair. */
async function study() {
  const lead = openTestProject(PAIRS);
  const take = (file, options = {}) => lead.call('corpus.import', { files: [file], annotator: 'C', ...options });
  await take(fileOf(() => DONE));
  const terms = async () => (await Promise.all(PAIRS.map((_, i) => lead.as('C').marked(i + 1)))).flat().length;
  return { lead, take, terms };
}

test.each([
  ['text only', () => ({})],
  ['not begun', () => OPEN],
  ['one pair skipped', (i) => (i === 0 ? { status: 'skipped' } : OPEN)],
  ['one note', (i) => (i === 0 ? { note: 'ask' } : OPEN)],
])('a file without terms removes none: %s', async (_, workIn) => {
  const { take, terms } = await study();
  await take(fileOf(workIn), { force: true });
  expect(await terms()).toBe(12);
});

test('a change of mind is taken, but a file that only empties pairs is not', async () => {
  const { take, terms } = await study();
  await expect(take(fileOf((i) => (i < 2 ? { terms: [] } : {})))).rejects.toThrow(/removes 2 terms/);
  expect(await terms()).toBe(12);
  await take(fileOf((i) => (i < 2 ? { terms: [] } : DONE)));
  expect(await terms()).toBe(10);
});

test('a colleague’s file without their name does not replace the work that is there', async () => {
  const { lead, take, terms } = await study();
  const theirs = fileOf((i) => ({ terms: [{ source: `lien ${i}`, target: `gage ${i}` }] }));
  await expect(lead.as('C').call('corpus.import', { files: [theirs] })).rejects.toThrow(/12 terms in the work of C/);
  expect(await lead.as('C').marked(1)).toEqual(['lien=gage']);
  await take(theirs);
  expect([await lead.as('C').marked(1), await terms()]).toEqual([['lien 0=gage 0'], 12]);
});

test('the command line stops at an older export before it changes anything', async () => {
  const { lead, terms } = await study();
  const args = [MAIN, 'import', lead.path, fileOf((i) => (i === 0 ? DONE : OPEN)), '--annotator', 'C'];
  const refused = spawnSync(process.execPath, args, { encoding: 'utf8' });
  expect(refused).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/Nothing was imported.*11 terms.*--force/),
  });
  expect(await terms()).toBe(12);
  expect(spawnSync(process.execPath, [...args, '--force']).status).toBe(0);
  expect(await terms()).toBe(1);
}, 30_000);
