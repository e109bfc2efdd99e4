import type { Band } from './Band.ts';
import type { Clues } from './Clues.ts';
import type { Lengths } from './Lengths.ts';
import type { Material } from './Material.ts';
import type { Outline } from './Outline.ts';
import { LONGEST } from './path.ts';
import { ONE_TO_ONE, SHAPES, SOURCE_ALONE, TARGET_ALONE } from './shapes.ts';

export interface Evidence {
  material: Material;
  lengths: Lengths;
  outline: Outline;
  clues: Clues;
  /** The log of each shape's share. */
  odds: readonly number[];
}

// Logs of odds, set by trial on the development sets of Text+Berg and MAC, with passages cut out.
/** What each paired sentence gains, since rough evidence underrates a free translation. */
const BONUS = 0.35;
/** Rarer shapes are left to the lattice. */
const LEAST_ODDS = -4.5;

/** A move is the number of a shape, or one of these for a step within a run of lone sentences. */
export const [SOURCE_RUN, TARGET_RUN] = [SHAPES.length, SHAPES.length + 1];
/** Beside its best move, a place notes whether the runs that reach it began earlier. */
export const [SOURCE_RUN_GOES_ON, TARGET_RUN_GOES_ON] = [64, 128];
/** Rows are kept for as long as a link can reach back to them. */
const KEPT = LONGEST + 1;

type Rows = Pick<Band, 'first' | 'last' | 'offsets' | 'size'>;

/** The best paths by Viterbi's method, a row of places at a time. It is cheap enough to look far from the diagonal. */
export class RoughSearch {
  readonly moves: Uint8Array;
  readonly #band: Rows;
  readonly #top: number;
  readonly #runOpens: number;
  readonly #evidence: Evidence;
  readonly #shapes: number[];
  readonly #scores: Float64Array[];
  /** For the latest source sentences, latest first: what each target sentence shares with it and those after it. */
  readonly #hits: Float32Array[];
  readonly #misses = new Float64Array(KEPT);
  readonly #sourceRuns: Float64Array;

