import { otherSide, SIDES, type Side, type Sided } from '../../../shared/model.ts';
import { baseLanguage, languageName, scriptOf } from '../../../shared/text/languages.ts';
import { canTellApart, guessLanguage } from './guess.ts';

// Whether texts can be in the languages that they are given as. The thresholds are judgements.

const UNICODE_SCRIPTS: Record<string, string[]> = {
  Hans: ['Han'],
  Hant: ['Han'],
  Jpan: ['Han', 'Hira', 'Kana'],
  Kore: ['Hang'],
};

/** Languages that are also written in a script other than their usual one. Any language may be romanised. */
const ALSO_WRITTEN = Object.entries({
  Cyrl: 'az bs uz tk ku ro crh kaa sr', Arab: 'az uz kk ky ku ms ha pa sd ks tg wo', Deva: 'sd ks mni sat kok',
  Mong: 'mn', Hani: 'ko vi', Beng: 'mni sat', Tfng: 'kab ber shi', Cans: 'iu cr oj',
}).map(([script, tags]) => ({ script, tags: tags.split(' ') })); // prettier-ignore

/** The letters that set a language apart from others in its script. */
const OWN_LETTERS: Record<string, string> = {
  en: '', de: 'äöüß', fr: 'àâçéèêëîïôùûœ', es: 'áéíóúñü', pt: 'áàâãçéêíóôõú', it: 'àèéìòù', nl: 'ëïé',
  tr: 'çğıöşü', pl: 'ąćęłńóśźż', cs: 'áčďéěíňóřšťúůýž', hu: 'áéíóöőúüű', ro: 'ăâîșțşţ', sv: 'åäö', fi: 'äö',
  da: 'æøå', ru: 'ыэъё', uk: 'іїєґ', be: 'ўіыэё', bg: 'ъ', sr: 'ђјљњћџčćđšž', fa: 'پچژگکی', ar: 'ةيكى',
  // Hiragana alone is how a reading is given.
  ja: String.raw`\p{sc=Han}\p{sc=Katakana}`,
}; // prettier-ignore

/** With fewer letters than this, a list may be all names and symbols. */
const ENOUGH_LETTERS = 12;

function countIn(text: string, scripts: string[]): number {
  return text.match(new RegExp(scripts.map((name) => String.raw`\p{sc=${name}}`).join('|'), 'gu'))?.length ?? 0;
}

function countLetters(text: string): number {
  return text.match(/\p{L}/gu)?.length ?? 0;
}

/** Undefined where the script has no one name among Unicode's. */
export function isInScriptOf({ cells }: { cells: string[] }, language: string): boolean | undefined {
  const script = scriptOf(language) ?? '';
  const text = cells.join(' ');
  try {
    return countIn(text, UNICODE_SCRIPTS[script] ?? [script]) > countLetters(text) / (script === 'Latn' ? 1.25 : 4);
  } catch {
    return undefined;
  }
}

/** The share of the cells that have a letter which speaks for the language. */
export function shareWithOwnLetters(cells: string[], language: string): number {
  const own = OWN_LETTERS[baseLanguage(language)] ?? (scriptOf(language) === 'Latn' ? 'À-ÖØ-öø-ɏḀ-ỿ' : '');
  const letter = new RegExp(`[${own}]`, 'u');
  return cells.filter((cell) => letter.test(cell.normalize().toLowerCase())).length / (cells.length || 1);
}

/** `latin` is less sure than `foreign`, since the text may be romanised or a list of brands. */
function strayScript(cells: string[], language: string): 'foreign' | 'latin' | undefined {
  const text = cells.join(' ');
  const letters = countLetters(text);
  if (letters < ENOUGH_LETTERS || isInScriptOf({ cells }, language) !== false) return undefined;
  const others = ALSO_WRITTEN.filter(({ tags }) => tags.includes(baseLanguage(language))).map(({ script }) => script);
  if (others.length > 0 && countIn(text, others) > letters / 4) return undefined;
  const latin = countIn(text, ['Latn']) / letters;
  if (scriptOf(language) === 'Latn') return latin < 0.3 ? 'foreign' : undefined;
  if (latin < 0.5) return 'foreign';
  return latin > 0.95 && baseLanguage(language) !== 'sr' ? 'latin' : undefined;
}

export interface Misfit {
  /** `reversed` would fit with its sides swapped, and `unusual` may well be right. */
  kind: 'reversed' | 'wrong' | 'unusual';
  cause: string;
  /** Unless the fault is in both. */
  side?: Side;
}

export function misfitOf(texts: Sided<string[]>, languages: Sided<string>): Misfit | undefined {
  const strays = SIDES.map((side) => strayScript(texts[side], languages[side]));
  if (strays.some(Boolean) && SIDES.every((side) => isInScriptOf({ cells: texts[side] }, languages[otherSide(side)]))) {
    return { kind: 'reversed', cause: 'the two languages seem to be the wrong way round' };
  }
  const foreign = SIDES[strays.indexOf('foreign')];
  if (foreign) {
    return {
      kind: 'wrong',
      side: foreign,
      cause: `the ${foreign} is not in the script of ${languageName(languages[foreign])}`,
    };
  }
  const [first, second] = SIDES.map((side) => guessLanguage(texts[side].join('\n')));
  const areTwo = baseLanguage(languages.source) !== baseLanguage(languages.target);
  if (areTwo && first && first === second && scriptOf(first) === 'Latn' && canTellApart(first, languages)) {
    return { kind: 'unusual', cause: `both sides seem to be in one language, perhaps ${languageName(first)}` };
  }
  const latin = SIDES[strays.indexOf('latin')];
  if (!latin || texts[latin].length < 3) return undefined;
  const cause = `the ${latin} is in Latin letters. Check that it is ${languageName(languages[latin])}`;
  return { kind: 'unusual', side: latin, cause };
}
