import type { TermRecord } from '../../nlp/terms/locate.ts';
import { keepsLinePair } from '../aligned.ts';
import { DocumentKeys } from '../documentNames.ts';
import type { CorpusReader, CorpusRecord } from '../format.ts';
import type { Input } from '../io/input.ts';
import { isObject, isText, parseJson, type JsonObject } from '../io/json.ts';
import { firstLines, isBlank, readLines } from '../io/lines.ts';
import { asSides, isReversed } from '../languages/direction.ts';
import { languageByCode } from '../languages/names.ts';
import { badInput, type Notices } from '../notices.ts';
import { languageKeys, listedMark, mentions } from './listedTerms.ts';

const EXAMPLE = '{"en":"…","de":"…","proper":{"fee":"Gebühr"}}';

/** Data sets for machine translation often keep the two languages under "translation". */
function parseLine(text: string): unknown {
  const line = parseJson(text);
  if (!isObject(line)) return line;
  const { translation, ...rest } = line;
  return isObject(translation) ? { ...rest, ...translation } : line;
}

/** The two language keys, that of the terms' own keys first. "id" is also the code of Indonesian. */
function keysOf(input: Input): string[] | undefined {
  const lines = firstLines(input, 50);
  const objects = lines.map(parseLine).filter(isObject);
  if (objects.length < lines.length / 2 || objects.some((line) => 'source' in line)) return undefined;
  // The first line may be the damaged one, and is then named as such when it is read.
  const all =
    objects.map(languageKeys).find((found) => found.filter((key) => key !== 'id').length > 1) ??
    languageKeys(objects[0] ?? {});
  const keys = all.length > 2 ? all.filter((key) => key !== 'id') : all;
  if (keys.length !== 2) return undefined;
  const [first, second] = keys.map(
    (key) =>
      objects.flatMap((line) => Object.keys(line['proper'] ?? {}).filter((term) => mentions(line[key], term))).length,
  );
  return second! > first! ? keys.toReversed() : keys;
}

export const wmt25Reader: CorpusReader = {
  name: 'wmt25',
  title: 'WMT25 JSON Lines',
  description: 'One sentence pair a line, under the codes of its languages, with its terms under "proper".',
  extensions: ['jsonl'],
  files: 1,
  recognises: ([input]) => /^\s*\{/m.test(input!.head) && keysOf(input!) !== undefined,
  async *read([input], reading) {
    const { notices } = reading;
    const keys = keysOf(input!);
    if (!keys) throw badInput(input!.name, `each line must have two languages, as in ${EXAMPLE}.`);
    const reversed = isReversed(keys.map(languageByCode), input!.name, reading);
    const known = new Set([...keys, 'proper', 'noterm']);
    const documents = new DocumentKeys(notices);
    for await (const lines of readLines(input!)) {
      yield lines
        .filter(({ text }) => !isBlank(text))
        .map(({ no, text }) => {
          const at = input!.at(no);
          const line = parseLine(text);
          if (!isObject(line)) throw badInput(at, `this is not a JSON object such as ${EXAMPLE}.`);
          const document = documents.take(line, at);
          for (const field of Object.keys(line)) {
            if (known.has(field) || known.size > 50) continue;
            known.add(field);
            notices.add(`The field "${field}" was left out wherever it stands`, at);
          }
          return { ...toRecord(line, keys, reversed, at, notices), ...(document && { document }) };
        })
        .filter((record) => keepsLinePair(record, notices));
    }
  },
};

function toRecord(line: JsonObject, keys: string[], reversed: boolean, at: string, notices: Notices): CorpusRecord {
  const texts = keys.map((key) => {
    const text = line[key];
    if (isText(text)) return text;
    throw badInput(at, `"${key}" is missing, or is not sound text.`);
  });
  const record = { at, ...asSides(texts, reversed) };
  const { proper } = line;
  if (proper == null) return record;
  if (!isObject(proper)) throw badInput(at, `"proper" must give each term its translation, as in ${EXAMPLE}.`);
  const terms = Object.entries(proper).flatMap(([term, value]): TermRecord[] => {
    const forms: unknown[] = [value].flat();
    if (!isText(term) || !forms.every(isText)) throw badInput(at, `the translation of "${term}" is not sound text.`);
    const [first = '', ...others] = forms.filter((form) => form.trim() !== '');
    const marks = asSides([listedMark(term), listedMark(first, others)], reversed);
    if (marks.source ?? marks.target) return [marks];
    notices.add('Empty terms were left out', at);
    return [];
  });
  return { ...record, status: 'done', terms };
}
