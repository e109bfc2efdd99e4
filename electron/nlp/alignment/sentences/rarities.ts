import type { Words } from './Words.ts';

// Chosen on the development sets of Text+Berg and MAC and on the academic set, also with passages exchanged.
/** A word's frequency is taken as if the document had so many more words, as each word of a short one seems common. */
const UNSEEN_WORDS = 200;
/** The sentences on either side that make up a word's surroundings. */
const NEAR = 10;
/** How much of its frequency there counts. More loses true links, whose topics also agree. */
const SHARE = 0.3;

/**
 * For each word of the text in order, 1 over its frequency: in the document, or in its surroundings if it is far
 * commoner there. Otherwise the topics of two unrelated passages would seem to translate each other.
 */
export function raritiesOf({ sentences, counts, total }: Words): Float64Array {
  const rarities = new Float64Array(total);
  const near = new Int32Array(counts.length);
  let nearTotal = 0;
  const count = (sentence: number, sign: number): void => {
    for (const word of sentences[sentence] ?? []) {
      near[word]! += sign;
      nearTotal += sign;
    }
  };
  for (let n = -NEAR, place = 0; n < sentences.length; n++) {
    count(n + NEAR, 1);
    count(n - NEAR - 1, -1);
    for (const word of sentences[n] ?? []) {
      const inDocument = (total + UNSEEN_WORDS) / counts[word]!;
      rarities[place++] = Math.min(inDocument, (nearTotal + UNSEEN_WORDS) / (SHARE * (near[word]! - 1)));
    }
  }
  return rarities;
}
