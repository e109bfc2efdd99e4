import { UserError } from '../../../../../shared/errors.ts';
import { BEST_FEW, LEAST_MATCH, type Hint, type HintMethod, type MemoryMatch } from '../../../../../shared/hints.ts';
import { bySide, type Sided, type Tokenizer } from '../../../../../shared/model.ts';
import { BoundedCache } from '../../../../../shared/remembering.ts';
import { Offsets } from '../../../../../shared/text/offsets.ts';
import { plural } from '../../../../../shared/text/plural.ts';
import { tokenize, tokenTexts } from '../../../../../shared/text/tokens.ts';
import { Aligner } from '../../../../nlp/alignment/Aligner.ts';
import { EvenSample } from '../../../../nlp/alignment/EvenSample.ts';
import { trainAligner } from '../../../../nlp/alignment/train.ts';
import { Language } from '../../../../nlp/language/Language.ts';
import { editPath } from '../../../../nlp/similarity/editDistance.ts';
import { chanceOfKeeping, featuresOf, hintFor, trainHints, type HintModel, type LabelledWord } from './classifier.ts';
import { EvidenceSources, type Evidence, type Sources } from './EvidenceSources.ts';
import { FuzzyIndex, reaching, type FuzzyMatch } from './FuzzyIndex.ts';
import { byAlignment, byStrength } from './recommend.ts';
import { MOST_SUPPORTERS, sampleExamples, type TrainingExample } from './trainingExamples.ts';
import { WordNumbers } from './WordNumbers.ts';

interface MemoryOptions {
  languages: Sided<string>;
  tokenizer: Tokenizer;
  /** Trained on the units if it is left out. Null leaves the terms and translations as the only evidence. */
  aligner?: Aligner | null | undefined;
  terms?: Sources['terms'] | undefined;
  /** An engine's translations of `subSegmentTexts`. The caller adds a unit's before that unit is used. */
  translations?: ReadonlyMap<string, string> | undefined;
  progress?: ((label: string, fraction: number) => void) | undefined;
}

export interface LookUp {
  /** The lowest fuzzy-match score that is wanted. It must be above 0. */
  least?: number | undefined;
  method?: HintMethod | undefined;
  limit?: number | undefined;
}

interface Query {
  words: readonly number[];
  stems: string[];
  /** Its matches from `LEAST_MATCH`, best first, so that a hint does not depend on the threshold asked for. */
  best: readonly FuzzyMatch[];
}

/** In words. Comparing and aligning take quadratic time and memory. */
export const LONGEST_SENTENCE = 1000;
/** The aligner's budget: about 45,000 pairs of ordinary prose. */
const MOST_WORD_PAIRS = 30e6;
const MOST_CACHED_UNITS = 2000;
/** The classifier needs this many kept words to learn from, and as many changed ones. */
const FEWEST_EXAMPLES = 500;

/** Finds a sentence's fuzzy matches, and says which words of their translations to keep. */
export class TranslationMemory {
  /** The units that match nothing because a side is longer than `LONGEST_SENTENCE`. */
  readonly tooLong: number[] = [];
  readonly #units: readonly Sided<string>[];
  readonly #tokenizer: Tokenizer;
  readonly #progress: NonNullable<MemoryOptions['progress']>;
  readonly #numbers: Sided<WordNumbers>;
  readonly #words: Sided<number[][]> = { source: [], target: [] };
  readonly #index: FuzzyIndex;
  readonly #sources: EvidenceSources;
  readonly #evidence = new BoundedCache<number, Evidence>(MOST_CACHED_UNITS);
  #examples: TrainingExample[] | undefined;
  #model: HintModel | null | undefined;

