import { setFlagsFromString } from 'node:v8';
import type { Batches } from '../format.ts';

const MANY_RECORDS = 5000;

function setGrowth(youngFactor: number, oldPercent: number): void {
  setFlagsFromString(`--semi-space-growth-factor=${youngFactor}`);
  setFlagsFromString(`--heap-growing-percent=${oldPercent}`);
}

/**
 * Left alone, V8 lets a long import's rubbish grow to many times the data in use, even in a thread whose young
 * generation is limited. The two flags only say when to collect, but they hold for the whole process, so V8's defaults
 * come back when the reading ends. Electron leaves the flags writable in its main process.
 */
export async function* inSmallHeap<Item>(batches: Batches<Item>): Batches<Item> {
  let records = 0;
  let isSet = false;
  try {
    for await (const batch of batches) {
      records += batch.length;
      if (!isSet && records >= MANY_RECORDS) {
        setGrowth(1, 50);
        isSet = true;
      }
      yield batch;
    }
  } finally {
    if (isSet) setGrowth(2, 0);
  }
}
