import { hasLetterOrDigit } from '../../../shared/text/tokens.ts';
import { standsAt, type Keys, type Language, type MatchBy, type Word } from '../language/Language.ts';

/** One way to write a term. A discontinuous one has several parts, which must come in order. */
export interface Form {
  text: string;
  parts: Keys[][];
}

/** Some words of a text, by index, in order. */
export type Occurrence = number[];

const SHORTEST_IN_COMPOUND = 4;
/** The ways to join the parts of a discontinuous term multiply where an output repeats itself. */
const MOST_OCCURRENCES = 200;

export const isWord = ({ form }: Keys): boolean => hasLetterOrDigit(form);

export function run(first: number, length: number): Occurrence {
  const words = [];
  for (let n = 0; n < length; n++) words.push(first + n);
  return words;
}

/** Every way to find a form's parts in order, given how to tell that a part stands at a word. */
export function findParts(
  words: readonly Word[],
  { parts }: Form,
  fits: (part: Keys[], first: number) => boolean,
): Occurrence[] {
  let found: Occurrence[] = [[]];
  for (const part of parts) {
    const longer: Occurrence[] = [];
    for (const before of part.length > 0 ? found : []) {
      for (let first = (before.at(-1) ?? -1) + 1; first + part.length <= words.length; first++) {
        if (fits(part, first) && longer.length < MOST_OCCURRENCES) longer.push(before.concat(run(first, part.length)));
      }
    }
    found = longer;
  }
  return found;
}

export function asWholeWords(words: readonly Word[], form: Form, by: MatchBy): Occurrence[] {
  return findParts(words, form, (part, first) => standsAt(words, first, part, by));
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

export function formOf(text: string, language: Language): Form {
  return { text, parts: [language.keys(text)] };
}
