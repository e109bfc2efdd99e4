import Database from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { Sql } from '../../../electron/project/Sql.ts';
import { openTestProject } from '../testProject.ts';

/** The queries that opening the middle pair runs, with how many rows each gave and how SQLite finds them. */
async function workOfOpening(size) {
  const pairs = Array.from({ length: size }, (_, i) => [`loan number ${i}`, `prêt numéro ${i}`]);
  const app = openTestProject(pairs, { glossary: [['loan', 'prêt']] });
  await app.open(1);
  const spies = ['run', 'row', 'rows', 'value', 'values'].map((method) => vi.spyOn(Sql.prototype, method));
  expect(await app.suggested(size / 2)).toEqual(['loan=prêt']);
  const database = new Database(app.path, { readonly: true });
  onTestFinished(() => database.close());
  const work = spies.flatMap(({ mock }) =>
    mock.calls.map(([sql, ...parameters], i) => ({
      sql,
      rows: [mock.results[i].value].flat().length,
      plan: database
        .prepare(`EXPLAIN QUERY PLAN ${sql}`)
        .all(...parameters)
        .map(({ detail }) => detail),
    })),
  );
  vi.restoreAllMocks();
  return work;
}

test('opening a pair reads as much in a large project as in a small one, and walks no table that grows', async () => {
  const [small, large] = [await workOfOpening(10), await workOfOpening(5000)];
  expect(large).toEqual(small);
  const steps = large.flatMap(({ plan }) => plan);
  expect(steps).toContainEqual(expect.stringMatching(/^SEARCH pairs/));
  expect(steps.filter((step) => /^SCAN (?!annotators|CONSTANT|\(subquery)/.test(step))).toEqual([]);
});
