import { expect, test } from 'vitest';
import { onlyOnce } from '../../../electron/hosts/onlyOnce.ts';

test('small replies are kept through many other calls, and large ones do not pile up', async () => {
  const carriedOut = [];
  const answer = onlyOnce(async ({ id, input }) => {
    carriedOut.push(id);
    return { ok: true, value: 'x'.repeat(input) };
  });
  const send = (id, input = 100) => answer({ command: 'any', id, input });
  const times = (id) => carriedOut.filter((other) => other === id).length;

  await send('undo');
  for (let i = 0; i < 500; i++) await send(`read ${i}`);
  await send('undo');
  expect(times('undo')).toBe(1);

  for (const id of ['report', 'report', 'later report', 'report']) await send(id, 5_000_000);
  expect(times('report')).toBe(2);
});
