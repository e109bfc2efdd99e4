import type { Keys } from '../keys.ts';
import { Language } from '../Language.ts';

/** A glide that may be written or not: नयी and नई, गये and गए. */
const GLIDE = /(?<=[^्])य[ीे]/gu;

/** The keys of a word, with the glide folded too. The treebank mostly writes it, and most other text does not. */
export function hindiKeys(word: string): Keys {
  const hindi = Language.of('hi');
  return hindi.keysOfWord(hindi.keysOfWord(word).form.replace(GLIDE, (glide) => (glide === 'यी' ? 'ई' : 'ए')));
}

export function hindiWords(text: string): Keys[] {
  return Language.of('hi')
    .keys(text)
    .map(({ form }) => hindiKeys(form));
}
