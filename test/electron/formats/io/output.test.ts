import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { writeWhole } from '../../../../electron/formats/io/output.ts';
import { file } from '../files.ts';

test('a failure leaves the earlier file, and nothing else', async () => {
  const path = file('out', 'before');
  const writing = writeWhole(path, async (output) => {
    for (const suffix of ['', '.fr']) await (await output.open(suffix))('after');
    throw new Error('stopped');
  });
  await expect(writing).rejects.toThrow('stopped');
  expect(readdirSync(dirname(path))).toEqual(['out']);
  expect(readFileSync(path, 'utf8')).toBe('before');
});

test('a project is never overwritten, whatever its name', async () => {
  const path = file('work.db', 'SQLite format 3\0 and the rest');
  await expect(writeWhole(path, async (output) => void (await output.open()))).rejects.toThrow(/is a project/);
  expect(readFileSync(path, 'utf8')).toContain('the rest');
});

test('a missing folder is named', async () => {
  const path = join(file('nowhere'), 'out.tsv');
  await expect(writeWhole(path, async (output) => void (await output.open()))).rejects.toThrow(`Cannot write ${path}`);
});
