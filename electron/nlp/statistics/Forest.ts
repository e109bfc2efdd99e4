import type { Tree } from './boosting.ts';

const depthOf = (tree: Tree): number =>
  typeof tree === 'number' ? 0 : 1 + Math.max(depthOf(tree.low), depthOf(tree.high));

/** Trees laid out in arrays, all of one depth, so that walking them takes no pointer and no branch. */
export class Forest {
  readonly #depth: number;
  /** Each tree has `2 ** depth` places. Its root is the second, and the children of node n are 2n and 2n + 1. */
  readonly #features: Uint16Array;
  readonly #cuts: Float64Array;
  readonly #leaves: Float64Array;

  constructor(trees: readonly Tree[]) {
    this.#depth = Math.max(0, ...trees.map(depthOf));
    const size = 2 ** this.#depth;
    this.#features = new Uint16Array(trees.length * size);
    this.#cuts = new Float64Array(trees.length * size);
    this.#leaves = new Float64Array(trees.length * size);
    const put = (tree: Tree, start: number, node: number): void => {
      const isLeaf = typeof tree === 'number';
      if (node >= size) return void (this.#leaves[start + node - size] = tree as number);
      if (!isLeaf) [this.#features[start + node], this.#cuts[start + node]] = [tree.feature, tree.upTo];
      put(isLeaf ? tree : tree.low, start, 2 * node);
      put(isLeaf ? tree : tree.high, start, 2 * node + 1);
    };
    for (const [n, tree] of trees.entries()) put(tree, n * size, 1);
  }

  /** The same as `sumOfTrees`, and several times as fast. */
  sum(values: Float32Array): number {
    const depth = this.#depth;
    const features = this.#features;
    const cuts = this.#cuts;
    const leaves = this.#leaves;
    const size = 1 << depth;
    let sum = 0;
    for (let start = 0; start < leaves.length; start += size) {
      let node = 1;
      for (let level = 0; level < depth; level++) {
        node = (node << 1) | +(values[features[start + node]!]! > cuts[start + node]!);
      }
      sum += leaves[start + node - size]!;
    }
    return sum;
  }
}
