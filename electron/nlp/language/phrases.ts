import type { Tokenizer } from '../../../shared/model.ts';
import { hasLetterOrDigit } from '../../../shared/text/tokens.ts';
import type { Language } from './Language.ts';
import { lexisOf } from './lexis.ts';
import { keyedTokens, type Token } from './tokens.ts';

export interface TaggedToken extends Token {
  /** Absent where the language has no tagger. */
  tag: string | undefined;
  /** The token has a letter or a digit. */
  isWord: boolean;
  /** A word that is not a function word, and so may begin or end a term. */
  isContent: boolean;
  isStopWord: boolean;
  isNumber: boolean;
  /** Not counting the sentence's first word. */
  isCapitalised: boolean;
}

const FUNCTION_TAGS = new Set(['ADP', 'AUX', 'CCONJ', 'DET', 'PART', 'PRON', 'SCONJ']);
/** The signs that may stand inside a term. */
const JOINING = new Set(['-', "'", '/']);

export const isNoun = (token: TaggedToken | undefined): boolean => token?.tag === 'NOUN' || token?.tag === 'PROPN';
export const isModifier = (token: TaggedToken | undefined): boolean => isNoun(token) || token?.tag === 'ADJ';

/** Function words are told by their tag where there is a tagger, else by the stop list. */
export function taggedTokens(sentence: string, language: Language, tokenizer: Tokenizer): TaggedToken[] {
  const tokens = keyedTokens(sentence, language, tokenizer);
  return withTags(tokens, lexisOf(language).tag?.(sentence, tokens), language);
}

export function withTags(tokens: readonly Token[], tags: string[] | undefined, language: Language): TaggedToken[] {
  const { stopWords } = lexisOf(language);
  return tokens.map(({ text, form, stem, start, end }, n) => {
    const tag = tags?.[n];
    const isWord = hasLetterOrDigit(text);
    const isStopWord = stopWords.has(form);
    const isContent = isWord && !(tag ? FUNCTION_TAGS.has(tag) : isStopWord);
    const isCapitalised = n > 0 && /^\p{Lu}/u.test(text);
    const isNumber = /^\p{N}/u.test(text);
    return { text, form, stem, start, end, tag, isWord, isContent, isStopWord, isNumber, isCapitalised };
  });
}

/** Every run of up to `longest` tokens that could be a term: content words at both ends, and no punctuation between. */
export function phrasesIn(tokens: readonly TaggedToken[], longest: number): { first: number; end: number }[] {
  const phrases = [];
  for (const [first, opening] of tokens.entries()) {
    if (!opening.isContent) continue;
    for (let end = first + 1; end <= Math.min(tokens.length, first + longest); end++) {
      const { isWord, isContent, form } = tokens[end - 1]!;
      if (!isWord && !JOINING.has(form)) break;
      if (isContent) phrases.push({ first, end });
    }
  }
  return phrases;
}
