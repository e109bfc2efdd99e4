import anyAscii from 'any-ascii';

/** Lower-case ASCII letters and digits. */
export function romanise(word: string): string {
  return anyAscii(word)
    .toLowerCase()
    .replace(/[^a-z0-9]/g, '');
}

const SAME_SOUND: [RegExp, string][] = [
  [/ph/g, 'f'],
  [/[cst]ion/g, 'sn'],
  [/c(?=[eiy])|z/g, 's'],
  [/x/g, 'ks'],
  [/[cq]/g, 'k'],
  [/w/g, 'v'],
  [/m/g, 'n'],
  [/(?<!^)[aeiouyh]/g, ''],
  [/^[aeiouyh]/g, 'a'],
  [/([a-z])\1+/g, '$1'],
];

/** A word's consonants, roughly as they sound: what names and loan words keep in another language or script. */
export function skeleton(word: string): string {
  return SAME_SOUND.reduce((text, [pattern, sound]) => text.replace(pattern, sound), romanise(word));
}
