import type { Tokenizer } from '../../../shared/model.ts';
import { Offsets } from '../../../shared/text/offsets.ts';
import { tokenize, tokenTexts } from '../../../shared/text/tokens.ts';
import type { Word } from './keys.ts';
import type { Language } from './Language.ts';

export interface Token extends Word {
  text: string;
}

export function stemsOf(text: string, language: Language, tokenizer: Tokenizer): string[] {
  return tokenTexts(text, tokenizer).map((token) => language.keysOfWord(token).stem);
}

/** The tokens that selection snaps to, each with its keys. */
export function keyedTokens(text: string, language: Language, tokenizer: Tokenizer): Token[] {
  const offsets = new Offsets(text);
  return tokenize(text, tokenizer).map((span) => {
    const written = offsets.slice(span);
    const { form, stem } = language.keysOfWord(written);
    return { text: written, form, stem, start: span[0], end: span[1] };
  });
}

/** Gives each token of a sentence its Universal Dependencies part of speech. */
export type Tagger = (sentence: string, tokens: readonly Token[]) => string[];
