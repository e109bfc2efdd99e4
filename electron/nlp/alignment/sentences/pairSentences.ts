import type { Sentence } from '../../../../shared/documents.ts';
import type { Sided, Wording } from '../../../../shared/model.ts';
import type { Language } from '../../language/Language.ts';

/** Sentences that translate each other, by their numbers from 0. One side may have none. */
export interface Link extends Sided<number[]> {
  /** The chance that it is right. */
  score: number;
}

export interface PairingOptions {
  languages: Sided<Language>;
  terms?: readonly Wording[];
  /** Links to keep as they are, in order. */
  settled?: readonly Sided<number[]>[];
  meanings?: (texts: string[]) => Promise<Float32Array[]>;
  progress?: (done: number) => void;
}

const SHAPES = [
  [1, 1, 0],
  [1, 2, 3],
  [2, 1, 3],
  [1, 0, 6],
  [0, 1, 6],
] as const;
const range = (from: number, to: number): number[] => Array.from({ length: to - from }, (_, n) => from + n);

function byLength(sentences: Sided<readonly Sentence[]>, source: number[], target: number[]): Link[] {
  const size = (side: 'source' | 'target', numbers: number[]): number =>
    numbers.reduce((sum, n) => sum + sentences[side][n]!.text.length, 1);
  const ratio = size('target', target) / size('source', source);
  const width = target.length + 1;
  const costs = new Float32Array((source.length + 1) * width).fill(Infinity, 1);
  const steps = new Uint8Array(costs.length);
  for (let cell = 1; cell < costs.length; cell++) {
    const [i, j] = [Math.floor(cell / width), cell % width];
    if (Math.abs(i * target.length - j * source.length) > 150 * (source.length + target.length)) continue;
    for (const [step, [a, b, prior]] of SHAPES.entries()) {
      if (a > i || b > j) continue;
      const [x, y] = [ratio * size('source', source.slice(i - a, i)), size('target', target.slice(j - b, j))];
      const cost = costs[cell - a * width - b]! + prior + (a * b && 3 * Math.log1p((x - y) ** 2 / (6 * (x + y))));
      if (cost < costs[cell]!) [costs[cell], steps[cell]] = [cost, step];
    }
  }
  const links: Link[] = [];
  for (let i = source.length, j = target.length; i + j > 0;) {
    const [a, b] = SHAPES[steps[i * width + j]!]!;
    const score = Math.exp((costs[(i - a) * width + j - b]! - costs[i * width + j]!) / 10);
    links.push({ source: source.slice(i - a, i), target: target.slice(j - b, j), score });
    [i, j] = [i - a, j - b];
  }
  return links.toReversed();
}

/** The links in order, with every sentence in exactly one. */
export function pairSentences(sentences: Sided<readonly Sentence[]>, options: PairingOptions): Promise<Link[]> {
  const links: Link[] = [];
  let [i, j] = [0, 0];
  for (const { source, target } of options.settled ?? []) {
    const [nextI, nextJ] = [source[0] ?? i, target[0] ?? j];
    links.push(...byLength(sentences, range(i, nextI), range(j, nextJ)), { source, target, score: 1 });
    [i, j] = [nextI + source.length, nextJ + target.length];
  }
  options.progress?.(0.5);
  const rest = byLength(sentences, range(i, sentences.source.length), range(j, sentences.target.length));
  return Promise.resolve([...links, ...rest]);
}
