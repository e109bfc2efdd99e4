// Pairs the sentences of a document and its translation. docs/methods.md describes the method.
import { LEAST_SURE, type Sentence } from '../../../../shared/documents.ts';
import { SIDES, type Sided, type Wording } from '../../../../shared/model.ts';
import type { Language } from '../../language/Language.ts';
import { sum } from '../../statistics/sum.ts';
import { beliefIn } from './belief.ts';
import type { Lattice } from './Lattice.ts';
import { Material } from './Material.ts';
import { Meanings, type Encode } from './Meanings.ts';
import { Order } from './Order.ts';
import { Passes } from './Passes.ts';
import { numbersIn, type Link, type Step } from './path.ts';
import { Settled } from './Settled.ts';

export type { Link };

export interface PairingOptions {
  languages: Sided<Language>;
  terms?: readonly Wording[];
  /** Links to keep as they are. Each side is a run of sentences, and no two links cross or share a sentence. */
  settled?: readonly Sided<number[]>[];
  /** The language model: a vector of length 1 for each text. */
  meanings?: Encode;
  /** It may throw to cancel. */
  progress?: (done: number) => void;
}

// Chosen on the development sets of Text+Berg and MAC.
/** A link with a lower chance is given up: in the first pass, which only serves to learn from, and in the others. */
const LEAST_CHANCE = { first: 1e-3, later: 1e-5 };
/** The last pass is spared if the links' mean chance is already this high. */
const SURE = 0.96;
const PASSES = 4;
/** The kinds of evidence overlap, so their sum is cut to this for chances that come true as often as they say. */
const SHARPNESS = 0.65;

const scaled = (path: readonly Step[], factors: readonly number[]): Step[] =>
  path.map((step, n) => ({ ...step, chance: factors[n]! * step.chance }));

function withMeanings(lattice: Lattice, path: readonly Step[], meanings: Meanings): Step[] {
  const chosen = new Set(path.map(({ source, target }) => `${source} ${target}`));
  lattice.reweigh((a, i, b, j, before) => {
    if (a * b === 0) return before;
    const [source, target] = [[i - a, i] as const, [j - b, j] as const];
    // Where the model has not read, the path was sure, and stays.
    return before + (meanings.of(source, target) ?? (chosen.has(`${source} ${target}`) ? 0 : -Infinity));
  });
  return lattice.best(SHARPNESS);
}

async function pathThrough(settled: Settled, options: PairingOptions): Promise<Step[]> {
  let done = 0;
  const tick = (): void => options.progress?.(done);
  const material = new Material(settled, options.languages, options.terms ?? [], tick);
  const passes = new Passes(material, tick);
  let path: Step[] = [];
  let lattice = passes.search(LEAST_CHANCE.first);
  passes.weigh(lattice);
  for (let pass = 2; pass <= PASSES; pass++) {
    done = (pass - 1) / PASSES;
    passes.learn(lattice);
    if (pass === 2) lattice = passes.search(LEAST_CHANCE.later);
    else passes.narrow(lattice, LEAST_CHANCE.later);
    passes.weigh(lattice);
    if (pass < PASSES - 1) continue;
    path = lattice.best(SHARPNESS);
    if (sum(path.map(({ chance }) => chance)) >= SURE * path.length) break;
  }
  done = 1;
  tick();
  const order = new Order(material, options.languages);
  let inOrder = order.chancesAlong(path, passes.fitsOf(path, lattice));
  if (options.meanings) {
    const doubted = scaled(
      path,
      inOrder.map((chance) => (chance < LEAST_SURE ? chance : 1)),
    );
    const astray = new Set(doubted.filter((_, n) => inOrder[n]! < 1 / 2));
    const meanings = await Meanings.read(material.texts, doubted, (step) => astray.has(step), options.meanings);
    if (meanings) {
      path = withMeanings(lattice, path, meanings);
      inOrder = order.chancesAlong(path, passes.fitsOf(path, lattice, meanings));
    }
  }
  const belief = beliefIn(path, lattice, material);
  return scaled(path, inOrder).map((step) => ({ ...step, chance: belief * step.chance }));
}

/** The links in order, with every sentence in exactly one. The same input always gives the same links. */
export async function pairSentences(sentences: Sided<readonly Sentence[]>, options: PairingOptions): Promise<Link[]> {
  const settled = new Settled(sentences, options.settled ?? []);
  const empty = SIDES.find((side) => settled.sentences[side].length === 0);
  if (!empty) return settled.linksOf(await pathThrough(settled, options));
  const { source, target } = settled.sentences;
  return settled.linksOf(
    numbersIn([0, source.length + target.length]).map((n) =>
      empty === 'source'
        ? { source: [0, 0], target: [n, n + 1], chance: 1 }
        : { source: [n, n + 1], target: [0, 0], chance: 1 },
    ),
  );
}
