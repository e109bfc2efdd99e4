import { expect, test } from 'vitest';
import { ProjectCache } from '../../../electron/project/ProjectCache.ts';

const [one, other] = [{}, {}];

test('a value lasts until its stamp changes, apart for each project and key', () => {
  const cache = new ProjectCache();
  expect(cache.get(one, { stamp: 'a' }, () => 1)).toBe(1);
  expect(cache.get(other, { stamp: 'a' }, () => 2)).toBe(2);
  expect(cache.get(one, { stamp: 'a', key: 7 }, () => 3)).toBe(3);
  expect(cache.get(one, { stamp: 'a' }, () => 4)).toBe(1);
  expect(cache.get(one, { stamp: 'b' }, (stale) => stale + 10)).toBe(11);
});

test('work that failed is tried again', async () => {
  const cache = new ProjectCache();
  await expect(cache.get(one, {}, () => Promise.reject(new Error('cancelled')))).rejects.toThrow('cancelled');
  expect(await cache.get(one, {}, async () => 'done')).toBe('done');
});
