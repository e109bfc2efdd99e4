import Database from 'better-sqlite3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { openTestProject } from '../testProject.ts';

const STATUSES = ['open', 'done', 'skipped', 'rejected'];
const pairsOf = (length) => Array.from({ length }, (_, i) => [`${i % 3 ? 'loan' : 'fee'} ${i}`, `prêt ${i}`]);

test('counts, pages and the next open pair agree with a plain list of statuses', async () => {
  const runs = fc.array(fc.tuple(fc.constantFrom('untouched', ...STATUSES), fc.integer({ min: 1, max: 9 })), {
    minLength: 1,
  });
  for (const sample of fc.sample(runs, { seed: 9, numRuns: 10 })) {
    const statuses = sample.flatMap(([status, length]) => Array(length).fill(status));
    const app = openTestProject(pairsOf(statuses.length));
    for (const [i, status] of statuses.entries()) {
      if (status === 'open') await app.edit(i + 1, { type: 'note', note: 'later' });
      else if (status !== 'untouched') await app.edit(i + 1, { type: 'status', status });
    }
    const having = (wanted) =>
      statuses.flatMap((status, i) => (status.replace('untouched', 'open') === wanted ? i + 1 : []));
    for (const status of STATUSES) {
      for (const [search, numbers] of [
        ['', having(status)],
        ['loa', having(status).filter((no) => no % 3 !== 1)],
      ]) {
        for (let offset = 0; offset <= numbers.length; offset++) {
          const { total, rows, counts } = await app.call('pair.list', { status, search, offset, limit: 4 });
          expect([total, counts[status]]).toEqual([numbers.length, having(status).length]);
          expect(rows.map(({ no }) => no)).toEqual(numbers.slice(offset, offset + 4));
        }
      }
    }
    for (let no = 1; no <= statuses.length && having('open').length > 0; no++) {
      const { pair } = await app.call('pair.open', { at: { nextOpenAfter: no } });
      expect(pair.no).toBe(having('open').find((open) => open > no) ?? having('open')[0]);
    }
  }
});

test('the counts follow a Termloom that does not keep them', async () => {
  const app = openTestProject(pairsOf(3));
  await app.finish(1);
  const database = new Database(app.path);
  database.exec(`UPDATE annotations SET status = 'skipped', revision = revision + 1`);
  database.close();
  expect((await app.finish(2)).counts).toEqual({ total: 3, done: 1, skipped: 1, rejected: 0, open: 1 });
});

test('finishing can go on to the next open pair, which is then the one to come back to', async () => {
  const app = openTestProject(pairsOf(3));
  await app.finish(2);
  const { revision } = await app.open(1);
  const edits = [{ type: 'status', status: 'done' }];
  expect(await app.call('pair.edit', { no: 1, revision, edits, advance: true })).toMatchObject({
    pair: { no: 3 },
    counts: { done: 2 },
  });
  await app.call('pair.prepare', { after: 3 });
  await app.restart();
  expect((await app.call('pair.open', { at: 'resume' })).pair.no).toBe(3);
});

test('a concordance too long to verify has the finished pairs first, and leaves out the one in view', async () => {
  const app = openTestProject(pairsOf(3100));
  for (const no of [3000, 7]) await app.finish(no);
  const page = async (offset) => {
    const { total, rows } = await app.call('pair.concordance', {
      side: 'target',
      text: 'prêt',
      except: 2,
      offset,
      limit: 4,
    });
    return [total, ...rows.map(({ pair }) => pair.no)];
  };
  expect(await page(0)).toEqual([3099, 7, 3000, 1, 3]);
  expect(await page(4)).toEqual([3099, 4, 5, 6, 8]);
});
