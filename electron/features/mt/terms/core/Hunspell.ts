import { remembering } from '../../../../../shared/remembering.ts';
import { faultsIn, type Affix, type Affixes } from './affixes.ts';

/** A word, its flags after an unescaped slash, and then perhaps fields such as "po:noun". */
const ENTRY = /^((?:\\\/|[^/\t])+?)(?:\/(\S*).*|\t.*| +\w\w:.*| *)$/;

/** Inflects words by a Hunspell dictionary's suffix rules. It adds no prefix: that makes another word. */
export class Hunspell {
  /** The flags of each homonym. */
  readonly #entries = new Map<string, string[][]>();
  readonly #byFlag: Map<string, Affix[]>;
  readonly #byEnding: Map<string, Affix[]>;
  readonly #prefixes: Affix[];
  readonly #special: Affixes['special'];
  readonly #stripsWholeWords: boolean;

  constructor({ prefixes, suffixes, special, stripsWholeWords, flagsOf }: Affixes, words: string, name: string) {
    this.#byFlag = Map.groupBy(suffixes, ({ flag }) => flag);
    this.#byEnding = Map.groupBy(suffixes, ({ add }) => add);
    this.#prefixes = prefixes;
    this.#special = special;
    this.#stripsWholeWords = stripsWholeWords;
    const fault = faultsIn(name);
    const lines = words.split(/\r\n|[\r\n]/);
    if (!/^\s*\d+(\s|$)/.test(lines[0]!)) throw fault(0, 'a Hunspell word list starts with its number of words.');
    const sharedFlagsOf = remembering(flagsOf);
    for (const [row, line] of lines.entries()) {
      const [, escaped, flagText = ''] = (row > 0 && ENTRY.exec(line)) || [];
      if (!escaped) continue;
      const flags = sharedFlagsOf(flagText);
      if (!flags) throw fault(row, `no AF line has the number ${flagText}.`);
      const word = escaped.replaceAll('\\/', '/');
      this.#entries.set(word, [...(this.#entries.get(word) ?? []), flags]);
    }
  }

  isHeadword(word: string): boolean {
    return this.#homonyms(word).length > 0;
  }

  /** The forms of a headword, or else of a word that one prefix or suffix makes of one. None for an unknown word. */
  forms(word: string): string[] {
    let forms = this.#homonyms(word).flatMap((flags) => this.#expand(word, flags, 2));
    if (forms.length === 0) forms = this.#formsOfPrefixed(word);
    if (forms.length === 0) forms = this.#formsOfSuffixed(word);
    return [...new Set(forms)].filter((form) => !this.#entries.get(form)?.some((f) => this.#has(f, 'FORBIDDENWORD')));
  }

  #homonyms(word: string): string[][] {
    return (this.#entries.get(word) ?? []).filter(
      (flags) => !this.#has(flags, 'ONLYINCOMPOUND', 'FORBIDDENWORD', 'SUBSTANDARD'),
    );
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
        if (!word.endsWith(strip) || !condition.test(word) || (word === strip && !this.#stripsWholeWords)) continue;
        if (this.#has(next, 'ONLYINCOMPOUND', 'CIRCUMFIX', 'FORBIDDENWORD', 'SUBSTANDARD')) continue;
        const form = word.slice(0, word.length - strip.length) + add;
        // A form with a hyphen at its end is the first member of a compound.
        if (form !== '' && !add.endsWith('-')) forms.push(...this.#expand(form, next, suffixesLeft - 1));
      }
    }
    return forms;
  }

  /** To save room, a Spanish dictionary may have "contrato" only as "trato" with a prefix. */
  #formsOfPrefixed(word: string): string[] {
    return this.#prefixes.flatMap(({ flag, strip, add, condition, crosses, flags: own }) => {
      if (!crosses || !word.startsWith(add) || this.#has(own, 'ONLYINCOMPOUND', 'CIRCUMFIX')) return [];
      const headword = strip + word.slice(add.length);
      return this.#homonyms(headword)
        .filter((flags) => flags.includes(flag) && condition.test(headword))
        .map((flags) => flags.filter((other) => this.#byFlag.get(other)?.[0]?.crosses))
        .flatMap((flags) => this.#expand(headword, flags, 2))
        .filter((form) => form.startsWith(strip))
        .map((form) => add + form.slice(strip.length));
    });
  }

  /** A suffix that takes suffixes makes a word of its own, such as a noun from a verb. Any other is an inflection. */
  #formsOfSuffixed(word: string): string[] {
    const [derived, inflected]: [string[], string[]] = [[], []];
    for (let cut = 1; cut <= word.length; cut++) {
      for (const { flag, strip, condition, flags: next } of this.#byEnding.get(word.slice(cut)) ?? []) {
        const headword = word.slice(0, cut) + strip;
        for (const flags of this.#homonyms(headword)) {
          if (!flags.includes(flag) || !condition.test(headword) || this.#has(next, 'ONLYINCOMPOUND', 'CIRCUMFIX'))
            continue;
          if (next.some((other) => this.#byFlag.has(other))) derived.push(...this.#expand(word, next, 1));
          else inflected.push(...this.#expand(headword, flags, 2));
        }
      }
    }
    return derived.length > 1 ? derived : inflected;
  }
}
