import type { Profile } from '../Profile.ts';
import { arabic } from './arabic.ts';
import { bengali } from './bengali.ts';
import { bulgarian } from './bulgarian.ts';
import { chinese } from './chinese.ts';
import { croatian } from './croatian.ts';
import { czech } from './czech.ts';
import { danish } from './danish.ts';
import { dutch } from './dutch.ts';
import { english } from './english.ts';
import { estonian } from './estonian.ts';
import { finnish } from './finnish.ts';
import { french } from './french.ts';
import { german } from './german.ts';
import { greek } from './greek.ts';
import { hebrew } from './hebrew.ts';
import { hindi } from './hindi.ts';
import { hungarian } from './hungarian.ts';
import { indonesian } from './indonesian.ts';
import { irish } from './irish.ts';
import { italian } from './italian.ts';
import { japanese } from './japanese.ts';
import { korean } from './korean.ts';
import { latvian } from './latvian.ts';
import { lithuanian } from './lithuanian.ts';
import { maltese } from './maltese.ts';
import { marathi } from './marathi.ts';
import { norwegian } from './norwegian.ts';
import { persian } from './persian.ts';
import { polish } from './polish.ts';
import { portuguese } from './portuguese.ts';
import { romanian } from './romanian.ts';
import { russian } from './russian.ts';
import { slovak } from './slovak.ts';
import { slovenian } from './slovenian.ts';
import { spanish } from './spanish.ts';
import { swedish } from './swedish.ts';
import { tamil } from './tamil.ts';
import { turkish } from './turkish.ts';
import { ukrainian } from './ukrainian.ts';
import { urdu } from './urdu.ts';

/** By base language. A new one needs a line here and, unless that says it all, a file in this folder. */
export const PROFILES: Readonly<Record<string, Profile>> = {
  af: { compounds: true },
  ar: arabic,
  az: { hasDotlessI: true },
  be: { head: 'before-genitives' },
  bg: bulgarian,
  bn: bengali,
  bs: croatian,
  ca: { head: 'first', pluralInS: true, inflection: { snowball: 'ca' } },
  cs: czech,
  cy: { head: 'first' },
  da: danish,
  de: german,
  el: greek,
  en: english,
  eo: { inflection: { snowball: 'eo' } },
  es: spanish,
  et: estonian,
  eu: { inflection: { snowball: 'eu' } },
  fa: persian,
  fi: finnish,
  fr: french,
  ga: irish,
  gl: { head: 'first', pluralInS: true },
  he: hebrew,
  hi: hindi,
  hr: croatian,
  hu: hungarian,
  hy: { inflection: { snowball: 'hy' } },
  id: indonesian,
  is: { compounds: true },
  it: italian,
  ja: japanese,
  ko: korean,
  lt: lithuanian,
  lv: latvian,
  mr: marathi,
  ms: indonesian,
  mt: maltese,
  nb: norwegian,
  ne: { inflection: { snowball: 'ne' } },
  nl: dutch,
  nn: norwegian,
  no: norwegian,
  pl: polish,
  pt: portuguese,
  ro: romanian,
  ru: russian,
  sk: slovak,
  sl: slovenian,
  sq: { head: 'first' },
  sr: { head: 'before-genitives', inflection: { snowball: 'sr' } },
  sv: swedish,
  sw: { head: 'first' },
  ta: tamil,
  tr: turkish,
  uk: ukrainian,
  ur: urdu,
  yi: { inflection: { snowball: 'yi' } },
  yue: chinese,
  zh: chinese,
};
