import { cachedDataVersionTag } from 'node:v8';
import { expect, test } from 'vitest';
import { inSmallHeap } from '../../../../electron/formats/io/smallHeap.ts';

// The tag is a hash of those of V8's flags that differ from their defaults.
async function changesFlags() {
  const before = cachedDataVersionTag();
  const batches = inSmallHeap([Array.from({ length: 5000 }), []]);
  await batches.next();
  const during = cachedDataVersionTag();
  await batches.return();
  return { during: during !== before, after: cachedDataVersionTag() !== before };
}

test("V8's flags are put back when a long reading is broken off", async () => {
  expect(await changesFlags()).toEqual({ during: true, after: false });
});
