import { Offsets } from '../../../../../shared/text/offsets.ts';
import { replaceSpans } from '../../../../nlp/terms/replaceSpans.ts';
import type { MarkedTerm } from '../../terms/core/TermMarker.ts';

/** A sentence with a made-up word, such as `zq1x`, in place of each of some terms. */
interface Masked {
  text: string;
  sentence: string;
  /** In the order of the sentence. */
  terms: readonly MarkedTerm[];
  prefix: string;
}

const CAPITAL = /^[\p{Lu}\p{Lt}]/u;
/** What stands before the first word of a sentence. */
const OPENING = /(?:^|[.!?]\s)[^\p{L}\p{N}]*$/u;

/** A stand-in is one unknown word, since engines copy those but split or drop brackets and tags. */
export function mask(sentence: string, terms: readonly MarkedTerm[]): Masked {
  let prefix = 'zq';
  while (sentence.toLowerCase().includes(prefix)) prefix += 'q';
  const text = replaceSpans(sentence, terms, (term, n) => {
    const standIn = `${prefix}${n + 1}x`;
    return CAPITAL.test(term.text) ? withOpeningCapital(standIn, 'en') : standIn;
  });
  return { text, sentence, terms, prefix };
}

/** The translation with each term's best form put in, or nothing if a stand-in was lost, altered or repeated. */
export function unmask(translation: string, { sentence, terms, prefix }: Masked, language: string): string | undefined {
  // Apertium stars the words that it does not know.
  const star = sentence.includes('*') ? '' : String.raw`\*?`;
  const standIn = new RegExp(String.raw`${star}${prefix} ?(\d+) ?x`, 'gi');
  const numbers = Array.from(translation.matchAll(standIn), (match) => Number(match[1])).toSorted((a, b) => a - b);
  if (numbers.length !== terms.length || numbers.some((number, n) => number !== n + 1)) return undefined;

  const offsets = new Offsets(sentence);
  const startsWithCapital = CAPITAL.test(/\p{L}/u.exec(sentence)?.[0] ?? '');
  return translation.replace(standIn, (found, number: string, at: number) => {
    const { text, source, span, forms } = terms[Number(number) - 1]!;
    const form = forms[0]!.text;
    if (isAllCapitals(text) && !isAllCapitals(source)) return form.toLocaleUpperCase(language);
    // A capital that only opens the sentence stays with its first word, wherever the term goes.
    const hasOwnCapital = CAPITAL.test(text) && !CAPITAL.test(source) && !OPENING.test(offsets.slice([0, span[0]]));
    const opens = OPENING.test(translation.slice(0, at)) && (startsWithCapital || /\p{Lu}/u.test(found));
    return hasOwnCapital || opens ? withOpeningCapital(form, language) : form;
  });
}

function isAllCapitals(text: string): boolean {
  return /\p{Lu}.*\p{Lu}/u.test(text) && !/\p{Ll}/u.test(text);
}

/** A first word with capitals of its own, such as "pH" or "mRNA", stays as it is. */
function withOpeningCapital(text: string, language: string): string {
  return /^\S*\p{Lu}/u.test(text) ? text : text.replace(/^./u, (first) => first.toLocaleUpperCase(language));
}
