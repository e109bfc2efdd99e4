import { listed, type SentenceRules } from '../Profile.ts';

/** In characters. A shorter stretch is more likely a name or a phrase. Not tuned on any data. */
const LEAST = { sentence: 40, sideOfSpace: 15 };
const GAP = /(?<=[\p{Lo}\p{M}\p{Lm}])\s+(?=\p{Lo})/gu;

/** Splits text that marks a sentence's end only by a space, as Thai does. In doubt, it leaves two sentences as one. */
export function splitAtSpaces(text: string, rules: NonNullable<SentenceRules['spaceEnds']>): string[] {
  const [lastWords, neverAfter, neverBefore] = [rules.lastWords, rules.neverAfter, rules.neverBefore].map(listed);
  const sentences: string[] = [];
  let start = 0;
  for (const { index, 0: gap } of text.matchAll(GAP)) {
    const end = index + gap.length;
    const before = text.slice(Math.max(0, index - LEAST.sideOfSpace), index);
    const after = text.slice(end, end + LEAST.sideOfSpace);
    const isBetweenClauses =
      index - start >= LEAST.sentence &&
      text.length - end >= LEAST.sentence / 2 &&
      !/\s/.test(before) &&
      !neverAfter!.some((word) => before.endsWith(word)) &&
      !neverBefore!.some((word) => after.startsWith(word)) &&
      !/\s/.test(after.slice(0, LEAST.sideOfSpace / 2));
    if (!isBetweenClauses && !lastWords!.some((word) => before.endsWith(word))) continue;
    sentences.push(text.slice(start, index));
    start = end;
  }
  return [...sentences, text.slice(start)];
}
