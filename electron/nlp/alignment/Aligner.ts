import { bySide, SIDES, type Sided } from '../../../shared/model.ts';
import { soundSimilarity, spellingOf } from '../similarity/sounds.ts';
import { forwardBackward, LONGEST, newLattice } from './hmm.ts';
import { LEAST_CHANCE, type AlignmentModel, type StemPair } from './model.ts';
import { PairIndex } from './PairIndex.ts';
import { Vocabulary } from './Vocabulary.ts';

/** Figures for each source word (a row) and target word (a column) of a pair, at `row * columns + column`. */
export interface Alignment {
  rows: number;
  columns: number;
  /** The chance that the two are linked here: the mean of both directions. */
  links: Float32Array;
  /** The chance that the two translate each other anywhere: the geometric mean of both directions. */
  lexical: Float32Array;
}

export type Link = [source: number, target: number];

// These were chosen on XL-WA's development sets.
const LEAST_LINKED = 0.45;
/** The translation chance of a word that training never saw: `chance`, plus up to `alike` for a look-alike partner. */
const UNSEEN = { chance: 1e-5, alike: 0.3 };
const lattices = bySide(newLattice);
const numbers = new Int32Array(LONGEST * LONGEST);

/** Aligns any sentence pair by a trained model. */
export class Aligner {
  readonly model: AlignmentModel;
  readonly #vocabulary: Sided<Vocabulary>;
  readonly #index: PairIndex;

  constructor(model: AlignmentModel) {
    this.model = model;
    this.#index = new PairIndex(model.pairs.length / 2);
    this.#vocabulary = bySide((side) => new Vocabulary(model.prefix, model.stems[side]));
    for (let at = 0; at < model.pairs.length; at += 2) this.#index.add(model.pairs[at]!, model.pairs[at + 1]!);
  }

  align(pair: StemPair): Alignment {
    const [rows, columns] = [pair.source.length, pair.target.length];
    const alignment = {
      rows,
      columns,
      links: new Float32Array(rows * columns),
      lexical: new Float32Array(rows * columns),
    };
    // Past the lattice's size, both sides are cut into as many equal pieces.
    const pieces = Math.ceil(Math.max(rows, columns) / LONGEST);
    for (let n = 0; n < pieces; n++) {
      const first = bySide((side) => Math.floor((n * pair[side].length) / pieces));
      const piece = bySide((side) => pair[side].slice(first[side], Math.floor(((n + 1) * pair[side].length) / pieces)));
      if (piece.source.length > 0 && piece.target.length > 0) {
        this.#alignPiece(piece, alignment, first.source * columns + first.target);
      }
    }
    return alignment;
  }

  /** The links whose chance exceeds `LEAST_LINKED`, in order. */
  links(pair: StemPair): Link[] {
    const { columns, links } = this.align(pair);
    const found: Link[] = [];
    for (let cell = 0; cell < links.length; cell++) {
      if (links[cell]! > LEAST_LINKED) found.push([Math.floor(cell / columns), cell % columns]);
    }
    return found;
  }

  #alignPiece(piece: StemPair, whole: Alignment, corner: number): void {
    const { translation, unaligned, jumps } = this.model;
    const { source, target } = lattices;
    const words = bySide((side) => piece[side].map((stem) => this.#vocabulary[side].find(stem)));
    const rows = (source.words = target.states = words.source.length);
    const columns = (source.states = target.words = words.target.length);
    const anyUnseen = SIDES.some((side) => words[side].includes(-1));
    const spellings = anyUnseen ? bySide((side) => piece[side].map(spellingOf)) : undefined;
    // The hash look-ups have a loop of their own, so that their cache misses overlap.
    for (let i = 0, cell = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++) numbers[cell++] = this.#index.find(words.source[i]!, words.target[j]!);
    }
    for (let i = 0, cell = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++, cell++) {
        const pair = numbers[cell]!;
        let otherwise = LEAST_CHANCE;
        if (spellings && (words.source[i]! < 0 || words.target[j]! < 0)) {
          otherwise = UNSEEN.chance + UNSEEN.alike * soundSimilarity(spellings.source[i]!, spellings.target[j]!);
        }
        const ofSource = (source.emissions[cell] = pair < 0 ? otherwise : translation.source[pair]!);
        const ofTarget = (target.emissions[j * rows + i] = pair < 0 ? otherwise : translation.target[pair]!);
        whole.lexical[corner + i * whole.columns + j] = Math.min(1, Math.sqrt(ofSource * ofTarget));
      }
    }
    for (const side of SIDES) {
      for (const [w, word] of words[side].entries()) {
        lattices[side].unaligned[w] = word < 0 ? UNSEEN.chance : unaligned[side][word]!;
      }
      forwardBackward(lattices[side], jumps[side]);
    }
    for (let i = 0; i < rows; i++) {
      for (let j = 0; j < columns; j++) {
        const mean = (source.posteriors[i * columns + j]! + target.posteriors[j * rows + i]!) / 2;
        whole.links[corner + i * whole.columns + j] = mean;
      }
    }
  }
}
