import fc from 'fast-check';
import { expect } from 'vitest';
import { UserError } from '../../../shared/errors.ts';
import { file } from './files.ts';

/** Cuts, repeats and inserts bytes at random. The reader must read the file, or refuse it by name. */
export async function expectResultOrRefusal(name, text, read) {
  const insert = fc.constantFrom('', '"', '\\', '<', '>', '&', '\n', '\0', '#', '[', 'é', null);
  const changes = fc.array(fc.tuple(fc.nat(text.length), fc.nat(40), insert), { minLength: 1, maxLength: 3 });
  const outcomes = new Set();
  const property = fc.asyncProperty(changes, async (drawn) => {
    let bytes = Buffer.from(text);
    for (const [at, length, inserted] of drawn) {
      const middle = inserted === null ? bytes.subarray(at, at + 2 * length) : Buffer.from(inserted);
      bytes = Buffer.concat([bytes.subarray(0, at), middle, bytes.subarray(at + length)]);
    }
    try {
      await read(file(name, bytes));
      outcomes.add('read');
    } catch (error) {
      if (!(error instanceof UserError && error.message.includes(name))) throw error;
      outcomes.add('refused');
    }
  });
  await fc.assert(property, { seed: 7, numRuns: 200 });
  expect(outcomes).toEqual(new Set(['read', 'refused']));
}
