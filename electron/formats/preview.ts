import type { TableLayout } from '../../shared/commands/transfer.ts';
import type { Batches } from './format.ts';

export const ROWS_SHOWN = 8;
/** Files up to this size are read to the end, so that the preview already shows what is wrong with them. */
const ROWS_READ = 10_000;

/** With `readsOn`, the rest is read too, for its notices and errors. */
export async function firstRecords<Item>(
  batches: Batches<Item>,
  enough = ROWS_READ + 1,
  readsOn = false,
): Promise<Item[]> {
  let records: Item[] = [];
  for await (const batch of batches) {
    if (records.length < enough) records = records.concat(batch);
    if (records.length >= enough && !readsOn) break;
  }
  return records;
}

export function tableIn(layout: TableLayout): TableLayout | undefined {
  return Object.keys(layout).length > 0 ? layout : undefined;
}
