import type { Rewrite } from '../Profile.ts';
// What Arabic, Persian and Urdu share.

export const EASTERN_DIGITS: Rewrite[] = Array.from({ length: 10 }, (_, digit) => [
  new RegExp(`[${String.fromCharCode(0x660 + digit, 0x6f0 + digit)}]`, 'g'),
  String(digit),
]);

/** Each plural, then its singulars. A digit is a letter of the root, Y is yeh, H hamza and T the feminine ending. */
const PLURALS = [
  'ا12ا3 123',
  'ا12ا2 12',
  'ا1وا2 1ا2',
  '12و3 123',
  '12و2 12',
  '12ا3 123 1ا23',
  '12ا34 1234 1234T',
  '1وا23 1ا23 1ا23T',
  '12اH3 12Y3T 12ا3T',
  '12ا3Y4 123و4 123ا4 123Y4',
  '1وا2Y3 1ا2و3',
  '123اء 12Y3 1ا23',
  'ا123T 12ا3',
  '12اYا 12YT',
];

/** From the common broken plurals to their singulars, in the letters that a language writes them with. */
export function brokenPlurals(letters: Record<'Y' | 'H' | 'T', string>): Rewrite[] {
  return PLURALS.flatMap((line) => {
    const [plural, ...singulars] = line.replace(/[YHT]/g, (name) => letters[name as 'Y']).split(' ');
    const pattern = plural!.replace(/\d/g, (digit, at: number) => (plural!.indexOf(digit) < at ? `\\${digit}` : '(.)'));
    return singulars.map((singular): Rewrite => [new RegExp(`^${pattern}$`), singular.replace(/\d/g, '$$$&')]);
  });
}
