import { messageOf, UserError } from '../../../../../shared/errors.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { UNIVERSAL_TAGS } from '../../../../nlp/language/universalTags.ts';

/** How a word is normalised (Pinnis, 2015, section 2.5): kept as it is, or put in its dictionary form. */
export type Rule = 'TOKEN' | 'LEMMA';

export interface Element {
  tag: RegExp;
  word: RegExp | undefined;
  isOptional: boolean;
  repeats: boolean;
  rule: Rule | undefined;
}

export interface Pattern {
  elements: Element[];
}

const ENGLISH = [
  '(ADJ|NOUN|PROPN)* NOUN|PROPN => TOKEN LEMMA',
  'VERB:.+(ing|ed) (NOUN)? NOUN => TOKEN TOKEN LEMMA',
  'ADJ|NOUN:.*[^s] VERB:.+ing (NOUN)? => TOKEN TOKEN LEMMA',
  '(ADJ|PROPN)* NOUN|PROPN ADP:of (ADJ|NOUN|PROPN)* NOUN|PROPN => TOKEN LEMMA TOKEN TOKEN TOKEN',
  'ADJ => TOKEN',
];
// No rules: a Hindi adjective or genitive agrees with its noun.
const HINDI = ['(ADJ|NOUN|PROPN)* NOUN|PROPN', '(ADJ)? NOUN ADP:का|के|की (ADJ)? NOUN', 'ADJ'];
const UNIVERSAL = [
  'NOUN => LEMMA',
  '(ADJ|NOUN|PROPN)* NOUN|PROPN (ADJ)*',
  '(ADJ)? NOUN (ADJ)? ADP (DET)? (ADJ)? NOUN|PROPN (ADJ)?',
  'ADJ => LEMMA',
];

function parsePattern(line: string): Pattern {
  const [shape, rules, ...more] = line.split('=>').map((half) => half.trim().split(/\s+/));
  if (more.length > 0 || shape![0] === '') throw new Error('write a pattern, then at most one “=>” and its rules.');
  if (rules && (rules.length !== shape!.length || rules.some((rule) => rule !== 'TOKEN' && rule !== 'LEMMA'))) {
    throw new Error('after “=>”, write TOKEN or LEMMA once for each part of the pattern.');
  }
  const elements = shape!.map((part, n): Element => {
    const [, inner = part, times = ''] = /^\((.+)\)([?*+])$/.exec(part) ?? [];
    const [tag, word] = inner.split(/(?<!\?):(.+)/);
    const tags = new RegExp(`^(?:${tag})$`, 'u');
    if (![...UNIVERSAL_TAGS].some((known) => tags.test(known))) {
      throw new Error(`“${part}” fits no Universal Dependencies part of speech, such as NOUN or ADJ.`);
    }
    return {
      tag: tags,
      word: word === undefined ? undefined : new RegExp(`^(?:${word})$`, 'iu'),
      isOptional: times === '?' || times === '*',
      repeats: times === '+' || times === '*',
      rule: rules?.[n] as Rule | undefined,
    };
  });
  return { elements };
}

/** One pattern a line, as docs/command-line.md describes them. `name` is the file's, for errors. */
export function parsePatterns(lines: readonly string[], name: string): Pattern[] {
  const patterns = lines.flatMap((line, n) => {
    try {
      return /^\s*(#|$)/.test(line) ? [] : [parsePattern(line)];
    } catch (error) {
      throw new UserError('bad-input', `${name}, line ${n + 1}: ${messageOf(error)}`);
    }
  });
  if (patterns.length === 0) throw new UserError('bad-input', `${name}: there is no pattern in this file.`);
  return patterns;
}

export function defaultPatterns({ base }: Language): Pattern[] {
  return parsePatterns(base === 'en' ? ENGLISH : base === 'hi' ? HINDI : UNIVERSAL, 'built-in patterns');
}
