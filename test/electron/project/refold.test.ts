import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { engineIn } from '../../fixtures/projects/open.ts';
import { scratchFolder } from '../testProject.ts';

/** See makeFolding.ts for what it holds. */
function opened() {
  const { path, as, close } = engineIn(scratchFolder());
  writeFileSync(
    path,
    gunzipSync(readFileSync(join(import.meta.dirname, '../../fixtures/projects/1-folding.termloom.gz'))),
  );
  onTestFinished(close);
  const call = as('a');
  const entries = async (search = '') => (await call('termbank.list', { search, sort: 'source' })).rows;
  return { call, entries };
}

test('entries that now fold together become one, with all that each had', async () => {
  const { call, entries } = opened();
  const [citizen, court, meeting, limit, ...others] = await entries();
  expect(others).toEqual([]);
  expect(citizen.note).toBe('With a comma.\nWith a cedilla.');
  expect(citizen.variants.target.map(({ text }) => text)).toEqual(['locuitor', 'cetăţean', 'supus']);
  expect(court.note).toBe('First.\nSecond.');
  expect(meeting).toMatchObject({
    marks: 2,
    variants: { target: [{ text: 'reuniune', count: 1 }] },
    rejectedVariants: { target: ['întrunire'] },
  });
  expect(limit).toMatchObject({ marks: 2, state: 'rejected' });
  const { rows } = await call('termbank.occurrences', { wording: { source: 'meeting', target: 'ședință' } });
  expect(rows.map(({ pair }) => pair.no)).toEqual([1, 2]);
  expect((await call('pair.concordance', { side: 'target', text: 'ședință' })).total).toBe(3);
});

test('their history is undone and redone one action at a time', async () => {
  const { call, entries } = opened();
  const states = [];
  await call('history.redo');
  while ((await call('history.state')).undo) {
    states.push(await entries());
    await call('history.undo');
  }
  expect(new Set(states.map((state) => JSON.stringify(state))).size).toBe(5);
  expect(states.at(-1)[0].note).toBe('With a comma.');
  expect(await entries('citizen')).toEqual([]);
  for (const state of states.toReversed()) {
    await call('history.redo');
    expect(await entries()).toEqual(state);
  }
});
