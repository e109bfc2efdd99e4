import { bySide, type Sided } from '../../../../shared/model.ts';
import { TRAITS, VALUES, type LineTraits } from './LineTraits.ts';

/** The log odds that a line of the target translates a line of the source, rather than any other. */
export type LineOdds = (source: number, target: number) => number;

// Chosen on the corpora of the benchmark `slips`.
const BLOCK = 10;
const MOST_BLOCKS = 300;
const OFFSETS = [0, 1, -1, 2, -2, 3, -3];
/** The share of translations that look no more like their originals than any other line does. */
const NOISE = 0.04;
const LEAST_SPREAD = 0.2;
const ONE_EMPTY = -1;

/** Each line's size, in standard deviations from its file's mean. */
function standardSizes({ sizes, count }: LineTraits): Float32Array {
  let [sum, squares] = [0, 0];
  for (let n = 0; n < count; n++) {
    sum += sizes[n]!;
    squares += sizes[n]! ** 2;
  }
  const mean = sum / count;
  const deviation = Math.sqrt(Math.max(squares / count - mean ** 2, 1e-4));
  return sizes.subarray(0, count).map((size) => (size - mean) / deviation);
}

/** How often each value of each trait occurs, as a share of the lines. */
function sharesOf({ values, count }: LineTraits): Float64Array {
  const shares = new Float64Array(TRAITS.length * VALUES);
  for (let at = 0; at < count * TRAITS.length; at++) shares[(at % TRAITS.length) * VALUES + values[at]!]! += 1 / count;
  return shares;
}

/** Lines that probably translate each other: blocks from all over the files, each at the offset that suits it best. */
function likelyPairs(sizes: Sided<Float32Array>): [number, number][] {
  const count = Math.min(sizes.source.length, sizes.target.length);
  const pairs: [number, number][] = [];
  const step = Math.max(BLOCK, Math.floor(count / MOST_BLOCKS));
  for (let first = 0; first + BLOCK / 2 <= count; first += step) {
    const lines = Array.from({ length: Math.min(BLOCK, count - first) }, (_, n) => first + n);
    const tries = OFFSETS.map((offset) => {
      const tried = lines
        .filter((n) => n + offset >= 0 && n + offset < count)
        .map((n): [number, number] => [n, n + offset]);
      const gaps = tried.map(([s, t]) => Math.min(1, Math.abs(sizes.source[s]! - sizes.target[t]!)));
      return { tried, misfit: gaps.reduce((sum, gap) => sum + gap, 0.5) / tried.length };
    });
    pairs.push(...tries.reduce((best, next) => (next.misfit < best.misfit ? next : best)).tried);
  }
  return pairs;
}

/** Learns from the files themselves how closely they agree in length and in each trait, in step or not. */
export function learnOdds(lines: Sided<LineTraits>): LineOdds {
  const sizes = bySide((side) => standardSizes(lines[side]));
  const pairs = likelyPairs(sizes);
  const gaps = pairs.map(([s, t]) => Math.abs(sizes.source[s]! - sizes.target[t]!)).toSorted((a, b) => a - b);
  // Of a normal distribution, 68% lie within one standard deviation.
  const spread = Math.min(1, Math.max(LEAST_SPREAD, 1.1 * (gaps[Math.floor(0.68 * gaps.length)] ?? 1)));
  const correlation = Math.sqrt(1 - spread ** 2);

  const shares = sharesOf(lines.target);
  const { source, target } = bySide((side) => lines[side].values);
  const ifSame = new Float64Array(shares.length);
  const ifNot = TRAITS.map((_, trait) => {
    const value = (values: Uint8Array, line: number): number => values[line * TRAITS.length + trait]!;
    const same = pairs.filter(([s, t]) => value(source, s) === value(target, t)).length;
    const byChance = pairs.reduce((sum, [s]) => sum + shares[trait * VALUES + value(source, s)]!, 0);
    // How often a translation keeps the value, beyond chance. Few lines never make that certain.
    const kept = Math.min(0.95, Math.max(0, (same - byChance) / (pairs.length - byChance + 1)));
    for (let at = trait * VALUES; at < (trait + 1) * VALUES; at++) ifSame[at] = 1 - kept + kept / (shares[at]! || 1);
    return 1 - kept;
  });

  return (s, t) => {
    const size = sizes.target[t];
    if (size === undefined) return 0;
    // An empty line may stand for a missing translation, and is not just a very short one.
    if (lines.source.isEmpty(s) !== lines.target.isEmpty(t)) return ONE_EMPTY;
    const gap = (size - correlation * sizes.source[s]!) / spread;
    // Logistic against normal, but for the tails: an odd length must not decide by itself.
    const tail = Math.exp(-1.7 * Math.abs(gap));
    let odds = (((1.7 * tail) / (1 + tail) ** 2) * 2.5 * Math.exp(Math.min(size ** 2, 5) / 2)) / spread;
    for (let trait = 0; trait < TRAITS.length; trait++) {
      const value = target[t * TRAITS.length + trait]!;
      odds *= value === source[s * TRAITS.length + trait] ? ifSame[trait * VALUES + value]! : ifNot[trait]!;
    }
    return Math.log(NOISE + (1 - NOISE) * odds);
  };
}
