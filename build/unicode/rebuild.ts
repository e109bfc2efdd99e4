// `node build/unicode/rebuild.ts`: writes our tables of languages and words from the ICU data of the Node that runs it.
// New word lists change tokens, so the agreement signature must then name them.
import { writeFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import { wordsOf } from './icuFile.ts';

const LETTERS = 'abcdefghijklmnopqrstuvwxyz'.split('');
const longer = (codes: string[]): string[] => codes.flatMap((code) => LETTERS.map((letter) => code + letter));
const TWO = longer(LETTERS);
const THREE = longer(TWO);
const LANGUAGES = [...TWO, ...THREE];
const REGIONS = [
  ...TWO.map((code) => code.toUpperCase()),
  ...Array.from({ length: 1000 }, (_, n) => `${1000 + n}`.slice(1)),
];
const SCRIPTS = longer(THREE).map((code) => code[0]!.toUpperCase() + code.slice(1));
/** Varieties that have names of their own for languages. */
const VARIETIES =
  'az-Cyrl bs-Cyrl de-AT de-CH es-419 es-MX ff-Adlm fr-CA ks-Deva pa-Arab pt-PT sd-Deva sr-Latn uz-Arab uz-Cyrl yue-Hans zh-HK zh-Hant';

const canonical = (tag: string): string => Intl.getCanonicalLocales(tag)[0]!;
const likelyScript = (tag: string): string | undefined => new Intl.Locale(tag).maximize().script;

/** The keys that have a value. */
function tableOf(keys: string[], valueOf: (key: string) => string | false | undefined): Record<string, string> {
  return Object.fromEntries(keys.map((key) => [key, valueOf(key)]).filter(([, value]) => value));
}

function namesOf(codes: string[], type: Intl.DisplayNamesType, language = 'en'): Record<string, string> {
  const names = new Intl.DisplayNames(language, { type, fallback: 'none' });
  return tableOf(codes, (code) => names.of(code));
}

const current = LANGUAGES.filter((code) => canonical(code) === code);
const languages = namesOf(current, 'language');
const named = Object.keys(languages);
const scripts = namesOf(SCRIPTS, 'script');
const regions = namesOf(
  REGIONS.filter((code) => canonical(`und-${code}`) === `und-${code}`),
  'region',
);
const withEach = (subtags: string[]): string[] => named.flatMap((code) => subtags.map((one) => `${code}-${one}`));
const regional = withEach(Object.keys(regions));
const english = new Intl.DisplayNames('en', { type: 'language' });
const dialects = tableOf([...regional, ...withEach(['Hans', 'Hant', 'Latn', 'Cyrl', 'Arab'])], (tag) => {
  const name = english.of(tag)!;
  return canonical(tag) === tag && !name.startsWith(`${languages[tag.split('-')[0]!]} (`) && name;
});
const byScript = Map.groupBy(current.filter(likelyScript), (code) => likelyScript(code)!);

const table = {
  languageAliases: tableOf(LANGUAGES, (code) => canonical(code) !== code && canonical(code)),
  regionAliases: tableOf(
    REGIONS,
    (code) => canonical(`en-${code}`) !== `en-${code}` && canonical(`en-${code}`).slice(3),
  ),
  languagesByScript: tableOf([...byScript.keys()], (script) => byScript.get(script)!.join(' ')),
  regionalScripts: tableOf(
    regional,
    (tag) => likelyScript(tag) !== likelyScript(tag.split('-')[0]!) && likelyScript(tag),
  ),
  languages: { ...languages, ...dialects },
  scripts: tableOf(Object.keys(scripts), (code) => /\((.*)\)$/.exec(english.of(`fi-${code}`)!)?.[1]),
  regions,
};
writeFileSync('shared/text/languages.json', `${JSON.stringify(table, null, 2)}\n`);

const tongues = [...Intl.DisplayNames.supportedLocalesOf(current), ...VARIETIES.split(' ')];
const lines = tongues.map((tongue) => `\n${tongue}\t${JSON.stringify(namesOf(named, 'language', tongue))}`);
writeFileSync('electron/formats/languages/names.txt.gz', gzipSync(`${lines.join('')}\n`, { level: 9 }));

for (const list of ['burmese', 'cj', 'khmer', 'lao', 'thai']) {
  const words = [...wordsOf(`${list}dict`)].map(([word, cost]) => (list === 'cj' ? `${word}\t${cost}\n` : `${word}\n`));
  writeFileSync(`electron/nlp/language/words/${list}.txt.gz`, gzipSync(words.toSorted().join(''), { level: 9 }));
}
