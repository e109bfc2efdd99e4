const NONE = -1;
/** Up to this many tokens, searching is quicker than building a map. */
const SHORT = 80;
/** Beyond this many, as in a whole document, comparing every two places of a token would be slow. */
const LONG = 500;

/** Both texts, each token as the place where it first stands in the reference, or −1. */
export function numbered(output: readonly string[], reference: readonly string[]): [number[], number[]] {
  let places: Map<string, number> | undefined;
  if (reference.length > SHORT) {
    places = new Map();
    for (let at = reference.length - 1; at >= 0; at--) places.set(reference[at]!, at);
  }
  return [placesOf(output, reference, places), placesOf(reference, reference, places)];
}

/** Avoids `map`: its arrays change their internal kind once V8 optimises it, which deoptimises every caller. */
function placesOf(tokens: readonly string[], reference: readonly string[], places?: Map<string, number>): number[] {
  const found: number[] = [];
  for (let at = 0; at < tokens.length; at++) {
    found.push(places ? (places.get(tokens[at]!) ?? NONE) : reference.indexOf(tokens[at]!));
  }
  return found;
}

export function ngramCount(length: number, order: number): number {
  return Math.max(0, length - order + 1);
}

/**
 * For each order from 1, how many of the output's n-grams are in the reference, none counted more often than it is
 * there. The texts are `numbered`.
 */
export function sharedNgrams(output: readonly number[], reference: readonly number[], orders: number): number[] {
  return (reference.length > LONG ? byCounting : byComparing)(output, reference, orders);
}

function byComparing(output: readonly number[], reference: readonly number[], orders: number): number[] {
  // For each token, a linked list of its places in the reference. The token's number is the first.
  const next = reference.slice().fill(NONE);
  for (let at = reference.length - 1; at > 0; at--) {
    const first = reference[at]!;
    if (first === at) continue;
    next[at] = next[first]!;
    next[first] = at;
  }
  // For each place, a bit for each order whose n-gram there has been used up.
  const used = reference.slice().fill(0);
  const shared = Array<number>(orders).fill(0);
  const all = (1 << orders) - 1;
  for (let at = 0; at < output.length; at++) {
    let found = 0;
    for (let place = output[at]!; place !== NONE && found !== all; place = next[place]!) {
      const most = Math.min(orders, output.length - at, reference.length - place);
      for (let n = 0; n < most && output[at + n] === reference[place + n]; n++) {
        if ((found | used[place]!) & (1 << n)) continue;
        found |= 1 << n;
        used[place]! |= 1 << n;
        shared[n]!++;
      }
    }
  }
  return shared;
}

/** An n-gram is known by the number of its first n − 1 tokens and its last token, so no strings are built. */
function byCounting(output: readonly number[], reference: readonly number[], orders: number): number[] {
  const outputGrams = new Int32Array(output.length);
  const referenceGrams = new Int32Array(reference.length);
  return Array.from({ length: orders }, (_, last) => {
    const numbers = new Map<number, number>();
    const unused = new Int32Array(reference.length);
    for (let at = 0; at + last < reference.length; at++) {
      const key = reference[at + last]! * reference.length + referenceGrams[at]!;
      let gram = numbers.get(key);
      if (gram === undefined) numbers.set(key, (gram = numbers.size));
      unused[gram]!++;
      referenceGrams[at] = gram;
    }
    let shared = 0;
    for (let at = 0; at + last < output.length; at++) {
      if (outputGrams[at] === NONE) continue;
      const gram = numbers.get(output[at + last]! * reference.length + outputGrams[at]!) ?? NONE;
      outputGrams[at] = gram;
      if (gram !== NONE && unused[gram]!-- > 0) shared++;
    }
    return shared;
  });
}
