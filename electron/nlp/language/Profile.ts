import type { IsoCode } from 'multilingual-stemmer';

export type Rewrite = [pattern: RegExp, replacement: string];

/**
 * How a language's words change. The lists are of folded text, parted by white space. `ies>y` replaces, where `s` only
 * removes. An ending that begins with V must follow a vowel, and one with C a consonant.
 */
export interface Inflection {
  /** Differences that only loose matching overlooks. They go before all other rules. */
  simplify?: Rewrite[];
  /** Gives a word's main stem. Without it, the longest article and main endings are removed. */
  snowball?: IsoCode;
  /** The main stem is the same for all regular forms, so a search need not try a word unstemmed. */
  stemsEvenly?: true;
  /** What may be attached to a word's start. */
  prefixes?: string;
  /** The prefixes that seldom begin a word by chance. */
  articles?: string;
  /** What may be attached to a word's end: a list for each place, the outermost first. */
  endings?: string[];
  /** The endings that seldom end a word by chance. By default, all. */
  mainEndings?: string[];
  /** The fewest letters that a prefix or an ending may leave of any stem, and of the main one. */
  shortest?: number;
  shortestMain?: number;
  /** How a stem's end may change: `k/c` both ways, `kk>k` one way. In `ó_/o_`, the line is the last consonants. */
  changes?: string;
  /** Further changes of a stem. */
  patterns?: Rewrite[];
  /** Forms of one word, such as `foot/feet`. */
  irregular?: string;
}

/**
 * Where a language's sentences end. The lists are parted by white space. Abbreviations are written without their last
 * dot and without spaces, as `z.b` for "z. B."; one in lower case also stands for its capitalised form.
 */
export interface SentenceRules {
  /** Abbreviations that lead on to the next word, such as "Mr." and "e.g.". */
  neverLast?: string;
  /** Abbreviations that end a sentence only before one of the `firstWords`, as initials do. */
  seldomLast?: string;
  /** Abbreviations that end a sentence before any capital but not before a number, such as "etc." and "Art.". */
  oftenLast?: string;
  /** Words of one syllable that are no initials, in a script without capitals. */
  shortWords?: string;
  /** Words that have a capital only at the start of a sentence. By default, its stop words. */
  firstWords?: string;
  /** It writes "third" as "3.". The word after that has a capital only if it is a name, or often also as a noun. */
  dottedOrdinals?: 'before-names' | 'before-nouns';
  /** Signs that end a sentence, besides those that do so in Unicode. */
  stops?: RegExp;
  /** Signs that end a sentence in Unicode, but not in this language. */
  falseStops?: RegExp;
  /** How the same sentence may go on after a quotation that ends in a stop. */
  afterQuotation?: RegExp;
  /** It has no stop, and puts a space between sentences, but also between clauses. These words tell the two apart. */
  spaceEnds?: { lastWords: string; neverAfter: string; neverBefore: string };
}

/**
 * All that is known of one language. What it leaves out has a default. Projects store folded forms and stems, so a
 * change to those needs a migration, and a higher `MATCHING_RULES`.
 */
export interface Profile {
  /** I is the capital of ı, and İ of i. */
  hasDotlessI?: true;
  /** Spellings that readers take for the same. Even exact matching overlooks them. */
  sameSpelling?: Rewrite[];
  /** Spellings that readers tell apart, and that a score accepts only on request. */
  otherSpellings?: Rewrite[];
  /** A global pattern for single characters that part words, as a space does. */
  wordBreak?: RegExp;
  /** A global pattern for breaks between a term's words that writers also leave out. */
  optionalBreak?: RegExp;
  /** It ties articles and prepositions to a word with a hyphen. They are among its stop words. */
  hyphenatesClitics?: true;
  /** Signs that belong to a word when they stand between its letters. */
  innerSigns?: string;
  inflection?: Inflection;
  /** It writes compounds as one word. */
  compounds?: true;
  /** A term inside one of its words is there by chance, as "rate" is in "corporate". */
  attachesLittle?: true;
  /** Where a term's head stands, if not last. With `before-genitives`, adjectives come before it. */
  head?: 'first' | 'before-genitives';
  /** The words after a term's head share its plural in -s. */
  pluralInS?: true;
  /** Its list in `stopwords-iso`, if that has another code. */
  stopList?: string;
  /** For a language that has no list there. */
  stopWords?: string;
  sentences?: SentenceRules;
  /** Its tagger and word frequencies, by their name in `lexis.ts`. */
  lexis?: 'english' | 'hindi';
  wordNet?: true;
}

/** The version of the rules by which words are split, folded, stemmed and matched. Signatures name it. */
export const MATCHING_RULES = 2;

export const listed = (list = ''): string[] => list.match(/\S+/g) ?? [];

export function rewritten(word: string, rewrites: readonly Rewrite[] = []): string {
  return rewrites.reduce((text, [pattern, replacement]) => text.replace(pattern, replacement), word);
}
