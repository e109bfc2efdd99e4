import { bySide, type Side, type Sided } from '../../../../shared/model.ts';
import { nearness, type Lexicon } from './Lexicon.ts';
import { LONGEST, runningSums } from './path.ts';
import { raritiesOf } from './rarities.ts';

/** The words of a source sentence and of some target sentences that may translate each other. */
interface Matches {
  firstTarget: number;
  /** Where each target sentence's matches start in `values`. */
  starts: number[];
  /** Four numbers for each: the two words' places in their documents, and how well each is explained by the other. */
  values: Float64Array;
}

// Chosen on the development sets of Text+Berg and MAC.
/** Even a word that was always translated alike may not be so here. */
const TRUST = 0.9;
const LEAST_COUNT = 0.005;
const [END, UNWANTED] = [-1, -2];

/**
 * How much likelier a link's words are as translations than by chance. A word's ratio is 1 while nothing is known of
 * it, rises if its rare translation is there, and falls if its usual one is not.
 */
export class WordEvidence {
  readonly #lexicon: Lexicon;
  readonly #neighbours: number;
  /** The place of each sentence's first word. */
  readonly #starts: Sided<Int32Array>;
  /** For each place, the ratio of its word if nothing on the other side translates it. */
  readonly #rests: Sided<Float64Array>;
  readonly #rarities: Sided<Float64Array>;
  readonly #recent: Matches[];
  readonly #heads: Int32Array;
  #ratios = new Float64Array();

  /** The links of so many `neighbours` on either side of a sentence do not speak for it. */
  constructor(lexicon: Lexicon, neighbours = 1) {
    this.#neighbours = neighbours;
    this.#lexicon = lexicon;
    this.#heads = new Int32Array(lexicon.words.target.counts.length).fill(UNWANTED);
    this.#starts = bySide(
      (side) => new Int32Array(runningSums(lexicon.words[side].sentences.map(({ length }) => length))),
    );
    this.#rests = bySide((side) => new Float64Array(this.#starts[side].at(-1)!));
    this.#rarities = bySide((side) => raritiesOf(lexicon.words[side]));
    this.#recent = Array.from({ length: LONGEST }, () => ({ firstTarget: 0, starts: [], values: new Float64Array() }));
  }

  /** Compares a source sentence with the target sentences that it may be linked to. Go through them in order. */
  read(sentence: number, firstTarget: number, endOfTargets: number): void {
    this.#lexicon.forgetAround(sentence, this.#neighbours);
    const { words, seen } = this.#lexicon;
    const source = words.source.sentences[sentence]!;
    const targets = words.target.sentences.slice(firstTarget, endOfTargets);
    const start = this.#noteRests('source', sentence);
    const found = this.#lookUp(source, targets);
    const matches = this.#recent[sentence % LONGEST]!;
    const most = 4 * source.length * (this.#starts.target[endOfTargets]! - this.#starts.target[firstTarget]!);
    if (matches.values.length < most) matches.values = new Float64Array(2 * most);
    matches.firstTarget = firstTarget;
    matches.starts = [0];
    const { values } = matches;
    const perSighting = source.map((word) => TRUST / seen.source[word]!);
    const rarities = this.#rarities;
    const heads = this.#heads;
    for (let n = 0, size = 0; n < targets.length; n++) {
      const target = targets[n]!;
      for (let column = 0, place = this.#noteRests('target', firstTarget + n); column < target.length; column++) {
        const other = target[column]!;
        for (let item = heads[other]!; item !== END; item = found.next[item]!) {
          const row = found.rows[item]!;
          values[size++] = start + row;
          values[size++] = place + column;
          values[size++] = found.counts[item]! * perSighting[row]! * rarities.target[place + column]!;
          values[size++] = (found.counts[item]! * TRUST * rarities.source[start + row]!) / seen.target[other]!;
        }
      }
      matches.starts.push(size);
    }
    for (const target of targets) for (const other of target) heads[other] = UNWANTED;
  }

  /** For each word of the targets, lists the source's words that may translate it. The lists start in `#heads`. */
  #lookUp(source: readonly number[], targets: readonly number[][]): Record<'next' | 'rows' | 'counts', number[]> {
    const { counts, pairs } = this.#lexicon;
    const { firsts, targets: others } = pairs;
    const heads = this.#heads;
    const wanted: number[] = [];
    for (const target of targets) {
      for (const other of target) {
        if (heads[other] === UNWANTED) wanted.push(other);
        heads[other] = END;
      }
    }
    const found = { next: [] as number[], rows: [] as number[], counts: [] as number[] };
    const note = (row: number, pair: number, other: number): void => {
      if (counts[pair]! < LEAST_COUNT) return;
      heads[other] = found.next.push(heads[other]!) - 1;
      found.rows.push(row);
      found.counts.push(counts[pair]!);
    };
    for (let row = 0; row < source.length && targets.length > 0; row++) {
      const table = pairs.tableOf(source[row]!);
      if (table) {
        for (const other of wanted) if (table[other]! >= 0) note(row, table[other]!, other);
        continue;
      }
      for (let pair = firsts[source[row]!]!, end = firsts[source[row]! + 1]!; pair < end; pair++) {
        if (heads[others[pair]!] !== UNWANTED) note(row, pair, others[pair]!);
      }
    }
    return found;
  }

  /** The log of the ratio over the words of both sides, for a link that ends with the sentence that was read last. */
  of(a: number, i: number, b: number, j: number): number {
    const top = this.#starts.source[i - a]!;
    const left = this.#starts.target[j - b]!;
    const rows = this.#starts.source[i]! - top;
    const columns = this.#starts.target[j]! - left;
    if (this.#ratios.length < rows + columns) this.#ratios = new Float64Array(2 * (rows + columns));
    const ratios = this.#ratios;
    const { source, target } = this.#rests;
    for (let n = 0; n < rows; n++) ratios[n] = source[top + n]!;
    for (let n = 0; n < columns; n++) ratios[rows + n] = target[left + n]!;
    const perRow = 1 / rows;
    const perColumn = 1 / columns;
    for (let sentence = i - a; sentence < i; sentence++) {
      const { firstTarget, starts, values } = this.#recent[sentence % LONGEST]!;
      for (let at = starts[j - b - firstTarget]!, end = starts[j - firstTarget]!; at < end; at += 4) {
        const row = (values[at]! - top) | 0;
        const column = (values[at + 1]! - left) | 0;
        const near = nearness((row + 0.5) * perRow - (column + 0.5) * perColumn);
        ratios[row]! += near * values[at + 2]! * perColumn;
        ratios[rows + column]! += near * values[at + 3]! * perRow;
      }
    }
    // Logarithms are slow, so one is taken of as many ratios as cannot overflow.
    let log = 0;
    let product = 1;
    for (let n = 0; n < rows + columns; n++) {
      product *= ratios[n]!;
      if (n % 32 < 31) continue;
      log += Math.log(product);
      product = 1;
    }
    return log + Math.log(product);
  }

  /** Gives the place of the sentence's first word. */
  #noteRests(side: Side, sentence: number): number {
    const { words, seen, translated } = this.#lexicon;
    const [rests, start, held] = [this.#rests[side], this.#starts[side][sentence]!, words[side].sentences[sentence]!];
    const [seenHere, translatedHere] = [seen[side], translated[side]];
    for (let n = 0; n < held.length; n++)
      rests[start + n] = 1 - (TRUST * translatedHere[held[n]!]!) / seenHere[held[n]!]!;
    return start;
  }
}
