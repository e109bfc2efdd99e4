import { expect, test } from 'vitest';
import { surplus } from '../../../../electron/project/backups/rotation.ts';

const MINUTE = 60_000;
const DAY = 24 * 60 * MINUTE;
const START = Date.UTC(2026, 0, 1);

/** Backs up every ten minutes for eight hours a day, rotating each time. `note(n)` describes the n-th. */
function afterWorking(days, note, bytes = 2 ** 20, backups = [], from = 0) {
  for (let n = from * 48; n < (from + days) * 48; n++) {
    const at = START + Math.floor(n / 48) * DAY + (n % 48) * 10 * MINUTE;
    const all = [{ id: n, at, bytes, note: { reason: 'periodic', ...note(n) } }, ...backups];
    const gone = surplus(all);
    backups = all.filter((backup) => !gone.includes(backup));
  }
  return backups;
}

const ids = (backups) => backups.map(({ id }) => id);

test('months of work leave the last few, one for each recent day, and one for each recent week', () => {
  const backups = afterWorking(100, (n) => ({ work: n }));
  const ages = backups.map(({ at }) => backups[0].at - at);
  expect(ages.slice(0, 4)).toEqual([0, 10, 20, 30].map((minutes) => minutes * MINUTE));
  expect(ages).toEqual(expect.arrayContaining([60 * MINUTE, ...[1, 2, 3, 4, 5, 6].map((days) => days * DAY)]));
  expect(ages.at(-1)).toBeGreaterThan(42 * DAY);
  expect(backups.length).toBeLessThanOrEqual(21);
});

test('a long pause clears nothing out', () => {
  const before = afterWorking(7, (n) => ({ work: n }));
  const after = afterWorking(1, (n) => ({ work: n }), 2 ** 20, before, 400);
  expect(ids(after)).toEqual(expect.arrayContaining([2, 3, 4, 5, 6, 7].map((day) => day * 48 - 1)));
});

test('automatic backups do not push out one from before an import, nor one that was asked for', () => {
  const reasons = { 3: 'import', 9: 'manual', 14: 'migration' };
  const backups = afterWorking(100, (n) => ({ work: n, reason: reasons[n] ?? 'periodic' }));
  expect(ids(backups).slice(-3)).toEqual([14, 9, 3]);
});

test.each([
  ['stays empty', () => 0],
  ['outgrows what it lost', (n) => n - 500],
])('the last backup before a project was emptied is kept, if it then %s', (_, work) => {
  expect(ids(afterWorking(100, (n) => ({ work: n < 500 ? n : work(n) })))).toContain(499);
});

test('a large project keeps within 2 GB, and a huge one keeps three: the newest, the fullest and the last import', () => {
  expect(afterWorking(30, (n) => ({ work: n }), 200 * 2 ** 20)).toHaveLength(10);
  const note = (n) => ({ work: n <= 100 ? n : 0, reason: n === 700 ? 'import' : 'periodic' });
  expect(ids(afterWorking(30, note, 2 ** 30))).toEqual([30 * 48 - 1, 700, 100]);
});
