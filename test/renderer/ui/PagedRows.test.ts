import { expect, test } from 'vitest';
import { PagedRows } from '../../../renderer/ui/PagedRows.ts';

/** A list whose rows are a label and a number. The test may change `source` at any time. */
function list() {
  const source = { label: 'old', total: 1000, failing: false, onRequest: () => {} };
  const asked: number[] = [];
  const rows = new PagedRows<string>(async ({ offset, limit }) => {
    const { label, total, failing } = source;
    asked.push(offset);
    await Promise.resolve().then(source.onRequest);
    const length = Math.max(0, Math.min(limit, total - offset));
    return failing ? undefined : { total, rows: Array.from({ length }, (_, index) => `${label} ${offset + index}`) };
  });
  return { rows, source, asked };
}

test('fetches only the pages in view and the active row’s, and each once', async () => {
  const { rows, asked } = list();
  expect(rows.total).toBeUndefined();
  await rows.show(290, 300);
  await rows.show(310, 399);
  expect(asked.toSorted((a, b) => a - b)).toEqual([0, 200, 300]);
  expect([rows.total, rows.at(299), rows.at(300), rows.at(100)]).toEqual([1000, 'old 299', 'old 300', undefined]);
});

test('a quick scroll fetches where it stops, not what it passes', async () => {
  const { rows, asked } = list();
  await rows.show(0, 10);
  await Promise.all([200, 400, 600].map((first) => rows.show(first, first + 10)));
  expect(asked).toEqual([0, 600]);
});

test('keeps the old rows until the new ones come, then forgets those out of view', async () => {
  const { rows, source } = list();
  await rows.show(200, 210);
  await rows.show(500, 510);
  source.label = 'new';
  const reloading = rows.reload();
  expect(rows.at(500)).toBe('old 500');
  await reloading;
  expect([rows.at(500), rows.at(200)]).toEqual(['new 500', undefined]);
});

test('ignores an answer that a reload has overtaken', async () => {
  const { rows, source } = list();
  source.onRequest = () => {
    Object.assign(source, { label: 'new', onRequest: () => {} });
    void rows.reload();
  };
  await rows.show(0, 10);
  expect(rows.at(0)).not.toBe('old 0');
  expect(await rows.settled()).toBe('new 0');
});

test('asks again for a page that failed', async () => {
  const { rows, source } = list();
  source.failing = true;
  await rows.show(0, 10);
  expect(rows.at(0)).toBeUndefined();
  source.failing = false;
  await rows.show(0, 10);
  expect(rows.at(0)).toBe('old 0');
});

test('the active row stays within a list that has shrunk', async () => {
  const { rows, source } = list();
  await rows.show(0, 10);
  rows.goTo(50);
  source.total = 20;
  await rows.reload();
  expect(rows.current).toBe('old 19');
});