  /** `runOpens` is the log of the odds that a run of lone sentences begins. */
  constructor(band: Rows, evidence: Evidence, top: number, runOpens: number) {
    const width = band.last.at(-1)! + 1;
    this.#band = band;
    this.#top = top;
    this.#runOpens = runOpens;
    this.#evidence = evidence;
    this.#shapes = [...SHAPES.keys()].filter((shape) => {
      const [a, b] = SHAPES[shape]!;
      return shape >= ONE_TO_ONE && (a + b <= 3 || evidence.odds[shape]! > LEAST_ODDS);
    });
    this.moves = new Uint8Array(band.size);
    this.#scores = Array.from({ length: KEPT }, () => new Float64Array(width));
    this.#hits = Array.from(
      { length: Math.max(...this.#shapes.map((shape) => SHAPES[shape]![0])) },
      () => new Float32Array(width),
    );
    this.#sourceRuns = new Float64Array(width).fill(-Infinity);
  }

  /** Works out the top row, in which paths start at the places before `end`. */
  begin(end: number): void {
    const top = this.#top;
    this.#scores[top % KEPT]!.fill(-Infinity).fill(0, this.#band.first[top], end);
    this.#skip(top);
  }

  /** Works out the next row, and gives its scores by place in the target. */
  advance(i: number): Float64Array {
    const { first, last } = this.#band;
    const row = this.#scores[i % KEPT]!.fill(-Infinity, first[i], last[i]! + 1);
    this.#compare(i - 1);
    for (const shape of this.#shapes) if (SHAPES[shape]![0] <= i - this.#top) this.#link(i, shape);
    this.#skip(i);
    return row;
  }

  #compare(sentence: number): void {
    const { first, last } = this.#band;
    const hits = this.#hits;
    const from = first[Math.max(0, sentence + 1 - hits.length)]!;
    const to = last[Math.min(sentence + hits.length, last.length - 1)]!;
    const latest = hits.pop()!.fill(0, from, to);
    this.#misses[sentence % KEPT] = this.#evidence.clues.compare(sentence, from, to, latest);
    for (const earlier of hits) for (let j = from; j < to; j++) earlier[j]! += latest[j]!;
    hits.unshift(latest);
  }

  /** Tries the links of one shape that end in a row. */
  #link(i: number, shape: number): void {
    const { first, last, offsets } = this.#band;
    const { material, lengths, outline, odds } = this.#evidence;
    const { twins, copyWeights, spans } = material;
    const [a, b] = SHAPES[shape]!;
    const row = this.#scores[i % KEPT]!;
    const above = this.#scores[(i - a) % KEPT]!;
    const hits = this.#hits[a - 1]!;
    const moves = this.moves;
    const [sizes, surprises] = [spans.target.sizes[b]!, spans.target.surprises[b]!];
    const size = spans.source.sizes[a]![i]! * lengths.scales.source;
    const scale = lengths.scales.target;
    const fits = lengths.fits;
    const ends = outline.ends[outline.types.source[i - 1]!]!;
    const types = outline.types.target;
    const inner = outline.inner.target;
    const twin = shape === ONE_TO_ONE ? twins.source[i - 1]! : -1;
    const others = twins.target;
    // A word is likelier to be found by chance among several sentences.
    const share = b ** -0.5;
    let base = odds[shape]! + BONUS * (a + b) + spans.source.surprises[a]![i]!;
    base += outline.inner.source[i - 1]! - outline.inner.source[i - a]!;
    for (let n = i - a; n < i; n++) base += this.#misses[n % KEPT]!;
    const end = Math.min(last[i]!, last[i - a]! + b);
    for (let j = Math.max(first[i]!, first[i - a]! + b), offset = offsets[i]!; j <= end; j++) {
      let shared = 0;
      for (let n = j - b; n < j; n++) shared += hits[n]!;
      let score = above[j - b]! + base + share * shared;
      // As `Lengths.of` and `Outline.of`, with all that is the same along the row taken out of the loop.
      score += surprises[j]! + fits[Math.abs(size - scale * sizes[j]!) | 0]!;
      score += ends[types[j - 1]!]! + inner[j - 1]! - inner[j - b]!;
      if (twin === others[j - 1]) score += copyWeights[i - 1]!;
      if (score > row[j]!) {
        row[j] = score;
        moves[offset + j] = shape;
      }
    }
  }

  /** Tries to reach each place of a row by leaving a sentence alone. */
  #skip(i: number): void {
    const { first, last, offsets } = this.#band;
    const row = this.#scores[i % KEPT]!;
    const upper = this.#scores[(i + LONGEST) % KEPT]!;
    const sourceRuns = this.#sourceRuns;
    const moves = this.moves;
    const [sourceAlone, targetAlone] = this.#evidence.odds as [number, number];
    const runOpens = this.#runOpens;
    const lastAbove = i > this.#top ? last[i - 1]! : -1;
    let before = -Infinity;
    let targetRun = -Infinity;
    for (let j = first[i]!, end = last[i]!, offset = offsets[i]!; j <= end; j++) {
      const above = j <= lastAbove ? upper[j]! : -Infinity;
      const flags =
        (sourceRuns[j]! >= above + runOpens ? SOURCE_RUN_GOES_ON : 0) |
        (targetRun >= before + runOpens ? TARGET_RUN_GOES_ON : 0);
      if (above + runOpens > sourceRuns[j]!) sourceRuns[j] = above + runOpens;
      if (before + runOpens > targetRun) targetRun = before + runOpens;
      let best = row[j]!;
      let move = moves[offset + j]!;
      if (above + sourceAlone > best) {
        best = above + sourceAlone;
        move = SOURCE_ALONE;
      }
      if (before + targetAlone > best) {
        best = before + targetAlone;
        move = TARGET_ALONE;
      }
      if (sourceRuns[j]! > best) {
        best = sourceRuns[j]!;
        move = SOURCE_RUN;
      }
      if (targetRun > best) {
        best = targetRun;
        move = TARGET_RUN;
      }
      row[j] = before = best;
      moves[offset + j] = move | flags;
    }
  }
}
