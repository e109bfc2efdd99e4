import { rewritten, type Profile } from './Profile.ts';

export const ASCII = /^[ -~]*$/;
/** Joiners, direction marks and soft hyphens; variation selectors; the nukta of four scripts; Arabic and Hebrew vowel points. */
const UNSEEN_OR_OPTIONAL =
  /\p{Cf}|[\uFE00-\uFE0F]|\u093C|\u09BC|\u0A3C|\u0ABC|\u0640|[\u064B-\u0652]|\u0670|[\u0591-\u05BD]/gu;
/** A Devanagari nasal before a stop of its own class, which may be written as anusvara: सम्बन्ध, संबंध. */
const CLASS_NASAL = /ङ्(?=[क-घ])|ञ्(?=[च-झ])|ण्(?=[ट-ढ])|न्(?=[त-ध])|म्(?=[प-भ])|\u0901/gu;
const LOOK_ALIKES: Record<string, string> = {
  '’': "'",
  '‘': "'",
  ʼ: "'",
  '‐': '-',
  '‒': '-',
  '–': '-',
  '־': '-',
  ё: 'е',
  ς: 'σ',
  أ: 'ا',
  إ: 'ا',
  آ: 'ا',
};
const LOOK_ALIKE = new RegExp(`[${Object.keys(LOOK_ALIKES).join('')}]`, 'gu');

export function lowerCase(text: string, { hasDotlessI }: Profile): string {
  return hasDotlessI ? text.toLocaleLowerCase('tr') : text.toLowerCase();
}

/** Removes case and spelling noise from a word. For matching only: never store or show the result. */
export function fold(word: string, profile: Profile): string {
  if (ASCII.test(word)) return lowerCase(word, profile);
  const plain = lowerCase(word.normalize('NFKD').replace(UNSEEN_OR_OPTIONAL, '').normalize('NFC'), profile)
    .replace(CLASS_NASAL, '\u0902')
    .replace(LOOK_ALIKE, (character) => LOOK_ALIKES[character]!)
    .replaceAll(' ', '');
  return rewritten(plain, profile.sameSpelling);
}
