/** What words are matched by: the folded form, and more loosely the stem. */
export interface Keys {
  form: string;
  stem: string;
  /** A term's word with one of these as its `stem` matches too. */
  otherStems?: readonly string[] | undefined;
  /** Undefined for signs, numbers and scripts without capitals. */
  casing?: 'lower' | 'title' | 'upper' | undefined;
  /** The folded letters of what looks like an acronym, without its ending: `ngo` for NGOs. */
  acronym?: string | undefined;
  /** The next unit is part of the same word. Only `Language.words` knows this. */
  continues?: boolean | undefined;
}

export type MatchBy = 'form' | 'stem';

export interface Word extends Keys {
  /** In code points. */
  start: number;
  end: number;
}

export function joinKeys(words: readonly Keys[], by: MatchBy): string {
  return words.map((word) => word[by]).join(' ');
}

/** The keys that a term's word may have, if it is to match this word of a text. */
export function keysAnswered(word: Keys, by: MatchBy): readonly string[] {
  return by === 'stem' && word.otherStems ? [word.stem, ...word.otherStems] : [word[by]];
}

export function answers(word: Keys, key: string, by: MatchBy): boolean {
  return word[by] === key || (by === 'stem' && word.otherStems !== undefined && word.otherStems.includes(key));
}
