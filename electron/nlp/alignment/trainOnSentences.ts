import { bySide, SIDES, type Sided } from '../../../shared/model.ts';
import { scratch } from '../../../shared/scratch.ts';
import {
  alignByModel1,
  forwardBackward,
  initialJumps,
  newJumpCounts,
  newLattice,
  reestimate,
  type Jumps,
} from './hmm.ts';
import { LEAST_CHANCE, type AlignmentModel, type StemPair } from './model.ts';
import { PairIndex } from './PairIndex.ts';
import { COUNT, FIELDS, SOURCE_CHANCE, TARGET_CHANCE, TranslationTable } from './TranslationTable.ts';
import { Vocabulary } from './Vocabulary.ts';

/** A smaller corpus pools words by a shorter `prefix`, and gains from more rounds. Set on XL-WA's development sets. */
const SCHEDULES = [
  { belowTokens: 50_000, prefix: 4, model1Rounds: 3, hmmRounds: 4 },
  { belowTokens: 300_000, prefix: 5, model1Rounds: 3, hmmRounds: 3 },
  { belowTokens: Infinity, prefix: 7, model1Rounds: 2, hmmRounds: 2 },
];
/**
 * Jumps are slow to count and have few weights, so they are counted in only about this many sentences. A draft serves
 * only for its dictionary; its figure was checked on XL-WA joined into documents.
 */
const SENTENCES_FOR_JUMPS = { final: 3000, draft: 100 };

/** All sentence pairs in one array, since an object for each would take more room than its words. */
interface Encoded {
  /**
   * For each: the two lengths, the source's words, the target's, and where each pair of words is in the table, at
   * `source position * target length + target position`.
   */
  store: Int32Array;
  starts: number[];
  /** The two words of each pair of words, by its number. */
  members: Int32Array;
}

/** What is learnt for emitting one side's words, besides the translations. */
class Direction {
  readonly lattice = newLattice();
  readonly jumpCounts = newJumpCounts();
  jumps: Jumps = initialJumps();
  unaligned: Float32Array;
  readonly #unalignedCounts: Float64Array;

  constructor(words: number) {
    this.unaligned = new Float32Array(words).fill(1);
    this.#unalignedCounts = new Float64Array(words);
  }

  /** Fills in the lattice's posteriors. */
  align(words: Int32Array, states: number, usesHmm: boolean, countJumps: boolean): void {
    const { lattice } = this;
    lattice.words = words.length;
    lattice.states = states;
    for (let w = 0; w < words.length; w++) lattice.unaligned[w] = this.unaligned[words[w]!]!;
    if (usesHmm) forwardBackward(lattice, this.jumps, countJumps ? this.jumpCounts : undefined);
    else alignByModel1(lattice);
    for (let w = 0; w < words.length; w++) {
      let left = 1;
      if (usesHmm) for (let s = 0; s < states; s++) left -= lattice.posteriors[w * states + s]!;
      this.#unalignedCounts[words[w]!]! += Math.max(0, left);
    }
  }

