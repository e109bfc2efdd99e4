import { remembered } from '../../../../shared/remembering.ts';
import { CLINGING, UNSPACED } from '../../../../shared/text/tokens.ts';
import { wordEnds } from '../../../../shared/text/words/split.ts';
import { fold } from '../../language/fold.ts';
import type { Language } from '../../language/Language.ts';

/** Only the start and the end of a longer sentence are read, since comparing two takes the product of their lengths. */
const MOST_WORDS = 200;
/** The letters of a word that are kept. Chosen on the development sets of Text+Berg and MAC. */
const PREFIX = 5;
const BY_WORD_LIST = String.raw`[\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]`;
const UNIT = new RegExp(
  [
    String.raw`\p{sc=Han}|[\p{sc=Katakana}ー]+|\p{sc=Hiragana}{1,2}|${BY_WORD_LIST}+|[\p{sc=Tibetan}&&[\p{L}\p{M}]]+`,
    String.raw`\p{Nd}+(?:[.,]\p{Nd}+)*`,
    String.raw`[\p{L}--${UNSPACED}][[\p{L}--${UNSPACED}]${CLINGING}]*`,
    // Signs, but for full stops, hyphens and the apostrophes within words.
    String.raw`(?<![\p{L}--${UNSPACED}])['’]|['’](?![\p{L}--${UNSPACED}])|\.\.\.|[^\s\p{C}\p{M}'’.。।\-]`,
  ].join('|'),
  'gv',
);
const NEEDS_WORD_LIST = new RegExp(BY_WORD_LIST, 'v');
const SIGNS = {
  '"': `'’‘“”„‚«»‹›「」『』`,
  ',': '、،',
  '?': '؟',
  ';': '؛',
  '—': '–―',
  '...': '…',
  '(': '[【',
  ')': ']】',
};
const SAME_SIGN = new Map(Object.entries(SIGNS).flatMap(([sign, others]) => [...others].map((other) => [other, sign])));
const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in a run from 0 to 9. */
function valueOf(digit: string): number {
  const code = digit.codePointAt(0)!;
  let zero = code;
  while (DIGIT.test(String.fromCodePoint(zero - 1))) zero--;
  return (code - zero) % 10;
}

function keyOf(unit: string, language: Language): string {
  if (DIGIT.test(unit)) return unit.replace(/[.,]/g, '').replace(/[^0-9]/gu, (digit) => String(valueOf(digit)));
  if (!/\p{L}/u.test(unit)) return SAME_SIGN.get(unit) ?? unit;
  // Stemming is slow, and adds nothing to the cut unless a word's start changes.
  const word = language.profile.inflection?.prefixes ? language.keysOfWord(unit).stem : fold(unit, language.profile);
  const bare = word.normalize('NFD').replace(/[\u0300-\u036F]/g, '');
  return [...bare].slice(0, PREFIX).join('');
}

/** Words, numbers and signs as they are written. A Chinese character is a word. */
function unitsOf(text: string): string[] {
  const units = text.normalize('NFKC').match(UNIT) ?? [];
  if (!NEEDS_WORD_LIST.test(text)) return units;
  return units.flatMap((unit) =>
    NEEDS_WORD_LIST.test(unit) ? [...wordEnds(unit)].map((end, n, ends) => unit.slice(ends[n - 1] ?? 0, end)) : unit,
  );
}

/** A document's words as numbers. Words that begin alike share one, which pools a short document's evidence. */
export class Words {
  readonly sentences: number[][];
  /** How often each word occurs. */
  readonly counts: number[] = [];
  /** The number of each spelling. */
  readonly spellings = new Map<string, number>();
  /** The number of each word's beginning, number, sign and joined phrase. */
  readonly keys = new Map<string, number>();
  readonly #language: Language;
  total = 0;

  constructor(texts: readonly string[], language: Language, tick: () => void) {
    this.#language = language;
    const numberOf = (unit: string): number => this.#numberOf(keyOf(unit, language));
    this.sentences = texts.map((text, n) => {
      if (n % 1024 === 0) tick();
      const units = unitsOf(text);
      if (units.length > MOST_WORDS) units.splice(MOST_WORDS / 2, units.length - MOST_WORDS);
      return units.map((unit) => this.#counted(remembered(this.spellings, unit, numberOf)));
    });
  }

  /** The numbers of a phrase's words. Undefined if the document lacks one of them. */
  find(phrase: string): number[] | undefined {
    const words = unitsOf(phrase).map((unit) => this.keys.get(keyOf(unit, this.#language)) ?? -1);
    return words.length === 0 || words.includes(-1) ? undefined : words;
  }

  /** Makes a word of each phrase that occurs, and puts it beside the phrase. Gives their numbers. */
  join(phrases: readonly (readonly number[])[]): (number | undefined)[] {
    const keys = phrases.map((phrase) => phrase.join(' '));
    const longer = phrases.filter(({ length }) => length > 1);
    const whole = new Set(longer.map((phrase) => phrase.join(' ')));
    const starts = new Set(longer.flatMap((phrase) => phrase.map((_, n) => phrase.slice(0, n + 1).join(' '))));
    const firsts = new Set(longer.map(([first]) => first));
    for (const [n, words] of this.sentences.entries()) {
      const joined: number[] = [];
      for (const [first, word] of words.entries()) {
        joined.push(word);
        if (!firsts.has(word)) continue;
        for (let next = first + 1, key = `${word} ${words[next]}`; starts.has(key); key += ` ${words[++next]}`) {
          if (whole.has(key)) joined.push(this.#counted(this.#numberOf(key)));
        }
      }
      this.sentences[n] = joined;
    }
    return phrases.map((phrase, n) => (phrase.length === 1 ? phrase[0] : this.keys.get(keys[n]!)));
  }

  #numberOf(key: string): number {
    return remembered(this.keys, key, () => this.counts.push(0) - 1);
  }

  #counted(word: number): number {
    this.counts[word]!++;
    this.total++;
    return word;
  }
}
