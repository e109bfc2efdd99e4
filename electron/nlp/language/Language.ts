import type { Span } from '../../../shared/model.ts';
import { BoundedCache, remembered } from '../../../shared/remembering.ts';
import { baseLanguage } from '../../../shared/text/languages.ts';
import { Offsets } from '../../../shared/text/offsets.ts';
import { CLINGING, UNSPACED } from '../../../shared/text/tokens.ts';
import { ASCII, fold } from './fold.ts';
import { stemmerFor, type Stemmer } from './stemmers.ts';

/** The two keys that words are matched by: the folded form, and the looser stem. */
export interface Keys {
  form: string;
  stem: string;
}
export type MatchBy = keyof Keys;

type Keyed<By extends MatchBy> = readonly Pick<Keys, By>[];

export interface Word extends Keys {
  /** In code points. */
  start: number;
  end: number;
}

/**
 * Matching has units of its own, so that tokenised and untokenised text match alike: a run of letters and digits,
 * a single sign, or a single character of a script that is written without spaces.
 */
const UNIT = new RegExp(
  String.raw`[[\p{L}\p{N}]--${UNSPACED}][[[\p{L}\p{N}]--${UNSPACED}]${CLINGING}]*|[^\s\p{Cf}\p{Cc}]${CLINGING}*`,
  'gv',
);
const ASCII_UNIT = /[A-Za-z0-9]+|[^ ]/g;
const MOST_CACHED_WORDS = 60_000;

/** Splits, folds and stems the text of one language, and finds words in it. */
export class Language {
  static readonly #instances = new Map<string, Language>();
  readonly base: string;
  readonly #cache = new BoundedCache<string, Keys>(MOST_CACHED_WORDS);
  #stemmer: Stemmer | undefined;
  /** Callers look for one term after another in the same text, which may be a whole document. */
  #searched: { sentence: string; words: Word[] } | undefined;

  static of(tag: string): Language {
    return remembered(Language.#instances, baseLanguage(tag), (base) => new Language(base));
  }

  private constructor(base: string) {
    this.base = base;
  }

  keysOfWord(word: string): Keys {
    let keys = this.#cache.get(word);
    if (!keys) {
      this.#stemmer ??= stemmerFor(this.base);
      // A copy, since a word cut from a file's text would keep all that text in memory.
      const copy = structuredClone(word);
      const form = fold(copy, this.base) || copy;
      keys = { form, stem: this.#stemmer(form) };
      this.#cache.makeRoom().set(copy, keys);
    }
    return keys;
  }

  /** The keys of each word. Quicker than `words`, where places do not matter. */
  keys(text: string): Keys[] {
    return (text.match(ASCII.test(text) ? ASCII_UNIT : UNIT) ?? []).map((word) => this.keysOfWord(word));
  }

  words(text: string): Word[] {
    const offsets = new Offsets(text);
    const unit = ASCII.test(text) ? ASCII_UNIT : UNIT;
    const words: Word[] = [];
    for (let match = unit.exec(text); match; match = unit.exec(text)) {
      const { form, stem } = this.keysOfWord(match[0]);
      words.push({ form, stem, start: offsets.toCodePoint(match.index), end: offsets.toCodePoint(unit.lastIndex) });
    }
    return words;
  }

  /** One string that is equal for texts that match. */
  key(text: string, by: MatchBy = 'form'): string {
    return joinKeys(this.keys(text), by);
  }

  /** Every place where `text` stands in a sentence as whole words, in order. */
  find(sentence: string, text: string, by: MatchBy = 'form'): Span[] {
    if (this.#searched?.sentence !== sentence) this.#searched = { sentence, words: this.words(sentence) };
    const { words } = this.#searched;
    const wanted = this.keys(text);
    return findWords(words, wanted, by).map((first) => spanOfWords(words, first, wanted.length));
  }
}

export function joinKeys(words: readonly Keys[], by: MatchBy): string {
  return words.map((word) => word[by]).join(' ');
}

export function standsAt<By extends MatchBy>(words: Keyed<By>, first: number, wanted: Keyed<By>, by: By): boolean {
  return wanted.length > 0 && wanted.every((word, i) => words[first + i]?.[by] === word[by]);
}

/** Past this many words, a text is indexed when it is first searched. */
const MOST_WORDS_SCANNED = 100;
const indexes: Record<MatchBy, WeakMap<object, Map<string, number[]>>> = { form: new WeakMap(), stem: new WeakMap() };

/** The index of the first word of each occurrence. */
export function findWords<By extends MatchBy>(words: Keyed<By>, wanted: Keyed<By>, by: By): number[] {
  const found: number[] = [];
  const head = wanted[0]?.[by];
  if (words.length > MOST_WORDS_SCANNED && head !== undefined) {
    const index = remembered(indexes[by], words, () => Map.groupBy(words.keys(), (n): string => words[n]![by]));
    return (index.get(head) ?? []).filter((first) => standsAt(words, first, wanted, by));
  }
  for (let first = 0; first + wanted.length <= words.length; first++) {
    if (words[first]?.[by] === head && standsAt(words, first, wanted, by)) found.push(first);
  }
  return found;
}

export function spanOfWords(words: readonly Word[], first: number, count: number): Span {
  return [words[first]!.start, words[first + count - 1]!.end];
}
