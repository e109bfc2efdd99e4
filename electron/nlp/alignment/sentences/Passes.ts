import { bySide } from '../../../../shared/model.ts';
import { sum } from '../../statistics/sum.ts';
import { areasAround, wideAreas } from './areas.ts';
import { Band } from './Band.ts';
import { Clues } from './Clues.ts';
import { fitsAlong, REACH, type Fit } from './fits.ts';
import { Lattice, type Weigh } from './Lattice.ts';
import { Lengths } from './Lengths.ts';
import { Lexicon } from './Lexicon.ts';
import type { Material } from './Material.ts';
import type { Meanings } from './Meanings.ts';
import { Outline } from './Outline.ts';
import { countIn, isPaired, LONGEST, numbersIn, type Range, type Step } from './path.ts';
import { guessedOdds, learntOdds, ONE_TO_ONE, SHAPES } from './shapes.ts';
import { sketch, type Sketch } from './sketch.ts';
import { WordEvidence } from './WordEvidence.ts';

// Chosen on the development sets of Text+Berg and MAC.
/** Words do not occur independently, and those of both sides are counted, so their evidence is cut to this. */
const WORDS_WEIGHT = 0.4;
/** What every link with two sides gains, in log odds. */
const PAIR_BONUS = 0.3;
/** A link of several sentences whose weight without its words is lower is not considered. */
const LEAST_WEIGHT = -16;
/** Weights count only so much while learning and pruning, which leaves the rivals of a link their say. */
const SOFTNESS = 0.6;
/** The least chance of a link that is learnt from, and of one that the lexicon is learnt from. */
const LEAST_CHANCE = { all: 0.02, lexicon: 0.3 };
/** The first sketch tries so many ratios of lengths at most, with logs about so far apart and so far from 0. */
const RATIOS = { most: 4, gap: 0.2, deviation: 0.25 };

/** What is assumed of the links' lengths and shapes. */
interface Guess {
  lengths: Lengths;
  odds: number[];
  /** The log of how likely it is before any search. Only in a short document can it outweigh the search. */
  prior: number;
}

/**
 * Missing text makes the ratio of the documents' lengths mislead, and split sentences make that of their sentences'
 * lengths mislead. So these two, 1 and some between are tried.
 */
function firstGuesses({ lengths, spans, isUntranslated }: Material): Guess[] {
  // Two made-up sentences steady a document that has next to none.
  const { source, target } = bySide((side) => [50, 50, ...lengths[side].filter((_, n) => !isUntranslated[side][n])]);
  const whole = sum(target) / sum(source);
  const each = (whole * source.length) / target.length;
  const [least, most] = [Math.max(1 / 3, Math.min(1, whole, each)), Math.min(3, Math.max(1, whole, each))];
  const tries = Math.min(RATIOS.most, 1 + Math.floor(Math.log(most / least) / RATIOS.gap));
  return Array.from({ length: tries }, (_, n) => {
    const ratio = least * (most / least) ** (tries === 1 ? 0.5 : n / (tries - 1));
    const sentences = Math.min(2, Math.max(1 / 2, ratio / each));
    const prior = -(Math.log(ratio) ** 2 + Math.log(sentences) ** 2) / (2 * RATIOS.deviation ** 2);
    return { lengths: new Lengths(spans, ratio), odds: guessedOdds(sentences), prior };
  });
}

const linkOf = (source: Range, target: Range) => [countIn(source), source[1], countIn(target), target[1]] as const;

/** What has been learnt of two documents so far, and the passes that use it and learn more. */
export class Passes {
  readonly #material: Material;
  readonly #tick: () => void;
  /** Several, until a sketch has shown which is best. */
  #guesses: Guess[];
  #outline: Outline;
  #lexicon: Lexicon;
  /** What the clues take off the lexicon's counts: once links are learnt from, one meeting may be a wrong link's. */
  #discount = 0;

  constructor(material: Material, tick: () => void) {
    this.#material = material;
    this.#tick = tick;
    this.#guesses = firstGuesses(material);
    this.#outline = new Outline(material.classes, material.settled.barriers, []);
    this.#lexicon = new Lexicon(material.words, material.kin, [], tick);
  }