  /** A unit with an empty side keeps its number, and matches nothing. */
  constructor(units: readonly Sided<string>[], options: MemoryOptions) {
    const { languages, tokenizer, terms = [], translations, progress = () => {} } = options;
    this.#units = units;
    this.#tokenizer = tokenizer;
    this.#progress = progress;
    this.#numbers = bySide((side) => new WordNumbers(Language.of(languages[side]), tokenizer));
    for (const [n, unit] of units.entries()) {
      if (n % 1000 === 0) progress('Indexing the memory', n / units.length);
      const fits = this.takes(unit.source) && this.takes(unit.target);
      if (!fits) this.tooLong.push(n);
      const target = fits ? this.#numbers.target.add(unit.target) : [];
      this.#words.target.push(target);
      this.#words.source.push(target.length > 0 ? this.#numbers.source.add(unit.source) : []);
    }
    this.#index = new FuzzyIndex(this.#words.source);
    const { aligner = this.#trainAligner() } = options;
    this.#sources = new EvidenceSources({ aligner, terms, translations }, this.#numbers, tokenizer);
  }

  takes(sentence: string): boolean {
    return sentence.length <= LONGEST_SENTENCE || tokenTexts(sentence, this.#tokenizer).length <= LONGEST_SENTENCE;
  }

  /** The matches that `lookUp` gives, without their hints. */
  find(sentence: string, { least = LEAST_MATCH, limit = BEST_FEW }: LookUp = {}): FuzzyMatch[] {
    return this.#index.find(this.#numbers.source.read(sentence).words, least, limit);
  }

  /** Best first, and the earlier unit first among equals. */
  lookUp(sentence: string, options: LookUp = {}): MemoryMatch[] {
    const { least = LEAST_MATCH, method = 'classifier', limit = BEST_FEW } = options;
    if (!this.takes(sentence))
      throw new UserError(
        'bad-input',
        `The text has more than ${plural(LONGEST_SENTENCE, 'word')}. Look up a sentence at a time.`,
      );
    const { words, stems } = this.#numbers.source.read(sentence);
    const found = this.#index.find(words, Math.min(least, LEAST_MATCH), Math.max(limit, MOST_SUPPORTERS + 1));
    const query = { words, stems, best: reaching(found, LEAST_MATCH).slice(0, MOST_SUPPORTERS + 1) };
    const tokens = tokenize(sentence, this.#tokenizer);
    return reaching(found, least)
      .slice(0, limit)
      .map((match) => {
        const { source, target } = this.#units[match.unit]!;
        const path = editPath(this.#words.source[match.unit]!, words);
        const hints = this.#hints(match, path, query, method);
        const offsets = new Offsets(target);
        return {
          ...match,
          source,
          target,
          differences: {
            source: tokenize(source, this.#tokenizer).filter((_, i) => path[i]! < 0),
            sentence: tokens.filter((_, i) => !path.includes(i)),
          },
          words: tokenize(target, this.#tokenizer).map((span, j) => ({
            span,
            text: offsets.slice(span),
            hint: hints[j]!,
          })),
        };
      });
  }

  /** The units whose evidence `train` will ask for. */
  trainingUnits(): number[] {
    return [...new Set(this.#sample().flatMap(({ proposed }) => proposed.map(({ unit }) => unit)))];
  }

  /**
   * Trains the classifier, once; otherwise the first look-up that needs it does. False if the memory has too few fuzzy
   * matches of its own to learn from: `classifier` then gives the hints of `strengths`.
   */
  train(): boolean {
    if (this.#model === undefined) {
      const labelled = this.#labelledWords();
      const kept = labelled.filter((word) => word.kept).length;
      const isEnough = Math.min(kept, labelled.length - kept) >= FEWEST_EXAMPLES;
      this.#model = isEnough ? trainHints(labelled, (done) => this.#progress('Learning the hints', done)) : null;
    }
    return this.#model !== null;
  }

  #trainAligner(): Aligner {
    const sample = new EvenSample(MOST_WORD_PAIRS);
    for (const unit of this.#units.keys()) sample.offer(() => this.#stems(unit));
    return new Aligner(trainAligner(sample.pairs, (done) => this.#progress('Learning the alignment', done)));
  }

  #sample(): TrainingExample[] {
    return (this.#examples ??= sampleExamples(
      this.#words.target,
      (unit) => this.#index.sample(this.#words.source[unit]!, LEAST_MATCH),
      (done) => this.#progress('Finding matches to learn from', done),
    ));
  }

  #labelledWords(): LabelledWord[] {
    const { source, target } = this.#words;
    return this.#sample().flatMap(({ unit, proposed, best }, n, { length }) => {
      this.#progress('Studying the matches', n / length);
      const query = { words: source[unit]!, stems: this.#stems(unit).source, best };
      return proposed.flatMap((match) => {
        const partners = editPath(target[match.unit]!, target[unit]!);
        const words = this.#features(match, editPath(source[match.unit]!, query.words), query);
        return words.map((features, j) => ({ features, kept: partners[j]! >= 0 }));
      });
    });
  }

  #hints(match: FuzzyMatch, path: readonly number[], query: Query, method: HintMethod): Hint[] {
    const target = this.#words.target[match.unit]!;
    if (match.score === 1) return target.map(() => 'keep');
    if (method === 'classifier' && this.train())
      return this.#features(match, path, query).map((features) => hintFor(chanceOfKeeping(this.#model!, features)));
    const { links, pairs } = this.#evidenceOn(match.unit);
    const matched = path.map((partner) => partner >= 0);
    return target.map((_, j) =>
      method === 'majority' || method === 'unanimity'
        ? byAlignment(j, links, matched, method)
        : byStrength(j, pairs, matched),
    );
  }

  #features({ unit, score }: FuzzyMatch, path: readonly number[], query: Query): Float32Array[] {
    const words = bySide((side) => this.#words[side][unit]!);
    const others = query.best.filter((other) => other.unit !== unit).slice(0, MOST_SUPPORTERS);
    const having = (word: number): FuzzyMatch[] =>
      others.filter((other) => this.#words.target[other.unit]!.includes(word));
    return featuresOf({
      ...this.#evidenceOn(unit),
      unit: words,
      score,
      path,
      queryLength: query.words.length,
      withQuery: this.#sources.align({ source: query.stems, target: this.#stems(unit).target }),
      commonness: words.target.map((word) => this.#numbers.target.commonness(word)),
      // Smoothed, so that it is a half where there are no others.
      support: words.target.map((word) => (weightOf(having(word)) + 0.05) / (weightOf(others) + 0.1)),
    });
  }

  #evidenceOn(unit: number): Evidence {
    return this.#evidence.remember(unit, () => this.#sources.about(this.#units[unit]!.source, this.#stems(unit)));
  }

  #stems(unit: number): Sided<string[]> {
    return bySide((side) => this.#numbers[side].stems(this.#words[side][unit]!));
  }
}

function weightOf(matches: readonly FuzzyMatch[]): number {
  return matches.reduce((sum, { score }) => sum + score ** 4, 0);
}
