import type { Span } from '../../../../../shared/model.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { lexisOf } from '../../../../nlp/language/lexis.ts';
import { commonestFirst } from '../../../../nlp/statistics/commonest.ts';
import { isHeading, offsetsOf, tokensOf, type DocumentToken, type Occurrence } from './documents.ts';
import type { WordCounts } from './WordCounts.ts';

// No tuning data is recorded for these two.
/** A term used this often, and never in the singular, keeps its plural: human rights. */
const FIXED_PLURAL_USES = 3;
/** A form is rare if another is over this many times as common. */
const RARE_FORM = 4;

/** What the inflected forms of a word share. Stems can be too loose for that: generator, general. */
export function baseOf({ form, stem, lemma, tag }: DocumentToken, language: Language): string {
  const { singular } = lexisOf(language);
  if (singular) return tag === 'NOUN' || tag === 'PROPN' ? singular(form) : form;
  return lemma === undefined ? stem : language.keysOfWord(lemma).form;
}

export function spanOf({ sentence: { tokens }, first, end }: Occurrence): Span {
  return [tokens[first]!.start, tokens[end - 1]!.end];
}

/** The occurrence as it is written, with each word put through `change`. */
function rewritten(occurrence: Occurrence, change: (token: DocumentToken, n: number) => string): string {
  const { sentence, first, end } = occurrence;
  const offsets = offsetsOf(sentence);
  let [at] = spanOf(occurrence);
  let text = '';
  for (const [n, token] of sentence.tokens.slice(first, end).entries()) {
    // The later parts of a contraction have been written with its first.
    if (token.start < at) continue;
    const written = offsets.slice([token.start, token.end]);
    text += (token.start > at ? ' ' : '') + (written === token.text ? change(token, n) : written);
    at = token.end;
  }
  return text.normalize('NFC');
}

/** Mostly capitalised at both ends, in running text. */
function isName(occurrences: readonly Occurrence[]): boolean {
  const telling = occurrences.filter(({ sentence, first }) => first > 0 && !isHeading(sentence));
  const capitalised = telling.map(tokensOf).filter((words) => words[0]!.isCapitalised && words.at(-1)!.isCapitalised);
  return capitalised.length > telling.length * 0.75;
}

/** Of the forms seen, the commonest with fewest inflected words. With no lemmas, the shortest that is not rare. */
function baseFormSeen(occurrences: readonly Occurrence[], written: readonly string[], language: Language): string {
  const groups = [...Map.groupBy(occurrences, (_, n) => written[n]!)].toSorted((a, b) => b[1].length - a[1].length);
  const words = (group: Occurrence[]): DocumentToken[] => tokensOf(group[0]!);
  const hasLemmas = groups.every(([, group]) => words(group).every(({ lemma }) => lemma !== undefined));
  const inflection = ([text, group]: [string, Occurrence[]]): number =>
    hasLemmas
      ? words(group).filter(({ form, lemma }) => language.keysOfWord(lemma!).form !== form).length
      : text.length;
  const usual = groups.filter(([, group]) => hasLemmas || group.length * RARE_FORM >= groups[0]![1].length);
  return usual.reduce((best, next) => (inflection(next) < inflection(best) ? next : best))[0];
}

/** The dictionary form of a term (Pinnis, 2015, section 2.5), and the forms that occur, commonest first. */
export function normalise(
  occurrences: readonly Occurrence[],
  language: Language,
  corpus: WordCounts,
): { term: string; forms: string[] } {
  const uses = (spelling: string): number => corpus.spellings.get(spelling) ?? 0;
  const { singular } = lexisOf(language);
  const keepsCapitals = isName(occurrences);
  const cased = ({ text }: DocumentToken): string => {
    const lower = language.lowerCase(text);
    const share = /^\p{Lu}{2}/u.test(text) ? 1 : RARE_FORM;
    return !keepsCapitals && uses(lower) * share > uses(text) ? lower : text;
  };
  const lemmaOf = (token: DocumentToken): string | undefined => {
    if (token.tag === 'PROPN' && keepsCapitals) return token.text;
    return token.lemma ?? singular?.(cased(token));
  };
  const written = occurrences.map((occurrence) => rewritten(occurrence, cased));
  const forms = commonestFirst(written);
  const byRule = occurrences
    .filter((one) => one.rules?.every((rule, n) => rule === 'TOKEN' || lemmaOf(tokensOf(one)[n]!)))
    .map((one) => rewritten(one, (token, n) => (one.rules![n] === 'LEMMA' ? lemmaOf(token)! : cased(token))));
  const [term] = commonestFirst(byRule);
  if (term === undefined) return { term: baseFormSeen(occurrences, written, language), forms };
  const isUnseen = forms.every((form) => language.lowerCase(form) !== language.lowerCase(term));
  const isFixedPlural = singular && isUnseen && occurrences.length >= FIXED_PLURAL_USES;
  return { term: isFixedPlural ? forms[0]! : term, forms };
}
