import { bySide, otherSide, type Sided, type Wording } from '../../../../shared/model.ts';
import { remembered } from '../../../../shared/remembering.ts';
import type { Language } from '../../language/Language.ts';
import { kinOf, type Kin } from './kin.ts';
import { lengthOf, Spans } from './Lengths.ts';
import type { Step } from './path.ts';
import type { Settled } from './Settled.ts';
import { classesOf, type Classes } from './traits.ts';
import { Words } from './Words.ts';

/** A text that is no longer than this may be a number or a name, which a translation keeps. */
const LONGEST_NAME = 12;
/** The log of how much likelier a link is if its sides have the same text: a name, or prose by its length. Not tuned. */
const COPY = { name: 2, prose: 5, letter: 0.25, most: 25 };
/**
 * A full sentence of prose that finds no support is more often translated freely than left out, unlike a label or a
 * heading. The cost grows between two lengths. Chosen on the academic set, Text+Berg and MAC.
 */
const LONE_PROSE = { cost: 1.5, from: 30, to: 60 };

/** What is read from the two documents once, and stays the same through all passes. */
export class Material {
  readonly settled: Settled;
  readonly texts: Sided<string[]>;
  readonly counts: Sided<number>;
  readonly lengths: Sided<number[]>;
  readonly spans: Sided<Spans>;
  /** Sentences with the same text have the same number. */
  readonly twins: Sided<number[]>;
  /** Both documents hold this prose. Its words are not read, or they would seem to translate themselves. */
  readonly isUntranslated: Sided<boolean[]>;
  /** For each source sentence, what a link to its twin gains. */
  readonly copyWeights: number[];
  /** What each sentence loses by having no counterpart, in log odds. */
  readonly loneCosts: Sided<number[]>;
  readonly words: Sided<Words>;
  readonly kin: Kin[];
  readonly classes: Classes[];

  constructor(settled: Settled, languages: Sided<Language>, terms: readonly Wording[], tick: () => void) {
    this.settled = settled;
    const texts = (this.texts = bySide((side) => settled.sentences[side].map(({ text }) => text)));
    this.counts = bySide((side) => texts[side].length);
    this.lengths = bySide((side) => texts[side].map(lengthOf));
    this.spans = bySide((side) => new Spans(this.lengths[side]));
    const numbers = new Map<string, number>();
    this.twins = bySide((side) => texts[side].map((text) => remembered(numbers, text, () => numbers.size)));
    this.isUntranslated = bySide((side) => {
      const others = new Set(this.twins[otherSide(side)]);
      const isProse = (n: number): boolean => this.lengths[side][n]! > LONGEST_NAME && /\p{L}/u.test(texts[side][n]!);
      return this.twins[side].map((twin, n) => others.has(twin) && isProse(n));
    });
    this.copyWeights = this.lengths.source.map((length, n) =>
      this.isUntranslated.source[n] ? Math.min(COPY.most, COPY.prose + COPY.letter * length) : COPY.name,
    );
    this.loneCosts = bySide((side) =>
      settled.sentences[side].map(({ kind }, n) => {
        const { cost, from, to } = LONE_PROSE;
        const share = (this.lengths[side][n]! - from) / (to - from);
        return kind === 'paragraph' ? cost * Math.max(0, Math.min(1, share)) : 0;
      }),
    );
    this.words = bySide((side) => {
      const translated = texts[side].map((text, n) => (this.isUntranslated[side][n] ? '' : text));
      return new Words(translated, languages[side], tick);
    });
    this.kin = kinOf(this.words, terms);
    tick();
    this.classes = classesOf(settled.sentences);
  }

  /** Whether a link's two sides have the same text, even if it is cut into other sentences. */
  isCopy({ source, target }: Step): boolean {
    return this.texts.source.slice(...source).join(' ') === this.texts.target.slice(...target).join(' ');
  }
}
