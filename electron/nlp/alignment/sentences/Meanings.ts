import { bySide, SIDES, type Side, type Sided } from '../../../../shared/model.ts';
import { BoundedCache } from '../../../../shared/remembering.ts';
import { addTo, normalise, product } from '../../encoder/vectors.ts';
import { sum } from '../../statistics/sum.ts';
import { countIn, isPaired, LONGEST, numbersIn, type Range, type Step } from './path.ts';

export type Encode = (texts: string[]) => Promise<Float32Array[]>;

// Chosen on the development sets of Text+Berg and MAC.
/** The model reads the links that have a lower chance, and their neighbours. */
const SURE = 0.98;
/** Its worth is measured on at least so many links where there are as many, and never on fewer than the least. */
const SAMPLE = { wanted: 60, least: 4 };
/** By how many standard deviations links must lead their neighbours for it to count at all, and in full. */
const LEAD = { useless: 1, full: 4 };
/** The likeness at which a link neither gains nor loses, from 0 for neighbours to 1 for the usual link. */
const EVEN = 0.7;
/** The mean vector of few sentences is drawn towards 0 as if by so many more. */
const UNSEEN_SENTENCES = 5;

const meanOf = (values: readonly number[]): number => sum(values) / values.length;
const varianceOf = (values: readonly number[]): number =>
  meanOf(values.map((value) => value ** 2)) - meanOf(values) ** 2;

/** The steps that are doubtful, those beside them, and a sample of the others. None if there is no doubt. */
function stepsToRead(path: readonly Step[], isAstray: (step: Step) => boolean): Step[] {
  const isDoubtful = (n: number): boolean => (path[n]?.chance ?? 1) < SURE;
  const wanted = path.map((_, n) => isDoubtful(n - 1) || isDoubtful(n) || isDoubtful(n + 1));
  if (!wanted.includes(true)) return [];
  const paired = [...path.keys()].filter((n) => isPaired(path[n]!) && !isAstray(path[n]!));
  const lacking = SAMPLE.wanted - paired.filter((n) => wanted[n]).length;
  // In twos, so that each has a neighbour to be told from.
  for (let n = 0; n < lacking; n += 2) {
    const first = Math.floor((n * paired.length) / lacking);
    for (const chosen of paired.slice(first, first + 2)) wanted[chosen] = true;
  }
  return path.filter((_, n) => wanted[n]);
}

/** Takes away what all of a document's sentences share, which is their language and their topic. */
function centred(vectors: readonly Float32Array[]): Float32Array[] {
  const opposite = new Float32Array(vectors[0]!.length);
  for (const vector of vectors) addTo(opposite, vector, -1 / (vectors.length + UNSEEN_SENTENCES));
  return vectors.map((vector) => vector.map((value, n) => value + opposite[n]!));
}

/** What the language model says of the links around a path's doubtful places. */
export class Meanings {
  readonly #vectors: Sided<Map<number, Float32Array>>;
  readonly #sums = bySide(() => new BoundedCache<number, Float32Array | null>(1000));
  /** The mean likeness of neighbours that do not translate each other, and by how much links lead it. */
  readonly #floor: number;
  readonly #lead: number;
  /** It is 0 in a language that the model does not know. */
  readonly #worth: number;

  /** Undefined if the model has nothing to add. Its worth is not measured on steps that may be out of order. */
  static async read(
    texts: Sided<readonly string[]>,
    path: readonly Step[],
    isAstray: (step: Step) => boolean,
    encode: Encode,
  ): Promise<Meanings | undefined> {
    const steps = stepsToRead(path, isAstray);
    const paired = steps.filter((step) => isPaired(step) && !isAstray(step));
    if (paired.length < SAMPLE.least) return undefined;
    const numbers = bySide((side) => steps.flatMap((step) => numbersIn(step[side])));
    const all = await encode(SIDES.flatMap((side) => numbers[side].map((n) => texts[side][n]!)));
    const own = { source: all.slice(0, numbers.source.length), target: all.slice(numbers.source.length) };
    const vectors = bySide((side) => new Map(centred(own[side]).map((vector, n) => [numbers[side][n]!, vector])));
    const meanings = new Meanings(vectors, paired);
    return meanings.#worth > 0 ? meanings : undefined;
  }

  private constructor(vectors: Sided<Map<number, Float32Array>>, steps: readonly Step[]) {
    this.#vectors = vectors;
    const right = steps.map(({ source, target }) => this.#likeness(source, target)!);
    const wrong = steps
      .slice(1)
      .flatMap(({ source, target }, n) => [
        this.#likeness(source, steps[n]!.target)!,
        this.#likeness(steps[n]!.source, target)!,
      ]);
    this.#floor = meanOf(wrong);
    this.#lead = meanOf(right) - this.#floor;
    const deviations = this.#lead / Math.sqrt((varianceOf(right) + varianceOf(wrong)) / 2 + 1e-3);
    this.#worth = Math.min(LEAD.full, deviations) - LEAD.useless;
  }

  /** The log likelihood ratio of a link. Undefined if one of its sentences was not read. */
  of(source: Range, target: Range): number | undefined {
    const likeness = this.#likeness(source, target);
    if (likeness === undefined) return undefined;
    return this.#worth * ((likeness - this.#floor) / this.#lead - EVEN) * (countIn(source) + countIn(target));
  }

  /** The cosine of the sums of each side's vectors. */
  #likeness(source: Range, target: Range): number | undefined {
    const [left, right] = [this.#sum('source', source), this.#sum('target', target)];
    return left && right ? product(left, right) : undefined;
  }

  #sum(side: Side, range: Range): Float32Array | null {
    return this.#sums[side].remember(LONGEST * range[0] + countIn(range), () => {
      const vectors = numbersIn(range).map((n) => this.#vectors[side].get(n));
      if (vectors.includes(undefined)) return null;
      const total = new Float32Array(vectors[0]!.length);
      for (const vector of vectors) addTo(total, vector!);
      return normalise(total);
    });
  }
}
