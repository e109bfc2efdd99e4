import { baseLanguage } from '../../../shared/text/languages.ts';
import { plural } from '../../../shared/text/plural.ts';
import { isConllu, readAllConllu, type ConlluWord } from '../../formats/conllu.ts';
import { Input } from '../../formats/io/input.ts';
import { isObject, isText, parseJson } from '../../formats/io/json.ts';
import { isJsonLines } from '../../formats/io/jsonLines.ts';
import { LIMITS } from '../../formats/io/limits.ts';
import { isBlank, readLines } from '../../formats/io/lines.ts';
import { languageByCode } from '../../formats/languages/names.ts';
import { badInput, type Notices } from '../../formats/notices.ts';
import { languageKeys } from '../../formats/wmt/listedTerms.ts';
import { isSgml, readSegments } from '../../formats/wmt/sgmlSegments.ts';

/** What a system wrote, a sentence a line. */
export interface SystemOutput {
  /** The file's name. */
  name: string;
  lines: string[];
  /** One for each line, where the format has them. */
  ids?: string[];
  /** Each line's other texts, one of which is its source, from JSON Lines. */
  sources?: string[][];
  /** Each line's tagged words, from CoNLL-U. */
  words?: ConlluWord[][];
}

interface OutputReading {
  /** The tag of the language that it should be in. */
  language: string;
  notices: Notices;
  encoding?: string | undefined;
}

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
      else if (!isBlank(text)) {
        const { translation, others } = translationIn(text, at);
        add(translation, at);
        (output.sources ??= []).push(others);
      }
    }
  }
  return output;
}

/** Gives the function that takes the translation out of a line of JSON. */
function translationsInto(
  language: string,
): (line: string, at: () => string) => { translation: string; others: string[] } {
  const base = baseLanguage(language);
  // Recognising a language code is slow, so the previous line's key is tried first.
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
    if (isText(text))
      return {
        translation: text,
        others: Object.values(fields)
          .filter((each) => each !== text)
          .filter(isText),
      };
    const others = languageKeys(fields).map((each) => `"${each}"`);
    const has = others.length > 0 ? ` It has ${others.join(' and ')}.` : '';
    throw badInput(at(), `there is no sound text under "${base}", the language that is translated into.${has}`);
  };
}
