import type { Run } from '../../../../nlp/alignment/model.ts';
import { isNoun, phrasesIn, type TaggedToken } from '../../../../nlp/language/phrases.ts';
import type { Element, Pattern, Rule } from './patterns.ts';

export interface PatternMatch extends Run {
  /** The tags of its words; empty where there are none. */
  pattern: string;
  /** One for each token, if the pattern has rules. */
  rules: Rule[] | undefined;
}

/** A token, or several that hyphens join. */
interface Unit extends Run {
  tag: string;
  form: string;
}

const MOST_WORDS = 5;
const MOST_UNTAGGED_TOKENS = 5;

/** Whether the token at `n` is a hyphen within a word. */
function joinsAt(tokens: readonly TaggedToken[], n: number): boolean {
  const [before, sign, after] = [tokens[n - 1], tokens[n], tokens[n + 1]];
  return (
    sign?.form === '-' && !!before?.isWord && !!after?.isWord && before.end === sign.start && sign.end === after.start
  );
}

/** A hyphenated word is a noun if its last part is one, and else an adjective. */
function unitsOf(tokens: readonly TaggedToken[]): Unit[] {
  const units: Unit[] = [];
  for (let first = 0, end = 1; first < tokens.length; first = end++) {
    while (joinsAt(tokens, end)) end += 2;
    const parts = tokens.slice(first, end);
    const { tag = '', isWord } = parts.at(-1)!;
    const isModifier = parts.length > 1 && !isNoun(parts.at(-1));
    const form = parts.map(({ text }) => text).join('');
    units.push({ first, end, form, tag: !isWord ? 'PUNCT' : isModifier ? 'ADJ' : tag });
  }
  return units;
}

/** Calls `found` with the element that took each unit, for every way in which the pattern fits from `start`. */
function walk({ elements }: Pattern, units: readonly Unit[], start: number, found: (taken: Element[]) => void): void {
  const most = Math.max(MOST_WORDS, elements.filter(({ isOptional }) => !isOptional).length);
  const step = (n: number, taken: Element[]): void => {
    const element = elements[n];
    if (!element) return taken.length > 0 ? found(taken) : undefined;
    if (element.isOptional || taken.at(-1) === element) step(n + 1, taken);
    const unit = units[start + taken.length];
    if (unit && taken.length < most && element.tag.test(unit.tag) && (element.word?.test(unit.form) ?? true)) {
      step(element.repeats ? n : n + 1, [...taken, element]);
    }
  };
  step(0, []);
}

function betweenStopWords(tokens: readonly TaggedToken[]): PatternMatch[] {
  return phrasesIn(tokens, MOST_UNTAGGED_TOKENS)
    .filter(({ first, end }) => !joinsAt(tokens, first - 1) && !joinsAt(tokens, end))
    .map(({ first, end }) => ({ first, end, pattern: '', rules: undefined }));
}

/**
 * Every stretch of a sentence that fits a pattern, nested ones too, each once and by the first pattern that fits.
 * Untagged tokens give the phrases that neither begin nor end with a stop word.
 */
export function matchPatterns(tokens: readonly TaggedToken[], patterns: readonly Pattern[]): PatternMatch[] {
  if (tokens[0]?.tag === undefined) return betweenStopWords(tokens);
  const units = unitsOf(tokens);
  return units.flatMap(({ first }, start) => {
    const byLength = new Map<number, PatternMatch>();
    for (const pattern of patterns) {
      walk(pattern, units, start, (taken) => {
        if (byLength.has(taken.length)) return;
        const own = units.slice(start, start + taken.length);
        const rulesOf = (unit: Unit, n: number): Rule[] => [
          ...Array<Rule>(unit.end - unit.first - 1).fill('TOKEN'),
          taken[n]!.rule!,
        ];
        const rules = taken[0]!.rule && own.flatMap(rulesOf);
        const tags = own.map(({ tag }) => tag).join(' ');
        byLength.set(taken.length, { first, end: own.at(-1)!.end, pattern: tags, rules });
      });
    }
    return [...byLength.values()];
  });
}