  reestimate(): void {
    const total = this.#unalignedCounts.reduce((sum, count) => sum + count, 1);
    this.unaligned = Float32Array.from(this.#unalignedCounts, (count) => count / total + LEAST_CHANCE);
    this.jumps = reestimate(this.jumps, this.jumpCounts);
    this.#unalignedCounts.fill(0);
    this.jumpCounts.fill(0);
  }
}

/** A repeated sentence pair is no new evidence, so it is taken once. */
function encode(corpus: readonly StemPair[], vocabulary: Sided<Vocabulary>): Encoded {
  const store = scratch(
    Int32Array,
    corpus.reduce((sum, { source, target }) => sum + (source.length + 1) * (target.length + 1) + 1, 0),
  );
  const index = new PairIndex();
  const sentences = new PairIndex(corpus.length);
  const starts: number[] = [];
  for (let n = 0, used = 0; n < corpus.length; n++) {
    store[used] = corpus[n]!.source.length;
    store[used + 1] = corpus[n]!.target.length;
    const { source, target, cells } = pairAt(store, used);
    const hashes = [
      numberWords(corpus[n]!.source, vocabulary.source, source),
      numberWords(corpus[n]!.target, vocabulary.target, target),
    ] as const;
    if (sentences.add(...hashes) < starts.length) continue;
    for (let i = 0, cell = 0; i < source.length; i++) {
      for (let j = 0; j < target.length; j++) cells[cell++] = FIELDS * index.add(source[i]!, target[j]!);
    }
    starts.push(used);
    used += 2 + source.length + target.length + cells.length;
  }
  return { store, starts, members: index.members() };
}

function pairAt(store: Int32Array, start: number): Sided<Int32Array> & { cells: Int32Array } {
  const middle = start + 2 + store[start]!;
  const end = middle + store[start + 1]!;
  return {
    source: store.subarray(start + 2, middle),
    target: store.subarray(middle, end),
    cells: store.subarray(end, end + store[start]! * store[start + 1]!),
  };
}

/** Writes the words' numbers, and gives a hash of them. */
function numberWords(stems: readonly string[], vocabulary: Vocabulary, into: Int32Array): number {
  let hash = stems.length;
  for (let n = 0; n < stems.length; n++)
    hash = Math.imul(hash ^ (hash >>> 15), 0x85ebca6b) + (into[n] = vocabulary.add(stems[n]!));
  return hash | 0;
}

/** Aligns a pair both ways, and counts each link by the product of the two posteriors. */
function countLinks(
  pair: ReturnType<typeof pairAt>,
  table: Float32Array,
  directions: Sided<Direction>,
  usesHmm: boolean,
  countJumps: boolean,
): void {
  const { cells } = pair;
  const [rows, columns] = [pair.source.length, pair.target.length];
  const source = directions.source.lattice;
  const target = directions.target.lattice;
  for (let i = 0, cell = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, cell++) {
      source.emissions[cell] = table[cells[cell]! + SOURCE_CHANCE]!;
      target.emissions[j * rows + i] = table[cells[cell]! + TARGET_CHANCE]!;
    }
  }
  directions.source.align(pair.source, columns, usesHmm, countJumps);
  directions.target.align(pair.target, rows, usesHmm, countJumps);
  for (let i = 0, cell = 0; i < rows; i++) {
    for (let j = 0; j < columns; j++, cell++) {
      table[cells[cell]! + COUNT]! += source.posteriors[cell]! * target.posteriors[j * rows + i]!;
    }
  }
}

/** Trains the two directions to agree, after Liang, Taskar and Klein (2006). The same corpus gives the same model. */
export function trainOnSentences(
  corpus: readonly StemPair[],
  progress?: (fraction: number) => void,
  purpose: 'final' | 'draft' = 'final',
): AlignmentModel {
  const usable = corpus.filter((pair) => SIDES.every((side) => pair[side].length > 0));
  const tokens = usable.reduce((sum, { source }) => sum + source.length, 0);
  const { prefix, model1Rounds, hmmRounds } = SCHEDULES.find(({ belowTokens }) => tokens < belowTokens)!;
  const vocabulary = bySide(() => new Vocabulary(prefix));
  const { store, starts, members } = encode(usable, vocabulary);
  const stems = bySide((side) => vocabulary[side].stems);
  const table = new TranslationTable(members, stems);
  const directions = bySide((side) => new Direction(stems[side].length));

  const stride = Math.ceil(starts.length / SENTENCES_FOR_JUMPS[purpose]);
  for (let round = 0, rounds = model1Rounds + hmmRounds; round < rounds; round++) {
    for (let n = 0; n < starts.length; n++) {
      if (n % 1000 === 0) progress?.((round + n / starts.length) / rounds);
      countLinks(pairAt(store, starts[n]!), table.cells, directions, round >= model1Rounds, n % stride === 0);
    }
    table.reestimate();
    for (const side of SIDES) directions[side].reestimate();
  }
  return {
    prefix,
    stems,
    ...table.pruned(),
    unaligned: bySide((side) => directions[side].unaligned),
    jumps: bySide((side) => directions[side].jumps),
  };
}
