import type { Profile } from '../Profile.ts';
import { arabic } from './arabic.ts';
import { armenian } from './armenian.ts';
import { belarusian } from './belarusian.ts';
import { bengali } from './bengali.ts';
import { bulgarian } from './bulgarian.ts';
import { catalan } from './catalan.ts';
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
import { gujarati } from './gujarati.ts';
import { hebrew } from './hebrew.ts';
import { hindi } from './hindi.ts';
import { hungarian } from './hungarian.ts';
import { icelandic } from './icelandic.ts';
import { indonesian } from './indonesian.ts';
import { irish } from './irish.ts';
import { italian } from './italian.ts';
import { japanese } from './japanese.ts';
import { kazakh } from './kazakh.ts';
import { khmer } from './khmer.ts';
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
import { serbian } from './serbian.ts';
import { slovak } from './slovak.ts';
import { slovenian } from './slovenian.ts';
import { spanish } from './spanish.ts';
import { swedish } from './swedish.ts';
import { tamil } from './tamil.ts';
import { thai } from './thai.ts';
import { turkish } from './turkish.ts';
import { ukrainian } from './ukrainian.ts';
import { urdu } from './urdu.ts';

/** By base language. A new one needs a line here and, unless that says it all, a file in this folder. */
export const PROFILES: Readonly<Record<string, Profile>> = {
  af: { compounds: true },
  ar: arabic,
  az: { hasDotlessI: true },
  be: belarusian,
  bg: bulgarian,
  bn: bengali,
  bs: croatian,
  ca: catalan,
  cs: czech,
  cy: { head: 'first' },
  da: danish,
  de: german,
  el: greek,
  en: english,
  eo: { inflection: { snowball: 'eo' } },
  es: spanish,
  et: estonian,
  eu: { sentences: { dottedOrdinals: 'before-names' }, inflection: { snowball: 'eu' } },
  fa: persian,
  fi: finnish,
  fr: french,
  ga: irish,
  gl: { head: 'first', pluralInS: true },
  gu: gujarati,
  he: hebrew,
  hi: hindi,
  hr: croatian,
  hu: hungarian,
  hy: armenian,
  id: indonesian,
  is: icelandic,
  it: italian,
  ja: japanese,
  kk: kazakh,
  km: khmer,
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
  sr: serbian,
  sv: swedish,
  sw: { head: 'first' },
  ta: tamil,
  th: thai,
  tr: turkish,
  uk: ukrainian,
  ur: urdu,
  yi: { inflection: { snowball: 'yi' } },
  yue: chinese,
  zh: chinese,
};
