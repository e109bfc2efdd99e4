import type { Side, Span } from '../../../shared/model.ts';
import { anyOverlap } from '../../../shared/text/spans.ts';
import type { Run } from '../alignment/model.ts';
import type { Language } from '../language/Language.ts';
import { generalLogRate, lexisOf } from '../language/lexis.ts';
import type { TaggedToken } from '../language/phrases.ts';
import { EMPTY_PHRASE, type CorpusModel } from './CorpusModel.ts';
import { hashOf, join, type Hash } from './Tallies.ts';

/** A run of tokens that could be one side of a term, with the keys that its tallies are kept under. */
export interface Phrase extends Run {
  stems: Hash;
  forms: Hash;
  /** Its parts of speech, or failing those its shape. */
  pattern: Hash;
  afterLeft: Hash;
  beforeRight: Hash;
  frequency: number;
}

export interface WordKeys {
  stem: Hash;
  ending: Hash;
  beginning: Hash;
  shape: Hash;
}

/** The keys of a boundary between tokens: there is one before each token, and one after the last. */
export interface GapKeys {
  left: Hash;
  right: Hash;
  words: Hash;
  shapes: Hash;
}

/** Mixed into each hash, so that keys of different kinds differ even if they are made of the same words. */
const KINDS = {
  forms: 1,
  pattern: 2,
  left: 3,
  right: 4,
  word: 5,
  ending: 6,
  beginning: 7,
  gap: 8,
  shapes: 9,
  shape: 10,
};
const EDGE = hashOf('');
/** A longer phrase's pattern is that of so many tokens at either end, or no two would be alike. */
const PATTERN_AT_EDGE = 2;

function patternOf({ tag, isContent, isCapitalised, isNumber }: TaggedToken): string {
  return tag ?? (isContent ? `${isCapitalised} ${isNumber}` : 'function word');
}

/** Without a tagger, a function word is its own best description, and a content word's is its last letter. */
function shapeOf({ tag, isContent, isCapitalised, form }: TaggedToken): string {
  return tag ?? (isContent ? (isCapitalised ? 'Capital' : `-${form.slice(-1)}`) : form);
}

/** A sentence's tokens, phrases and feature keys. None of it depends on the annotator. */
export class AnalysedSentence<Token extends TaggedToken = TaggedToken> {
  readonly tokens: Token[];
  readonly phrases: Phrase[];
  readonly words: WordKeys[];
  readonly gaps: GapKeys[];
  /** For each token: its frequency here, and the logs of its rate in general language and of how far this exceeds it. */
  readonly usage: { frequency: number; general: number; keyness: number; unknown: boolean }[];
  /** The phrases that were asked for and are not in `phrases`, so that a run is always the same object. */
  readonly #unlisted: Phrase[] = [];
  readonly #seed: Hash;
  readonly #corpus: CorpusModel;
  readonly #hashes: { stem: Hash; form: Hash; pattern: Hash }[];

  constructor(tokens: Token[], runs: readonly Run[], side: Side, language: Language, corpus: CorpusModel) {
    const seed = EMPTY_PHRASE[side];
    const key = (kind: keyof typeof KINDS, hash: Hash): Hash => join(seed + KINDS[kind], hash);
    const hashes = tokens.map((token) => ({
      stem: hashOf(token.stem),
      form: hashOf(token.form),
      pattern: hashOf(patternOf(token)),
    }));
    const shapes = tokens.map((token) => hashOf(shapeOf(token)));
    this.tokens = tokens;
    this.#seed = seed;
    this.#corpus = corpus;
    this.#hashes = hashes;
    this.phrases = runs.map((run) => this.#describe(run));
    this.words = tokens.map(({ form }, n) => ({
      stem: key('word', hashes[n]!.stem),
      ending: key('ending', hashOf(form.slice(-3))),
      beginning: key('beginning', hashOf(form.slice(0, 4))),
      shape: key('shape', shapes[n]!),
    }));
    this.gaps = Array.from({ length: tokens.length + 1 }, (_, n) => {
      const [left, right] = [hashes[n - 1]?.stem ?? EDGE, hashes[n]?.stem ?? EDGE];
      return {
        left: key('left', left),
        right: key('right', right),
        words: key('gap', join(left, right)),
        shapes: key('shapes', join(shapes[n - 1] ?? EDGE, shapes[n] ?? EDGE)),
      };
    });
    const { perMillion } = lexisOf(language);
    this.usage = tokens.map(({ form }, n) => {
      const word = join(seed, hashes[n]!.stem);
      const rate = perMillion?.(form);
      const general = generalLogRate(form, rate);
      const keyness = Math.log(corpus.perMillion(side, word)) - general;
      return { frequency: corpus.frequency(word), general, keyness, unknown: rate === 0 };
    });
  }

  /** The phrase on the tokens that the spans touch; undefined if they touch none. */
  phraseAt(spans: readonly Span[]): Phrase | undefined {
    const first = this.tokens.findIndex(({ end }) => end > spans[0]![0]);
    const end = this.tokens.findLastIndex(({ start }) => start < spans.at(-1)![1]) + 1;
    if (first < 0 || end <= first) return undefined;
    const isSame = (phrase: Phrase): boolean => phrase.first === first && phrase.end === end;
    const known = this.phrases.find(isSame) ?? this.#unlisted.find(isSame);
    if (!known) this.#unlisted.push(this.#describe({ first, end }));
    return known ?? this.#unlisted.at(-1);
  }

  /** Undefined for a term with a gap, since the words in the gap were not marked. */
  unbrokenPhraseAt(spans: readonly Span[]): Phrase | undefined {
    const phrase = this.phraseAt(spans);
    if (!phrase || spans.length === 1) return phrase;
    const within = this.tokens.slice(phrase.first, phrase.end);
    return within.every(({ start, end }) => anyOverlap([[start, end]], spans)) ? phrase : undefined;
  }

  spanOf({ first, end }: Run): Span {
    return [this.tokens[first]!.start, this.tokens[end - 1]!.end];
  }

  /** The `stems` key of a phrase that is not in this sentence. */
  keyOfStems(stems: readonly string[]): Hash {
    return stems.reduce((phrase, stem) => join(phrase, hashOf(stem)), this.#seed);
  }

  #describe({ first, end }: Run): Phrase {
    let [stems, forms, pattern] = [this.#seed, this.#seed + KINDS.forms, this.#seed + KINDS.pattern];
    for (let n = first; n < end; n++) {
      const hashes = this.#hashes[n]!;
      stems = join(stems, hashes.stem);
      forms = join(forms, hashes.form);
      if (n < first + PATTERN_AT_EDGE || n >= end - PATTERN_AT_EDGE) pattern = join(pattern, hashes.pattern);
      else if (n === first + PATTERN_AT_EDGE) pattern = join(pattern, EDGE);
    }
    const afterLeft = join(stems + KINDS.left, this.#hashes[first - 1]?.stem ?? EDGE);
    const beforeRight = join(stems + KINDS.right, this.#hashes[end]?.stem ?? EDGE);
    return { first, end, stems, forms, pattern, afterLeft, beforeRight, frequency: this.#corpus.frequency(stems) };
  }
}
