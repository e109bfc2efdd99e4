import { seededRandom } from './random.ts';

/** What one sentence adds to a corpus's totals. All rows of a corpus have the same length. */
export type Counts = readonly number[];

export interface Resampling {
  seed: number;
  resamples: number;
}

export const RESAMPLES = 1000;

export function sumCounts(rows: readonly Counts[], width = rows[0]?.length ?? 0): number[] {
  const totals = Array.from({ length: width }, () => 0);
  for (const row of rows) for (let column = 0; column < width; column++) totals[column]! += row[column]!;
  return totals;
}

/**
 * The totals of each resample: as many rows as there are, drawn with replacement. The draws depend only on the seed and
 * the number of rows, so two systems resampled with one seed are paired.
 */
export function resampledTotals(rows: readonly Counts[], { seed, resamples }: Resampling): number[][] {
  const size = rows.length;
  const columns = (rows[0] ?? []).map((_, column) => sparseColumn(rows, column));
  const random = seededRandom(seed);
  const drawn = new Int32Array(size);
  return Array.from({ length: resamples }, () => {
    drawn.fill(0);
    for (let draw = 0; draw < size; draw++) drawn[(random() * size) | 0]!++;
    return columns.map(({ at, values }) => {
      let total = 0;
      for (let i = 0; i < at.length; i++) total += drawn[at[i]!]! * values[i]!;
      return total;
    });
  });
}

function sparseColumn(rows: readonly Counts[], column: number): { at: Int32Array; values: Float64Array } {
  const at = Int32Array.from([...rows.keys()].filter((row) => rows[row]![column] !== 0));
  return { at, values: Float64Array.from(at, (row) => rows[row]![column]!) };
}

/** The middle `level` of some values, of which there must be at least one. Interpolates as NumPy does by default. */
export function percentileInterval(values: readonly number[], level = 0.95): [low: number, high: number] {
  const sorted = Float64Array.from(values).sort();
  const quantile = (share: number): number => {
    const position = share * (sorted.length - 1);
    const below = sorted[Math.floor(position)]!;
    return below + (position % 1) * (sorted[Math.ceil(position)]! - below);
  };
  return [quantile((1 - level) / 2), quantile((1 + level) / 2)];
}
