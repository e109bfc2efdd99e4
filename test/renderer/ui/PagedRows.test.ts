import { expect, test } from 'vitest';
import { PagedRows } from '../../../renderer/ui/PagedRows.ts';

/** A list of 1,000 rows, whose requests are answered when the test says so. */
function list() {
  const requests: { offset: number; answer: (label?: string) => void }[] = [];
  const rows = new PagedRows<string>(
    ({ offset, limit }) =>
      new Promise((resolve) => {
        const page = (label: string) => Array.from({ length: limit }, (_, index) => `${label} ${offset + index}`);
        requests.push({ offset, answer: (label) => resolve(label ? { total: 1000, rows: page(label) } : undefined) });
      }),
  );
  async function answered(work: Promise<void>, label?: string) {
    const waiting = requests.splice(0);
    for (const { answer } of waiting) answer(label);
    await work;
    return waiting.map(({ offset }) => offset);
  }
  return { rows, requests, answered };
}

test('fetches only the pages in view, and each once', async () => {
  const { rows, answered } = list();
  expect(rows.total).toBeUndefined();
  expect(await answered(rows.show(290, 300), 'row')).toEqual([200, 300]);
  expect([rows.total, rows.at(299), rows.at(300), rows.at(0)]).toEqual([1000, 'row 299', 'row 300', undefined]);
  expect(await answered(rows.show(310, 399), 'row')).toEqual([]);
});

test('keeps the old rows until the new ones come, then forgets those out of view', async () => {
  const { rows, answered } = list();
  await answered(rows.show(0, 10), 'old');
  await answered(rows.show(500, 510), 'old');
  const reloading = rows.reload();
  expect(rows.at(500)).toBe('old 500');
  expect(await answered(reloading, 'new')).toEqual([500]);
  expect([rows.at(500), rows.at(0)]).toEqual(['new 500', undefined]);
});

test('ignores an answer that a reload has overtaken', async () => {
  const { rows, requests, answered } = list();
  const slow = rows.show(0, 10);
  const overtaken = requests.pop()!;
  await answered(rows.reload(), 'new');
  overtaken.answer('old');
  await slow;
  expect(rows.at(0)).toBe('new 0');
});

test('asks again for a page that failed', async () => {
  const { rows, answered } = list();
  await answered(rows.show(0, 10));
  expect(rows.at(0)).toBeUndefined();
  await answered(rows.show(0, 10), 'row');
  expect(rows.at(0)).toBe('row 0');
});
