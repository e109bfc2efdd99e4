import { remembered } from '../../../../shared/remembering.ts';
import type { Point } from './Band.ts';
import { bisect, longestChain } from './chain.ts';
import type { Lexicon } from './Lexicon.ts';

/** A source word's best translation. */
interface Clue {
  /** The target sentences that hold it, in order. */
  holders: number[];
  /** The log ratio for a sentence that lacks it, and how much more one gets that holds it. */
  miss: number;
  hit: number;
  isRare: boolean;
}

// Set by trial on the development sets of Text+Berg and MAC, with passages cut out.
const WEIGHT = 0.6;
const TRUST = 0.8;
const LEAST_SHARE = 0.1;
/** A clue is rare if it could tie no more pairs of sentences than this. */
const MOST_TIES = 100;
/** An anchor needs so many rare clues within an area of 16 sentences along the diagonal and 8 across. */
const LEAST_SUPPORT = 3;

/** A rough measure of shared words that is quick enough to search far: a word looks only for its best translation. */
export class Clues {
  /** Those of each source sentence. */
  readonly #clues: Clue[][];

  /** `discount` is taken off each of the lexicon's counts. */
  constructor({ words, pairs, counts, seen }: Lexicon, discount: number) {
    const holdersOf = words.target.counts.map((): number[] => []);
    for (const [j, sentence] of words.target.sentences.entries()) {
      for (const word of sentence) if (holdersOf[word]!.at(-1) !== j) holdersOf[word]!.push(j);
    }
    const clues = words.source.counts.map((count, word): Clue | undefined => {
      let [best, most] = [-1, LEAST_SHARE];
      for (let pair = pairs.firsts[word]!; pair < pairs.firsts[word + 1]!; pair++) {
        const share = (counts[pair]! - discount) / Math.max(seen.source[word]!, seen.target[pairs.targets[pair]!]!);
        if (share > most) [best, most] = [pair, share];
      }
      if (best < 0) return undefined;
      const holders = holdersOf[pairs.targets[best]!]!;
      const chance = (TRUST * (counts[best]! - discount)) / seen.source[word]!;
      const miss = WEIGHT * Math.log(1 - chance);
      const hit = WEIGHT * Math.log(1 - chance + (chance * words.target.sentences.length) / holders.length) - miss;
      return { holders, miss, hit, isRare: holders.length * count <= MOST_TIES };
    });
    this.#clues = words.source.sentences.map((sentence) =>
      [...new Set(sentence)].map((word) => clues[word]).filter((clue) => clue !== undefined),
    );
  }

  /** Adds to `hits` what each target sentence in a range shares with a source sentence. Gives the ratio if nothing. */
  compare(sentence: number, from: number, to: number, hits: Float32Array): number {
    let misses = 0;
    for (const { holders, hit, miss } of this.#clues[sentence]!) {
      misses += miss;
      const first = bisect(holders.length, (place) => holders[place]! < from);
      for (let n = first; n < holders.length && holders[n]! < to; n++) hits[holders[n]!]! += hit;
    }
    return misses;
  }

  /** A chain of sentences that share a rare word, and whose neighbours share others. */
  anchors(): Point[] {
    const areas = new Map<number, Map<Clue, Point>>();
    for (const [i, clues] of this.#clues.entries()) {
      for (const clue of clues.filter(({ isRare }) => isRare)) {
        for (const j of clue.holders)
          remembered(areas, (i >> 4) * 2 ** 24 + ((j - i) >> 3), () => new Map()).set(clue, [i, j]);
      }
    }
    return longestChain(
      [...areas.values()].flatMap((area) => {
        const points = area.size < LEAST_SUPPORT ? [] : [...area.values()];
        return new Set(points.map(([i]) => i)).size < LEAST_SUPPORT ? [] : points;
      }),
    );
  }
}
