import { firstWhere } from '../../../shared/firstWhere.ts';
import { hasLetterOrDigit } from '../../../shared/text/tokens.ts';
import { capitalsAgree } from '../language/capitals.ts';
import { findWords } from '../language/findWords.ts';
import { keysAnswered, type Keys, type MatchBy, type Word } from '../language/keys.ts';
import type { Language } from '../language/Language.ts';

/** One way to write a term. A discontinuous one has several parts, which must come in order. */
export interface Form {
  text: string;
  parts: Keys[][];
}

/** Some words of a text, by index, in order. */
export type Occurrence = number[];

const SHORTEST_IN_COMPOUND = 4;
// Fewer letters beside a word are mostly a prefix or a suffix that makes another word of it.
const SHORTEST_BEFORE = 3;
const SHORTEST_AFTER = 4;
/** The ways to join the parts of a discontinuous term multiply where a text repeats itself. The nearest are kept. */
const MOST_OCCURRENCES = 200;

export const isWord = ({ form }: Keys): boolean => hasLetterOrDigit(form);

export function run(first: number, length: number): Occurrence {
  const words = [];
  for (let n = 0; n < length; n++) words.push(first + n);
  return words;
}

/** The ways to find a form's parts in order, given the words at which a part begins. */
function joinParts({ parts }: Form, startsOf: (part: Keys[]) => number[]): Occurrence[] {
  let found = startsOf(parts[0]!).map((first) => run(first, parts[0]!.length));
  for (const part of parts.slice(1)) {
    const [starts, each] = [startsOf(part), Math.ceil(MOST_OCCURRENCES / found.length)];
    found = found.flatMap((before) => {
      const next = firstWhere(starts, (first) => first > before.at(-1)!);
      return starts.slice(next, next + each).map((first) => before.concat(run(first, part.length)));
    });
  }
  return found;
}

/** The same, given how to tell that a part stands at a word. */
export function findParts(
  words: readonly Word[],
  form: Form,
  fits: (part: Keys[], first: number) => boolean,
): Occurrence[] {
  return joinParts(form, (part) => {
    const starts: number[] = [];
    for (let first = 0; part.length > 0 && first + part.length <= words.length; first++) {
      if (fits(part, first)) starts.push(first);
    }
    return starts;
  });
}

export function asWholeWords(words: readonly Word[], form: Form, by: MatchBy): Occurrence[] {
  return joinParts(form, (part) => findWords(words, part, by));
}

/** The form's first word may end a longer word, and its last may begin one. */
export function insideWords(words: readonly Word[], form: Form): Occurrence[] {
  return findParts(words, form, (part, first) =>
    part.every((wanted, n) => {
      const [word, key] = [words[first + n]!.form, wanted.form];
      if (part.length === 1) return word.includes(key);
      return n === 0 ? word.endsWith(key) : n === part.length - 1 ? word.startsWith(key) : word === key;
    }),
  );
}

/** What stands before a member of a compound, and what after it, is nothing or another member. */
function isMember(word: Keys, { form, stem }: Keys, mayFollow: boolean, mayLead: boolean): boolean {
  const startsAt = (at: number): boolean => at === 0 || (mayFollow && at >= SHORTEST_BEFORE);
  if (keysAnswered(word, 'stem').some((own) => own.endsWith(stem) && startsAt(own.length - stem.length))) return true;
  const at = word.stem.indexOf(stem);
  return mayLead && startsAt(at) && word.stem.length - at - Math.max(form.length, stem.length) >= SHORTEST_AFTER;
}

/** Vertrag is in Mietvertrag and Vertragspartner, but Prozess is not in Prozessor. */
export function inCompounds(words: readonly Word[], form: Form): Occurrence[] {
  const letters = form.parts.flat().reduce((sum, { stem }) => sum + stem.length, 0);
  if (letters < SHORTEST_IN_COMPOUND) return [];
  return findParts(words, form, (part, first) =>
    part.every(
      (wanted, n) =>
        isMember(words[first + n]!, wanted, n === 0, n === part.length - 1) && capitalsAgree(words, first + n, part, n),
    ),
  );
}

export function formOf(text: string, language: Language): Form {
  return { text, parts: [language.keys(text)] };
}
