import type { Sided } from '../../shared/model.ts';
import { baseLanguage, scriptOf } from '../../shared/text/languages.ts';
import { plural } from '../../shared/text/plural.ts';
import { isConllu, readAllConllu, type ConlluWord } from '../formats/conllu.ts';
import { guessLanguage } from '../formats/guessLanguage.ts';
import { Input } from '../formats/io/input.ts';
import { isJsonLines } from '../formats/io/jsonLines.ts';
import { LIMITS } from '../formats/io/limits.ts';
import { isBlank, readLines } from '../formats/io/lines.ts';
import { badInput, type Notices } from '../formats/notices.ts';
import { isObject, isText, languageKeys, parseJson } from '../formats/research/listedTerms.ts';
import { isSgml, readSegments } from '../formats/research/sgmlSegments.ts';
import { languageByCode } from '../formats/table/languageNames.ts';
import { Language } from '../language/Language.ts';

/** What a system wrote, a sentence a line. */
export interface SystemOutput {
  /** The file's. */
  name: string;
  lines: string[];
  /** One for each line, where the format has them. */
  ids?: string[];
  /** Each line's tagged words, from CoNLL-U. */
  words?: ConlluWord[][];
}

export interface OutputReading {
  /** The tag of the language that it should be in. */
  language: string;
  notices: Notices;
  encoding?: string | undefined;
}

const LINES_JUDGED = 200;

/** Plain text, WMT SGML, WMT JSON Lines or CoNLL-U. An empty line of plain text is an empty translation. */
export async function readOutput(path: string, { language, notices, encoding }: OutputReading): Promise<SystemOutput> {
  const input = await Input.open(path, { notices, encoding, languages: [language] });
  const output: SystemOutput = { name: input.name, lines: [] };
  const add = (text: string, at: () => string): void => {
    if (text.length > LIMITS.sentence) {
      throw badInput(at(), `a sentence is longer than ${plural(LIMITS.sentence, 'character')}.`);
    }
    output.lines.push(text);
  };
  if (isSgml(input)) {
    output.ids = [];
    for await (const { at, id, text } of readSegments(input)) {
      add(text, () => at);
      output.ids.push(id);
    }
    return output;
  }
  if (isConllu(input)) {
    const sentences = await readAllConllu(input);
    for (const { at, text } of sentences) add(text, () => at);
    return { ...output, words: sentences.map(({ words }) => words) };
  }
  const isJson = isJsonLines(input);
  const translationIn = translationsInto(language);
  for await (const lines of readLines(input)) {
    for (const { no, text } of lines) {
      const at = (): string => input.at(no);
      if (!isJson) add(text, at);
      else if (!isBlank(text)) add(translationIn(text, at), at);
    }
  }
  return output;
}

/** Gives the function that takes the translation out of a line of JSON. */
function translationsInto(language: string): (line: string, at: () => string) => string {
  const base = baseLanguage(language);
  // Telling a language's code is slow, so the last line's key is tried first.
  let key: string | undefined;
  return (line, at) => {
    const value = parseJson(line);
    if (!isObject(value)) throw badInput(at(), `this is not a JSON object such as {"${base}":"…"}.`);
    const fields = isObject(value['translation']) ? value['translation'] : value;
    if (key === undefined || !(key in fields)) {
      const keys = languageKeys(fields);
      key =
        keys.find((each) => languageByCode(each) === language) ??
        keys.find((each) => baseLanguage(languageByCode(each)!) === base);
    }
    const text = key && fields[key];
    if (isText(text)) return text;
    const others = languageKeys(fields).map((each) => `"${each}"`);
    const has = others.length > 0 ? ` It has ${others.join(' and ')}.` : '';
    throw badInput(at(), `there is no sound text under "${base}", the language that is translated into.${has}`);
  };
}

/** A gold pair, turned so that `target` is the reference, with its place in the whole corpus, from 0. */
export interface PlacedPair extends Sided<string> {
  id: string;
  index: number;
}

export interface Fitting {
  gold: readonly PlacedPair[];
  /** How many pairs the whole corpus has. */
  corpus: number;
  /** The tag of the language that is translated into. */
  language: string;
  notices: Notices;
}

/** The output's line for each gold pair. It may cover the whole corpus or the gold set alone. */
export function fitOutput(output: SystemOutput, { gold, corpus, language, notices }: Fitting): string[] {
  const { name, lines } = output;
  if (lines.length !== corpus && lines.length !== gold.length) {
    const wanted =
      corpus === gold.length
        ? `the gold set has ${plural(corpus, 'sentence pair')}`
        : `the corpus has ${plural(corpus, 'sentence pair')}, and its gold set ${gold.length.toLocaleString('en')}`;
    throw badInput(name, `it has ${plural(lines.length, 'line')}, but ${wanted}. Give one line for each pair.`);
  }
  const fitted = byId(output, gold) ?? (lines.length === corpus ? gold.map(({ index }) => lines[index]!) : lines);
  const doubt = doubtAbout(fitted, gold, language);
  if (doubt) notices.add(doubt, name);
  return fitted;
}

/** Segments may come in another order. Their ids count only if they are surely the corpus's own. */
function byId({ lines, ids = [] }: SystemOutput, gold: readonly PlacedPair[]): string[] | undefined {
  const texts = new Map(ids.map((id, n) => [id, lines[n]!]));
  if (texts.size !== lines.length || texts.size !== gold.length) return undefined;
  return gold.every(({ id }) => texts.has(id)) ? gold.map(({ id }) => texts.get(id)!) : undefined;
}

function doubtAbout(lines: readonly string[], gold: readonly PlacedPair[], tag: string): string | undefined {
  const stride = Math.ceil(gold.length / LINES_JUDGED);
  const sample = gold.flatMap((pair, n) => (n % stride === 0 ? [{ ...pair, output: lines[n]! }] : []));
  const language = Language.of(tag);
  const translatable = sample.filter(({ source, target }) => source !== target);
  const copied = translatable.filter(({ source, output }) => language.key(source) === language.key(output));
  if (copied.length > translatable.length / 2) return 'The output seems to be the source text, untranslated';

  // The guess knows few languages, so it is trusted only where it tells the output from the reference.
  const seen = guessLanguage(sample.map(({ output }) => output).join('\n'));
  const expected = guessLanguage(sample.map(({ target }) => target).join('\n'));
  if (!seen || seen === expected || seen === language.base) return undefined;
  if (!expected && sample.length < LINES_JUDGED / 10 && scriptOf(seen) === scriptOf(tag)) return undefined;
  const names = new Intl.DisplayNames('en-GB', { type: 'language' });
  return `The output seems to be in the wrong language: ${names.of(seen)}, not ${names.of(language.base)}`;
}
