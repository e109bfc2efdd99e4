const NONE = -1;
/** Up to this many tokens, searching is quicker than building a map. */
const SHORT = 80;

/** Both texts, each token as the place where it first stands in the reference, or −1. */
export function numbered(output: readonly string[], reference: readonly string[]): [number[], number[]] {
  let placeOf = (token: string): number => reference.indexOf(token);
  if (reference.length > SHORT) {
    const places = new Map<string, number>();
    for (let at = reference.length - 1; at >= 0; at--) places.set(reference[at]!, at);
    placeOf = (token) => places.get(token) ?? NONE;
  }
  return [output.map(placeOf), reference.map(placeOf)];
}

export function ngramCount(length: number, order: number): number {
  return Math.max(0, length - order + 1);
}

/**
 * For each order from 1, how many of the output's n-grams are in the reference, none counted more often than it is
 * there. The texts are `numbered`, and so are their n-grams, so no strings are built.
 */
export function sharedNgrams(output: readonly number[], reference: readonly number[], orders: number): number[] {
  const outputGrams = output.slice();
  const referenceGrams = reference.slice();
  const shared = [countShared(outputGrams, referenceGrams)];
  for (let last = 1; last < orders; last++) {
    outputGrams.pop();
    referenceGrams.pop();
    // For each shorter n-gram, a linked list of those that begin with it.
    const first = Array<number>(reference.length).fill(NONE);
    const next = first.slice();
    for (let at = 0; at < referenceGrams.length; at++) {
      const shorter = referenceGrams[at]!;
      let gram = first[shorter]!;
      while (gram !== NONE && reference[gram + last] !== reference[at + last]) gram = next[gram]!;
      if (gram === NONE) {
        next[at] = first[shorter]!;
        first[shorter] = gram = at;
      }
      referenceGrams[at] = gram;
    }
    for (let at = 0; at < outputGrams.length; at++) {
      if (outputGrams[at] === NONE) continue;
      let gram = first[outputGrams[at]!]!;
      while (gram !== NONE && reference[gram + last] !== output[at + last]) gram = next[gram]!;
      outputGrams[at] = gram;
    }
    shared.push(countShared(outputGrams, referenceGrams));
  }
  return shared;
}

function countShared(output: readonly number[], reference: readonly number[]): number {
  const unused = Array<number>(reference.length).fill(0);
  for (let at = 0; at < reference.length; at++) unused[reference[at]!]!++;
  let shared = 0;
  for (let at = 0; at < output.length; at++) if (output[at] !== NONE && unused[output[at]!]!-- > 0) shared++;
  return shared;
}
