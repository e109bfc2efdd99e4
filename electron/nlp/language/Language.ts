import type { Span } from '../../../shared/model.ts';
import { BoundedCache, remembered } from '../../../shared/remembering.ts';
import { baseLanguage } from '../../../shared/text/languages.ts';
import { Offsets } from '../../../shared/text/offsets.ts';
import { acronymIn, casingOf } from './capitals.ts';
import { findWords, spanOfWords } from './findWords.ts';
import { ASCII, fold, lowerCase } from './fold.ts';
import { joinKeys, type Keys, type MatchBy, type Word } from './keys.ts';
import type { Profile } from './Profile.ts';
import { PROFILES } from './profiles/index.ts';
import { stemmerFor, type Stemmer } from './stemmers.ts';
import { ASCII_UNIT, falseEdges, unitPattern } from './wordEdges.ts';

const MOST_CACHED_WORDS = 60_000;
const PLURAL_OF_CAPITALS = /\p{Lu}{2}s$/u;

/** Splits, folds and stems the text of one language by its profile, and finds words in it. */
export class Language {
  static readonly #instances = new Map<string, Language>();
  readonly base: string;
  readonly profile: Profile;
  readonly #cache = new BoundedCache<string, Keys>(MOST_CACHED_WORDS);
  #stemmer: Stemmer | undefined;
  #unit: RegExp | undefined;
  /** Callers look for one term after another in the same text, which may be a whole document. */
  #searched: { sentence: string; words: Word[] } | undefined;

  static of(tag: string): Language {
    return remembered(Language.#instances, baseLanguage(tag), (base) => new Language(base));
  }

  private constructor(base: string) {
    this.base = base;
    this.profile = Object.hasOwn(PROFILES, base) ? PROFILES[base]! : {};
  }

  lowerCase(text: string): string {
    return lowerCase(text, this.profile);
  }

  keysOfWord(word: string): Keys {
    let keys = this.#cache.get(word);
    if (!keys) {
      // A copy, since a word cut from a file's text would keep all that text in memory.
      const copy = structuredClone(word);
      this.#cache.makeRoom().set(copy, (keys = this.#analyse(copy)));
    }
    return keys;
  }

  /** The keys of each word: for a term. A text to search in needs `words`, which is slower. */
  keys(text: string): Keys[] {
    return (this.#parted(text).match(this.#unitFor(text)) ?? []).map((word) => this.keysOfWord(word));
  }

  words(text: string): Word[] {
    const offsets = new Offsets(text);
    const parted = this.#parted(text);
    const unit = this.#unitFor(text);
    const inside = falseEdges(text);
    const words: Word[] = [];
    for (let match = unit.exec(parted); match; match = unit.exec(parted)) {
      const { form, stem, otherStems, casing, acronym } = this.keysOfWord(match[0]);
      const start = offsets.toCodePoint(match.index);
      const end = offsets.toCodePoint(unit.lastIndex);
      words.push({ form, stem, otherStems, casing, acronym, continues: inside?.has(unit.lastIndex), start, end });
    }
    return words;
  }

  /** One string that is equal for texts with the same forms, or the same main stems. */
  key(text: string, by: MatchBy = 'form'): string {
    return joinKeys(this.keys(text), by);
  }

  /** A term, and the same with its words joined where the language allows both. A search must try each. */
  spellings(term: string): string[] {
    const joined = this.profile.optionalBreak ? term.replace(this.profile.optionalBreak, '') : term;
    return joined === term || this.key(joined) === this.key(term) ? [term] : [term, joined];
  }

  /** Every place where `text` stands in a sentence as whole words, in order. */
  find(sentence: string, text: string, by: MatchBy = 'form'): Span[] {
    if (this.#searched?.sentence !== sentence) this.#searched = { sentence, words: this.words(sentence) };
    const { words } = this.#searched;
    return this.spellings(text)
      .map((spelling) => this.keys(spelling))
      .flatMap((wanted) => findWords(words, wanted, by).map((first) => spanOfWords(words, first, wanted.length)))
      .toSorted((a, b) => a[0] - b[0]);
  }

  #parted(text: string): string {
    return this.profile.wordBreak ? text.replace(this.profile.wordBreak, ' ') : text;
  }

  #unitFor(text: string): RegExp {
    return ASCII.test(text) && !this.profile.innerSigns ? ASCII_UNIT : (this.#unit ??= unitPattern(this.profile));
  }

  #analyse(word: string): Keys {
    const stemmer = (this.#stemmer ??= stemmerFor(this.profile));
    const form = fold(word, this.profile) || word;
    const capitals = acronymIn(word);
    const acronym = capitals && fold(capitals, this.profile);
    const stem = stemmer.stem(PLURAL_OF_CAPITALS.test(word) ? form.slice(0, -1) : form);
    const others = new Set(stemmer.possibleStems(form));
    // Turkish writes the capital of a foreign word's i without its dot: LINUX.
    if (this.profile.hasDotlessI && word.includes('I')) {
      for (const other of stemmer.possibleStems(fold(word.replaceAll('I', 'i'), this.profile))) others.add(other);
    }
    others.delete(stem);
    return { form, stem, otherStems: others.size > 0 ? [...others] : undefined, casing: casingOf(word), acronym };
  }
}
