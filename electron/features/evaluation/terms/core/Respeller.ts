import { remembered, remembering } from '../../../../../shared/remembering.ts';
import type { Keys, Word } from '../../../../nlp/language/keys.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { rewritten } from '../../../../nlp/language/Profile.ts';
import { skeleton } from '../../../../nlp/language/romanise.ts';
import { findParts, run, type Form, type Occurrence } from '../../../../nlp/terms/occurrences.ts';
import { isForeign } from './script.ts';

/** Shorter consonant skeletons match by chance too often. A judgement, not tuned on data. */
const SHORTEST_SOUNDS = 3;
const hasLetter = ({ form }: Keys): boolean => /\p{L}/u.test(form);
const isLatin = ({ form }: Keys): boolean => /\p{sc=Latin}/u.test(form);

type Joiner = (words: readonly Word[], wanted: string) => Occurrence[];

/** Finds the runs of words that come to `wanted` when their keys are joined, whatever the spaces and hyphens between. */
function joiner(keyOf: (word: string) => string): Joiner {
  const known = new WeakMap<readonly Word[], { keys: string[]; byInitial: Map<string | undefined, number[]> }>();
  return (words, wanted) => {
    const { keys, byInitial } = remembered(known, words, () => {
      const all = words.map(({ form }) => keyOf(form));
      return { keys: all, byInitial: Map.groupBy(all.keys(), (n) => all[n]![0]) };
    });
    const found: Occurrence[] = [];
    for (const first of (wanted && byInitial.get(wanted[0])) || []) {
      for (
        let last = first, at = 0;
        last < keys.length && at < wanted.length && wanted.startsWith(keys[last]!, at);
        last++
      ) {
        if ((at += keys[last]!.length) === wanted.length) found.push(run(first, last - first + 1));
      }
    }
    return found;
  };
}

/** Finds other spellings and transliterations. It remembers the words that it has met, so use one for one evaluation. */
export class Respeller {
  readonly #spelling: (word: string) => string;
  readonly #sounds = remembering(skeleton);
  readonly #bySpelling = joiner((word) => this.#spelling(word));
  readonly #bySounds = joiner(this.#sounds);

  constructor({ profile }: Language) {
    this.#spelling = remembering((word: string) => (word === '-' ? '' : rewritten(word, profile.otherSpellings)));
  }

  /** The form with other spaces or hyphens, or with the language's common differences of spelling. */
  otherSpellings(words: readonly Word[], form: Form): Occurrence[] {
    const wanted = form.parts.flat().map((word) => this.#spelling(word.form));
    return this.#bySpelling(words, wanted.join(''));
  }

  /** The source term's sounds in another script. A term that was merely left as it is does not count. */
  transliterations(words: readonly Word[], source: readonly Keys[], reference: string): Occurrence[] {
    const wanted = source.map(({ form }) => this.#sounds(form)).join('');
    if (wanted.length < SHORTEST_SOUNDS) return [];
    return this.#bySounds(words, wanted).filter(
      (found) =>
        found.length <= source.length + 1 &&
        isLatin(words[found[0]!]!) !== source.some(isLatin) &&
        !isForeign(words[found[0]!]!.form, reference),
    );
  }

  /** Transliterations of the source term, matched word by word, by the consonant rules or by the learnt model. */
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
          isLatin(given) !== isLatin(written) &&
          hasLetter(given) &&
          hasLetter(written) &&
          (byRules(given.form, written.form) || learnt(given.form, written.form))
        );
      }),
    );
  }
}
