/** Words as numbers: equal words have equal numbers. */
export type Words = ArrayLike<number>;

let costs = new Uint16Array(4096);

/** Levenshtein's distance. With `keepsTable`, `costs` is left with the distances of all beginnings of the two. */
export function editDistance(old: Words | string, wanted: Words | string, keepsTable = false): number {
  const width = wanted.length + 1;
  const size = (keepsTable ? old.length + 1 : 2) * width;
  if (costs.length < size) costs = new Uint16Array(size);
  const table = costs;
  for (let j = 0; j < width; j++) table[j] = j;
  let row = 0;
  for (let i = 1; i <= old.length; i++) {
    const above = row;
    row = (row + width) % size;
    table[row] = i;
    for (let j = 1; j < width; j++) {
      const replacing = table[above + j - 1]! + Number(old[i - 1] !== wanted[j - 1]);
      table[row + j] = Math.min(replacing, table[above + j]! + 1, table[row + j - 1]! + 1);
    }
  }
  return table[row + wanted.length]!;
}

/** 1 less the edit distance over the longer one's length, in words or in letters (Pinnis, 2015, equation 2). */
export function levenshteinSimilarity<Text extends Words | string>(a: Text, b: Text): number {
  const longer = Math.max(a.length, b.length, 1);
  return (longer - editDistance(a, b)) / longer;
}

/** For each word of `old`, the word of `wanted` that the cheapest edit leaves it as; -1 if it changes or goes. */
export function editPath(old: Words, wanted: Words): number[] {
  editDistance(old, wanted, true);
  const width = wanted.length + 1;
  const partners = Array.from({ length: old.length }, () => -1);
  for (let i = old.length, j = wanted.length; i > 0 && j > 0;) {
    const [here, same] = [costs[i * width + j]!, old[i - 1] === wanted[j - 1]];
    if (here === costs[(i - 1) * width + j - 1]! + Number(!same)) {
      if (same) partners[i - 1] = j - 1;
      [i, j] = [i - 1, j - 1];
    } else if (here === costs[(i - 1) * width + j]! + 1) i--;
    else j--;
  }
  return partners;
}
