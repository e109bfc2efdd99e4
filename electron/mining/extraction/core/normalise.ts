import type { Span } from '../../../../shared/model.ts';
import { Offsets } from '../../../../shared/text/offsets.ts';
import type { Language } from '../../../language/Language.ts';
import { lexisOf } from '../../../language/lexis.ts';
import type { Occurrence } from './candidates.ts';
import type { DocumentToken } from './documents.ts';
import { countIn, type Usage } from './Usage.ts';

const IRREGULAR = new Map(
  Object.entries({
    children: 'child',
    men: 'man',
    women: 'woman',
    feet: 'foot',
    teeth: 'tooth',
    mice: 'mouse',
    criteria: 'criterion',
    phenomena: 'phenomenon',
  }),
);
const NOT_PLURAL = /(?:ss|us|is|ics|^news|^series|^species|^means|^lens|^bias|^diabetes)$/;
const PLURALS: [RegExp, string][] = [
  [/(?<=..)ies$/, 'y'],
  [/(?<=ss|x|ch|sh)es$/, ''],
  [/(?<=ly|the|no|bo)ses$/, 'sis'],
  [/(?<=..)s$/, ''],
  [/es$/, ''],
  [/ices$/, 'ex'],
  [/ices$/, 'ix'],
  [/ves$/, 'f'],
];

/** The first singular that general English knows, or else the first that spelling allows. */
function englishSingular(word: string, language: Language): string {
  if (IRREGULAR.has(word)) return IRREGULAR.get(word)!;
  if (!word.endsWith('s') || NOT_PLURAL.test(word.toLowerCase())) return word;
  const singulars = PLURALS.filter(([ending]) => ending.test(word)).map(([ending, singular]) =>
    word.replace(ending, singular),
  );
  return (
    singulars.find((singular) => lexisOf(language).perMillion!(singular.toLowerCase()) > 0) ?? singulars[0] ?? word
  );
}

/** What the inflected forms of a word share. English stems are too loose for that: generator, general. */
export function baseOf({ form, stem, lemma, tag }: DocumentToken, language: Language): string {
  if (language.base === 'en') return tag === 'NOUN' || tag === 'PROPN' ? englishSingular(form, language) : form;
  return lemma === undefined ? stem : language.keysOfWord(lemma).form;
}

export function spanOf({ sentence: { tokens }, first, end }: Occurrence): Span {
  return [tokens[first]!.start, tokens[end - 1]!.end];
}

function commonest(texts: readonly string[]): string[] {
  const counts = new Map<string, number>();
  for (const text of texts) countIn(counts, text);
  return [...counts].toSorted((a, b) => b[1] - a[1]).map(([text]) => text);
}

/** The occurrence as it is written, with each word put through `change`. */
function rewritten(occurrence: Occurrence, change: (token: DocumentToken, n: number) => string): string {
  const { sentence, first, end } = occurrence;
  const offsets = new Offsets(sentence.text);
  let [at] = spanOf(occurrence);
  let text = '';
  for (const [n, token] of sentence.tokens.slice(first, end).entries()) {
    // The later parts of a contraction have been written with its first.
    if (token.start < at) continue;
    const written = offsets.slice([token.start, token.end]);
    text += (token.start > at ? ' ' : '') + (written === token.text ? change(token, n) : written);
    at = token.end;
  }
  return text;
}

/** The dictionary form of a term (Pinnis, 2015, section 2.5), and the forms that occur, commonest first. */
export function normalise(
  occurrences: readonly Occurrence[],
  language: Language,
  usage: Usage,
): { term: string; forms: string[] } {
  const uses = (spelling: string): number => usage.spellings.get(spelling) ?? 0;
  const isName = occurrences.every(
    ({ sentence, first, end }) =>
      first > 0 && sentence.tokens[first]!.isCapitalised && sentence.tokens[end - 1]!.isCapitalised,
  );
  const cased = ({ text }: DocumentToken): string => {
    const lower = text.toLocaleLowerCase(language.base);
    return !isName && uses(lower) > 0 && uses(lower) * 4 >= uses(text) ? lower : text;
  };
  const lemmaOf = (token: DocumentToken): string | undefined => {
    if (token.tag === 'PROPN' && isName) return token.text;
    return token.lemma ?? (language.base === 'en' ? englishSingular(cased(token), language) : undefined);
  };
  const forms = commonest(occurrences.map((occurrence) => rewritten(occurrence, cased)));
  const ruled = occurrences.filter(({ rules, sentence, first }) =>
    rules?.every((rule, n) => rule === 'TOKEN' || lemmaOf(sentence.tokens[first + n]!)),
  );
  if (ruled.length > 0) {
    const byRule = ruled.map((occurrence) =>
      rewritten(occurrence, (token, n) => (occurrence.rules![n] === 'LEMMA' ? lemmaOf(token)! : cased(token))),
    );
    return { term: commonest(byRule)[0]!, forms };
  }
  const inflection = ({ sentence, first, end }: Occurrence): number =>
    sentence.tokens
      .slice(first, end)
      .reduce(
        (sum, { form, lemma }) =>
          sum + (lemma === undefined ? form.length : Number(language.keysOfWord(lemma).form !== form)),
        0,
      );
  const least = occurrences.reduce((lowest, occurrence) => Math.min(lowest, inflection(occurrence)), Infinity);
  const plain = occurrences.filter((occurrence) => inflection(occurrence) === least);
  return { term: commonest(plain.map((occurrence) => rewritten(occurrence, cased)))[0]!, forms };
}
