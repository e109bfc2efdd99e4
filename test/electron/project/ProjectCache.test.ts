import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createProjectFile } from '../../../electron/project/file.ts';
import { Project } from '../../../electron/project/Project.ts';
import { ProjectCache } from '../../../electron/project/ProjectCache.ts';
import { scratchFolder } from '../testProject.ts';

function newProject() {
  const path = join(scratchFolder(), 'cached.termloom');
  createProjectFile(path, { languages: { source: 'en', target: 'fr' }, tokenizer: 'unicode' });
  const project = new Project(path);
  onTestFinished(() => project.close());
  return project;
}

test('a value lasts until its stamp changes, apart for each project and key', () => {
  const [one, other] = [newProject(), newProject()];
  const cache = new ProjectCache();
  expect(cache.get(one, { stamp: 'a' }, () => 1)).toBe(1);
  expect(cache.get(other, { stamp: 'a' }, () => 2)).toBe(2);
  expect(cache.get(one, { stamp: 'a', key: 7 }, () => 3)).toBe(3);
  expect(cache.get(one, { stamp: 'a' }, () => 4)).toBe(1);
  expect(cache.get(one, { stamp: 'b' }, (stale) => stale + 10)).toBe(11);
});

test('work that failed is tried again', async () => {
  const one = newProject();
  const cache = new ProjectCache();
  await expect(cache.get(one, {}, () => Promise.reject(new Error('cancelled')))).rejects.toThrow('cancelled');
  expect(await cache.get(one, {}, async () => 'done')).toBe('done');
});

test('a value is forgotten when the pairs are divided anew, unless it outlasts that', () => {
  const project = newProject();
  const caches = [new ProjectCache(), new ProjectCache({ outlastsLayout: true })];
  for (const cache of caches) cache.get(project, {}, () => 'old');
  const whole = { pair: { id: '1', source: 'lien', target: 'gage' }, work: [], rulings: [], outputs: [], judged: [] };
  project.renumbering(() => project.layout.replace(1, 0, [whole]));
  expect(caches.map((cache) => cache.get(project, {}, (stale) => stale ?? 'new'))).toEqual(['new', 'old']);
});
