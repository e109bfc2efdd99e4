/** Words as numbers: equal words have equal numbers. */
export type Words = ArrayLike<number>;

let costs = new Uint16Array(4096);

/** Fills `costs` with the word edit distances of all beginnings of the two, and gives that of the whole. */
export function editDistance(old: Words, wanted: Words): number {
  const width = wanted.length + 1;
  if (costs.length < (old.length + 1) * width) costs = new Uint16Array((old.length + 1) * width);
  const table = costs;
  for (let j = 0; j < width; j++) table[j] = j;
  for (let i = 1, row = width; i <= old.length; i++, row += width) {
    table[row] = i;
    for (let j = 1; j < width; j++) {
      const replacing = table[row - width + j - 1]! + Number(old[i - 1] !== wanted[j - 1]);
      table[row + j] = Math.min(replacing, table[row - width + j]! + 1, table[row + j - 1]! + 1);
    }
  }
  return table[old.length * width + wanted.length]!;
}

/** For each word of `old`, the word of `wanted` that the cheapest edit leaves it as; -1 if it changes or goes. */
export function editPath(old: Words, wanted: Words): number[] {
  editDistance(old, wanted);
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
