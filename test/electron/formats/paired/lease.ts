import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

/** A lease and its translation, a sentence for a sentence. */
export const LEASE = [
  [
    'The landlord lets the flat at 12 Mill Road to the tenant.',
    'Der Vermieter vermietet dem Mieter die Wohnung in der Mill Road 12.',
  ],
  ['The rent is 850 euros a month.', 'Die Miete beträgt 850 Euro im Monat.'],
  [
    'It is due on the third working day of each month, and is paid into the account that the landlord has named in writing.',
    'Sie ist am dritten Werktag jedes Monats fällig und wird auf das Konto gezahlt, das der Vermieter schriftlich benannt hat.',
  ],
  ['May the tenant keep a dog?', 'Darf der Mieter einen Hund halten?'],
  ['Only with consent.', 'Nur mit Zustimmung.'],
  [
    'The deposit of 1700 euros is held in a separate account (with interest) until the end of the lease.',
    'Die Kaution von 1700 Euro wird bis zum Ende der Miete auf einem getrennten Konto (mit Zinsen) verwahrt.',
  ],
  ['Smoking is not allowed!', 'Das Rauchen ist nicht erlaubt!'],
  [
    'The tenant shall report any damage to the flat, to the cellar or to the garden without delay, and shall do what is needed to keep it from spreading.',
    'Der Mieter meldet jeden Schaden an der Wohnung, am Keller oder am Garten unverzüglich und tut das Nötige, damit er sich nicht ausbreitet.',
  ],
  ['He receives 3 keys.', 'Er erhält 3 Schlüssel.'],
  [
    'Either party may end the lease with a notice of 90 days.',
    'Jede Partei kann die Miete mit einer Frist von 90 Tagen kündigen.',
  ],
  ['Who pays for the heating?', 'Wer zahlt die Heizung?'],
  [
    'The costs of heating and of hot water are shared among all the flats of the house, and the landlord gives an account of them once a year.',
    'Die Kosten der Heizung und des warmen Wassers werden auf alle Wohnungen des Hauses verteilt, und der Vermieter rechnet einmal im Jahr darüber ab.',
  ],
  ['Changes must be in writing.', 'Änderungen bedürfen der Schriftform.'],
  [
    'The courts of Hamburg decide any dispute that arises from this lease.',
    'Die Gerichte in Hamburg entscheiden jeden Streit, der aus diesem Vertrag entsteht.',
  ],
];

export const ENGLISH = LEASE.map(([english]) => english);
export const GERMAN = LEASE.map(([, german]) => german);

export const asLines = (lines) => lines.map((line) => `${line}\n`).join('');

export function asPage(paragraphs) {
  return `<!DOCTYPE html><html><meta charset="utf-8"><body>${paragraphs.map((text) => `<p>${text}</p>`).join('\n')}</body></html>`;
}

/** Makes the folder, with these files by their paths. */
export function fill(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content as string);
  }
  return folder;
}
