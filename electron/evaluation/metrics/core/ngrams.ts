/** Both texts with a small number for each distinct token. */
export function numbered(output: readonly string[], reference: readonly string[]): [number[], number[]] {
  const numbers = new Map<string, number>();
  const numberOf = (token: string): number => {
    let number = numbers.get(token);
    if (number === undefined) numbers.set(token, (number = numbers.size));
    return number;
  };
  return [output.map(numberOf), reference.map(numberOf)];
}

export function ngramCount(length: number, order: number): number {
  return Math.max(0, length - order + 1);
}

const UNSHARED = -1;

/**
 * For each order from 1, how many of the output's n-grams are in the reference, none counted more often than it is
 * there. An n-gram is known by the number of its first n − 1 tokens and its last token, so no strings are built.
 */
export function sharedNgrams(output: readonly number[], reference: readonly number[], orders: number): number[] {
  const outputGrams = output.map(() => 0);
  const referenceGrams = reference.map(() => 0);
  const shared: number[] = [];
  for (let last = 0; last < orders; last++) {
    const numbers = new Map<number, number>();
    const unused: number[] = [];
    for (let at = 0; at + last < reference.length; at++) {
      const key = reference[at + last]! * reference.length + referenceGrams[at]!;
      let gram = numbers.get(key);
      if (gram === undefined) numbers.set(key, (gram = unused.push(0) - 1));
      unused[gram]!++;
      referenceGrams[at] = gram;
    }
    let matches = 0;
    for (let at = 0; at + last < output.length; at++) {
      if (outputGrams[at] === UNSHARED) continue;
      const gram = numbers.get(output[at + last]! * reference.length + outputGrams[at]!) ?? UNSHARED;
      outputGrams[at] = gram;
      if (gram !== UNSHARED && unused[gram]!-- > 0) matches++;
    }
    shared.push(matches);
  }
  return shared;
}
