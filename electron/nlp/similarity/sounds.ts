import { skeleton } from '../language/romanise.ts';

/** A word, prepared to be compared with many others. */
interface Spelling {
  word: string;
  sounds: string;
  /** A bit for each sound that it has. */
  inventory: number;
}

export function spellingOf(word: string): Spelling {
  const sounds = skeleton(word);
  let inventory = 0;
  for (let i = 0; i < sounds.length; i++) inventory |= 1 << (sounds.charCodeAt(i) % 32);
  return { word, sounds, inventory };
}

const LONGEST = 30;
const row = new Uint8Array(LONGEST + 1);

function commonSubsequence(a: string, b: string): number {
  const length = Math.min(b.length, LONGEST);
  row.fill(0, 0, length + 1);
  for (let i = 0; i < Math.min(a.length, LONGEST); i++) {
    for (let j = 1, diagonal = 0; j <= length; j++) {
      const above = row[j]!;
      row[j] = a.charCodeAt(i) === b.charCodeAt(j - 1) ? diagonal + 1 : Math.max(above, row[j - 1]!);
      diagonal = above;
    }
  }
  return row[length]!;
}

/** From 0 to 1: how likely two words are the same name, number, sign or loan word. */
export function soundSimilarity(a: Spelling, b: Spelling): number {
  if (a.word === b.word) return 1;
  let shared = a.inventory & b.inventory;
  shared &= shared - 1;
  if (shared === 0) return 0;
  const common = commonSubsequence(a.sounds, b.sounds);
  const dice = (2 * common) / (a.sounds.length + b.sounds.length);
  // Two or three sounds agree by chance too often to count in full. No tuning data is recorded for the figures.
  return Math.max(0, (dice - 0.6) / 0.4) * Math.min(1, (common - 1.5) / 2.5);
}
