import { seededRandom } from '../../electron/nlp/statistics/random.ts';

/** English nouns with invented translations, so that only the corpus can tell which goes with which. */
export const TERMS = {
  affidavit: 'zorba',
  plaintiff: 'kumel',
  injunction: 'davri',
  subpoena: 'olwen',
  tribunal: 'pishu',
};
export const PLAIN = {
  house: 'tamu',
  friend: 'welko',
  letter: 'brisa',
  morning: 'yunde',
  money: 'gofa',
  window: 'huzil',
};
const VERBS = { saw: 'ekto', wanted: 'rulas', found: 'nipor', took: 'vesh' };

/** "The A verb the B ." with the verb last in the translation, and no articles. `links` are the true ones. */
export function madeUpCorpus(count, seed = 1) {
  const random = seededRandom(seed);
  const pick = (entries) => entries[Math.floor(random() * entries.length)];
  const nouns = Object.entries({ ...TERMS, ...PLAIN });
  return Array.from({ length: count }, () => {
    const subject = pick(nouns);
    const object = pick(nouns.filter((noun) => noun !== subject));
    const verb = pick(Object.entries(VERBS));
    return {
      texts: [`The ${subject[0]} ${verb[0]} the ${object[0]} .`, `${subject[1]} ${object[1]} ${verb[1]} .`],
      nouns: [subject, object],
      links: ['1-0', '2-2', '4-1', '5-3'],
    };
  });
}
