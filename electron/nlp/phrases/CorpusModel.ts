import { bySide, SIDES, type Side, type Sided } from '../../../shared/model.ts';
import { Aligner } from '../alignment/Aligner.ts';
import type { AlignmentModel, StemPair } from '../alignment/model.ts';
import { trainAligner } from '../alignment/train.ts';
import { hashOf, join, Tallies, type Hash } from './Tallies.ts';
import { piecesOf } from './units.ts';

/** In units. */
const LONGEST_COUNTED = 4;
const MOST_TOKENS_COUNTED = 400_000;

export interface CorpusModelData {
  alignment: AlignmentModel;
  frequencies: Int32Array;
  tokens: Sided<number>;
}

/** The hash of no words on a side. Joining each stem's hash to it gives a phrase's. */
export const EMPTY_PHRASE: Sided<Hash> = bySide(hashOf);

function countPhrases(corpus: readonly StemPair[]): Pick<CorpusModelData, 'frequencies' | 'tokens'> {
  const stride = Math.ceil(corpus.reduce((sum, { source }) => sum + source.length, 1) / MOST_TOKENS_COUNTED);
  const counts = new Tallies();
  const tokens = bySide(() => 0);
  for (let n = 0; n < corpus.length; n += stride) {
    for (const side of SIDES) {
      const stems = corpus[n]![side].flatMap(piecesOf).map(hashOf);
      tokens[side] += stems.length;
      for (let first = 0; first < stems.length; first++) {
        let phrase = EMPTY_PHRASE[side];
        for (let at = first; at < Math.min(stems.length, first + LONGEST_COUNTED); at++) {
          counts.add((phrase = join(phrase, stems[at]!)), false);
        }
      }
    }
  }
  return { frequencies: counts.repeated().data, tokens };
}

/** `extra` is other parallel text and known term pairs: it teaches the aligner, but does not say what is frequent here. */
export function learnCorpus(
  corpus: readonly StemPair[],
  extra: readonly StemPair[],
  progress?: (fraction: number) => void,
): CorpusModelData {
  return { alignment: trainAligner([...corpus, ...extra], progress), ...countPhrases(corpus) };
}

/** What the text alone teaches, the same for every annotator: word alignment, and how frequent phrases are. */
export class CorpusModel {
  readonly data: CorpusModelData;
  readonly aligner: Aligner;
  readonly #frequencies: Tallies;

  constructor(data: CorpusModelData) {
    this.data = data;
    this.aligner = new Aligner(data.alignment);
    this.#frequencies = new Tallies(data.frequencies);
  }

  /** At least 1. In a large corpus it is counted in a sample. */
  frequency(phrase: Hash): number {
    return this.#frequencies.seen(phrase) || 1;
  }

  /** Tokens are added to the total as smoothing, or every word of a tiny corpus would look frequent. */
  perMillion(side: Side, phrase: Hash): number {
    return (this.frequency(phrase) / (this.data.tokens[side] + 2000)) * 1e6;
  }
}