  /** Searches far and wide. Gives the links near the best path to which all but their words leave `least` chance. */
  search(least: number): Lattice {
    const { counts, settled } = this.#material;
    const band = new Band(counts, areasAround(this.#sketch()), settled.pins);
    const weigh = this.#weigher();
    const lattice = new Lattice(band, (a, i, b, j) => {
      const weight = weigh(a, i, b, j, 0);
      return a + b > 2 && weight < LEAST_WEIGHT ? -Infinity : weight;
    });
    this.#tick();
    lattice.prune(SOFTNESS, least, ONE_TO_ONE + 1);
    return lattice;
  }

  /** Drops the links with two sides to which their present weights leave less than `least` chance. */
  narrow(lattice: Lattice, least: number): void {
    lattice.prune(SOFTNESS, least, ONE_TO_ONE);
  }

  /** Weighs a lattice's links by all that is known. */
  weigh(lattice: Lattice): void {
    const words = new WordEvidence(this.#lexicon);
    const { from, to } = lattice.reach();
    const weigh = this.#weigher();
    let read = 0;
    lattice.reweigh((a, i, b, j) => {
      if (a * b === 0) return weigh(a, i, b, j, 0);
      for (; read < i; read++) {
        if (read % 512 === 0) this.#tick();
        words.read(read, from[read]!, to[read]!);
      }
      return weigh(a, i, b, j, 0) + WORDS_WEIGHT * words.of(a, i, b, j);
    });
    this.#lexicon.recall();
  }

  /** How well a path's steps fit, beside their rivals. `meanings` are given if the lattice was weighed with them. */
  fitsOf(path: readonly Step[], lattice: Lattice, meanings?: Meanings): Fit[] {
    const weigh = this.#weigher();
    const { lengths } = this.#guesses[0]!;
    const own = path.map((step) => {
      if (!isPaired(step)) return { words: 0, lengths: 0 };
      const link = linkOf(step.source, step.target);
      return { words: lattice.weightOf(step) - weigh(...link, 0), lengths: lengths.of(...link) };
    });
    // What a rival's target taught in its own link would speak for any source with some of the same words.
    const words = new WordEvidence(this.#lexicon, REACH + 1);
    const fits = fitsAlong(path, own, this.#material.words, (source, targets) => {
      for (const sentence of numbersIn(source)) words.read(sentence, targets[0]![0], targets.at(-1)![1]);
      return targets.map((target) => {
        const link = linkOf(source, target);
        return {
          words: WORDS_WEIGHT * words.of(...link) + (meanings?.of(source, target) ?? 0),
          lengths: lengths.of(...link),
        };
      });
    });
    this.#lexicon.recall();
    return fits;
  }

  /** Estimates everything again from a lattice's links. */
  learn(lattice: Lattice): void {
    const { classes, settled, words, kin, isUntranslated } = this.#material;
    const likely = lattice.likely(SOFTNESS, LEAST_CHANCE.all).filter(({ source }) => !isUntranslated.source[source[0]]);
    const translated = this.#translations(likely);
    this.#guesses = [{ lengths: this.#guesses[0]!.lengths.fittedTo(translated), odds: learntOdds(likely), prior: 0 }];
    this.#outline = new Outline(classes, settled.barriers, likely);
    const lessons = translated.filter(({ chance }) => chance > LEAST_CHANCE.lexicon);
    this.#lexicon = new Lexicon(words, kin, lessons, this.#tick);
    this.#discount = 1;
  }

  #translations(steps: readonly Step[]): Step[] {
    return steps.filter((step) => isPaired(step) && !this.#material.isCopy(step));
  }

  /** Keeps the guess that gives the best path, fitted to that path. */
  #sketch(): Step[] {
    const material = this.#material;
    const clues = new Clues(this.#lexicon, this.#discount);
    const known = { material, clues, outline: this.#outline };
    const likeliest = this.#guesses.reduce((best, next) => (next.prior > best.prior ? next : best));
    const band = new Band(material.counts, wideAreas({ ...known, ...likeliest }, this.#tick), material.settled.pins);
    const { lengths, odds, steps } = this.#guesses
      .map((guess): Guess & Sketch => ({ ...guess, ...sketch(band, { ...known, ...guess }, this.#tick) }))
      .reduce((best, next) => (next.score + next.prior > best.score + best.prior ? next : best));
    this.#guesses = [{ lengths: lengths.fittedTo(this.#translations(steps)), odds, prior: 0 }];
    return steps;
  }

  /** A link's weight by all but its words. */
  #weigher(): Weigh {
    const { lengths, odds } = this.#guesses[0]!;
    const { twins, copyWeights, loneCosts } = this.#material;
    const outline = this.#outline;
    const side = LONGEST + 1;
    const byCounts = new Float64Array(side * side);
    for (const [shape, [a, b]] of SHAPES.entries()) byCounts[a * side + b] = odds[shape]!;
    return (a, i, b, j) => {
      const prior = byCounts[a * side + b]!;
      if (b === 0) return prior + outline.alone.source[i - 1]! - loneCosts.source[i - 1]!;
      if (a === 0) return prior + outline.alone.target[j - 1]! - loneCosts.target[j - 1]!;
      const copy = a + b === 2 && twins.source[i - 1] === twins.target[j - 1] ? copyWeights[i - 1]! : 0;
      return prior + PAIR_BONUS + copy + lengths.of(a, i, b, j) + outline.of(a, i, b, j);
    };
  }
}
