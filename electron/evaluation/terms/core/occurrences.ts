import type { Keys, MatchBy, Word } from '../../../language/Language.ts';
import { skeleton } from '../../../language/romanise.ts';
import type { Form } from './gold.ts';
import { isForeign } from './script.ts';

/** Some words of an output, by index, in order. */
export type Occurrence = number[];

const SHORTEST_IN_COMPOUND = 4;
const SHORTEST_SOUNDS = 3;
/** The ways to join the parts of a discontinuous term multiply where an output repeats itself. */
const MOST_OCCURRENCES = 200;

export const isWord = ({ form }: Keys): boolean => /[\p{L}\p{N}]/u.test(form);
const isLatin = ({ form }: Keys): boolean => /\p{sc=Latin}/u.test(form);

function run(first: number, length: number): Occurrence {
  const words = [];
  for (let n = 0; n < length; n++) words.push(first + n);
  return words;
}

/** Every way to find a form's parts in order, given how to tell that a part stands at a word. */
function findParts(
  words: readonly Word[],
  { parts }: Form,
  standsAt: (part: Keys[], first: number) => boolean,
): Occurrence[] {
  let found: Occurrence[] = [[]];
  for (const part of parts) {
    const longer: Occurrence[] = [];
    for (const before of part.length > 0 ? found : []) {
      for (let first = (before.at(-1) ?? -1) + 1; first + part.length <= words.length; first++) {
        if (standsAt(part, first) && longer.length < MOST_OCCURRENCES)
          longer.push(before.concat(run(first, part.length)));
      }
    }
    found = longer;
  }
  return found;
}

export function asWholeWords(words: readonly Word[], form: Form, by: MatchBy): Occurrence[] {
  return findParts(words, form, (part, first) => {
    for (let n = 0; n < part.length; n++) if (words[first + n]![by] !== part[n]![by]) return false;
    return true;
  });
}

/** The form's first word may end a longer word, and its last may begin one. */
export function insideWords(words: readonly Word[], form: Form, by: MatchBy): Occurrence[] {
  return findParts(words, form, (part, first) =>
    part.every((wanted, n) => {
      const [word, key] = [words[first + n]![by], wanted[by]];
      if (part.length === 1) return word.includes(key);
      return n === 0 ? word.endsWith(key) : n === part.length - 1 ? word.startsWith(key) : word === key;
    }),
  );
}

export function inCompounds(words: readonly Word[], form: Form): Occurrence[] {
  const letters = form.parts.flat().reduce((sum, { stem }) => sum + stem.length, 0);
  return letters < SHORTEST_IN_COMPOUND ? [] : insideWords(words, form, 'stem');
}

/** The runs of words that come to `wanted` when their keys are joined, whatever the spaces and hyphens between. */
function joined(words: readonly Word[], wanted: string, keyOf: (word: string) => string): Occurrence[] {
  const keys = words.map(({ form }) => keyOf(form));
  return [...keys.keys()].flatMap((first) => {
    let text = '';
    for (let last = first; last < keys.length && keys[first] !== '' && wanted.startsWith(text); last++) {
      if ((text += keys[last]) === wanted) return [run(first, last - first + 1)];
    }
    return [];
  });
}

const SPELLINGS: Record<string, [RegExp, string][]> = {
  en: [
    [/(?<=...)is(?=e|ing|ation)/g, 'iz'],
    [/(?<=...)our/g, 'or'],
    [/(?<=[^aeiou])re(?=s?$)/g, 'er'],
    [/(?<=en)c(?=es?$)/g, 's'],
    [/(?<=dg)e(?=ment)/g, ''],
    [/ll(?=ed|ing|or|er)/g, 'l'],
  ],
  hi: [
    [/ी/g, 'ि'],
    [/ू/g, 'ु'],
    [/्/g, ''],
    [/ये/g, 'ए'],
    [/यि$|ई/g, 'इ'],
  ],
  de: [
    [/ß/g, 'ss'],
    [/ä/g, 'ae'],
    [/ö/g, 'oe'],
    [/ü/g, 'ue'],
  ],
};

export function remembering(make: (word: string) => string): (word: string) => string {
  const known = new Map<string, string>();
  return (word) => known.get(word) ?? known.set(word, make(word)).get(word)!;
}

/** Finds other spellings and transliterations. It remembers the words that it has met, so use one for one evaluation. */
export class Respeller {
  readonly #spelling: (word: string) => string;
  readonly #sounds = remembering(skeleton);

  constructor(language: string) {
    const rules = SPELLINGS[language] ?? [];
    this.#spelling = remembering((word) =>
      word === '-' ? '' : rules.reduce((text, [pattern, plain]) => text.replace(pattern, plain), word),
    );
  }

  /** The form with other spaces or hyphens, or with the language's common differences of spelling. */
  otherSpellings(words: readonly Word[], form: Form): Occurrence[] {
    const wanted = form.parts.flat().map((word) => this.#spelling(word.form));
    return joined(words, wanted.join(''), this.#spelling);
  }

  /** The source term's sounds in another script. A term that was merely left as it is does not count. */
  transliterations(words: readonly Word[], source: readonly Keys[], reference: string): Occurrence[] {
    const wanted = source.map(({ form }) => this.#sounds(form)).join('');
    if (wanted.length < SHORTEST_SOUNDS) return [];
    return joined(words, wanted, this.#sounds).filter(
      (found) =>
        found.length <= source.length + 1 &&
        isLatin(words[found[0]!]!) !== source.some(isLatin) &&
        !isForeign(words[found[0]!]!.form, reference),
    );
  }

  /** The same, where each word is a transliteration by the rules or by what has been learnt. */
  wordForWord(
    words: readonly Word[],
    source: Keys[],
    learnt: (given: string, written: string) => boolean,
  ): Occurrence[] {
    const byRules = (given: string, written: string): boolean =>
      this.#sounds(given).length >= SHORTEST_SOUNDS && this.#sounds(given) === this.#sounds(written);
    return findParts(words, { text: '', parts: [source] }, (part, first) =>
      part.every((given, n) => {
        const written = words[first + n]!;
        return (
          isLatin(given) !== isLatin(written) && (byRules(given.form, written.form) || learnt(given.form, written.form))
        );
      }),
    );
  }
}
