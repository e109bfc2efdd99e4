import { UserError } from '../../../../shared/errors.ts';
import type { Affixes, Suffix } from './affixes.ts';

/** A word, its flags after an unescaped slash, and then perhaps fields such as "po:noun". */
const ENTRY = /^((?:\\\/|[^/\t])+?)(?:\/(\S*).*|\t.*| +\w\w:.*| *)$/;

/** Inflects words by a Hunspell dictionary's suffix rules. Prefixes are left out: they mostly make other words. */
export class Hunspell {
  /** The flags of each homonym. */
  readonly #entries = new Map<string, string[][]>();
  readonly #byFlag: Map<string, Suffix[]>;
  readonly #byEnding: Map<string, Suffix[]>;
  readonly #special: Affixes['special'];

  constructor({ suffixes, special, flagsOf }: Affixes, words: string, name: string) {
    this.#byFlag = Map.groupBy(suffixes, ({ flag }) => flag);
    this.#byEnding = Map.groupBy(suffixes, ({ add }) => add);
    this.#special = special;
    const fault = (row: number, cause: string): UserError =>
      new UserError('bad-input', `${name}, line ${row + 1}: ${cause}`);
    const lines = words.split(/\r\n|[\r\n]/);
    if (!/^\s*\d+(\s|$)/.test(lines[0]!)) throw fault(0, 'a Hunspell word list starts with its number of words.');
    const flagSets = new Map<string, string[]>();
    for (const [row, line] of lines.entries()) {
      const [, escaped, flagText = ''] = (row > 0 && ENTRY.exec(line)) || [];
      if (!escaped) continue;
      const flags = flagSets.get(flagText) ?? flagsOf(flagText);
      if (!flags) throw fault(row, `no AF line has the number ${flagText}.`);
      flagSets.set(flagText, flags);
      const word = escaped.replaceAll('\\/', '/');
      this.#entries.set(word, [...(this.#entries.get(word) ?? []), flags]);
    }
  }

  isHeadword(word: string): boolean {
    return this.#homonyms(word).length > 0;
  }

  /** The forms of a headword, or of the headwords that one suffix turns into this word. None for an unknown word. */
  forms(word: string): string[] {
    const headwords = this.isHeadword(word) ? [word] : this.#headwordsOf(word);
    const forms = headwords.flatMap((headword) =>
      this.#homonyms(headword).flatMap((flags) => this.#expand(headword, flags, 2)),
    );
    return [...new Set(forms)].filter((form) => !this.#entries.get(form)?.some((f) => this.#has(f, 'FORBIDDENWORD')));
  }

  #homonyms(word: string): string[][] {
    return (this.#entries.get(word) ?? []).filter((flags) => !this.#has(flags, 'ONLYINCOMPOUND', 'FORBIDDENWORD'));
  }

  #has(flags: readonly string[], ...directives: string[]): boolean {
    return flags.length > 0 && directives.some((directive) => flags.includes(this.#special.get(directive) ?? ''));
  }

  /** Hunspell allows one suffix on top of another. */
  #expand(word: string, flags: readonly string[], suffixesLeft: number): string[] {
    const forms = this.#has(flags, 'NEEDAFFIX', 'PSEUDOROOT') ? [] : [word];
    if (suffixesLeft === 0) return forms;
    for (const flag of flags) {
      for (const { strip, add, condition, flags: next } of this.#byFlag.get(flag) ?? []) {
        if (!word.endsWith(strip) || !condition.test(word)) continue;
        if (this.#has(next, 'ONLYINCOMPOUND', 'CIRCUMFIX', 'FORBIDDENWORD')) continue;
        const form = word.slice(0, word.length - strip.length) + add;
        // A form with a hyphen at its end is the first member of a compound.
        if (form !== '' && !add.endsWith('-')) forms.push(...this.#expand(form, next, suffixesLeft - 1));
      }
    }
    return forms;
  }

  #headwordsOf(word: string): string[] {
    const headwords = new Set<string>();
    for (let cut = 1; cut <= word.length; cut++) {
      for (const { flag, strip, condition } of this.#byEnding.get(word.slice(cut)) ?? []) {
        const headword = word.slice(0, cut) + strip;
        const takesIt = this.#homonyms(headword).some((flags) => flags.includes(flag));
        if (takesIt && condition.test(headword)) headwords.add(headword);
      }
    }
    return [...headwords];
  }
}
