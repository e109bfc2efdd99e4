const NOT_LATIN = /[\p{L}--\p{sc=Latin}]/v;

/**
 * Whether a word is in another script than a reference that is all in Latin letters. By their consonants, many Russian
 * words would pass for German ones. Other scripts borrow Latin words too freely for the reverse test.
 */
export function isForeign(word: string, reference: string): boolean {
  return NOT_LATIN.test(word) && !NOT_LATIN.test(reference);
}
