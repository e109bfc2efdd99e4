import type { Span } from '../../../../../shared/model.ts';
import { Offsets } from '../../../../../shared/text/offsets.ts';
import { overlaps } from '../../../../../shared/text/spans.ts';
import { findWords, spanOfWords } from '../../../../nlp/language/findWords.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import type { MarkedTerm } from '../../terms/core/TermMarker.ts';
import { mask, unmask } from './standIns.ts';

interface MarkedSentence {
  text: string;
  terms: readonly MarkedTerm[];
}

interface Enforced {
  text: string;
  /** The terms that the text lacks, because the engine did not give back a stand-in. */
  missing: MarkedTerm[];
}

/** Names in code, command options, placeholders and addresses, whose parts are not words to translate. */
const CODE = /\w*_\w*|(?<!\S)--?[A-Za-z][\w-]*|[%\\]\w+|(?<!\S)\S*(?::\/\/|\w@\w)\S*/g;

/**
 * Translates the sentences as they are, then again with stand-ins for the terms that came out otherwise. Where that
 * costs a sentence a term that it had, a third pass has stand-ins for all its terms.
 */
export async function enforceTerms(
  sentences: readonly MarkedSentence[],
  target: Language,
  translate: (lines: string[]) => Promise<string[]>,
): Promise<Enforced[]> {
  const plain = await translate(sentences.map(({ text }) => text));
  const drafts = sentences.map((sentence, n) => {
    const terms = outsideCode(sentence);
    return { sentence: sentence.text, terms, text: plain[n]!, missing: missingFrom(plain[n]!, terms, target) };
  });

  let waiting = drafts;
  for (const which of ['missing', 'terms'] as const) {
    const retried = waiting.filter(({ missing }) => missing.length > 0);
    if (retried.length === 0) break;
    const masked = retried.map((draft) => mask(draft.sentence, draft[which]));
    const translations = await translate(masked.map(({ text }) => text));
    waiting = [];
    for (const [n, draft] of retried.entries()) {
      const text = unmask(translations[n]!, masked[n]!, target.base);
      if (text === undefined) continue;
      draft.text = text;
      draft.missing = masked[n]!.terms.length === draft.terms.length ? [] : missingFrom(text, draft.terms, target);
      waiting.push(draft);
    }
  }
  return drafts.map(({ text, missing }) => ({ text, missing }));
}

function outsideCode({ text, terms }: MarkedSentence): readonly MarkedTerm[] {
  if (terms.length === 0) return terms;
  const offsets = new Offsets(text);
  const code = Array.from(text.matchAll(CODE), ({ 0: found, index }) =>
    offsets.spanOfUtf16(index, index + found.length),
  );
  return terms.filter(
    ({ span }) => !code.some(([start, end]) => start <= span[0] && span[1] <= end && end - start > span[1] - span[0]),
  );
}

/** Any of a term's translations will do, in any inflection. A word serves one term only, the longest first. */
function missingFrom(translation: string, terms: readonly MarkedTerm[], target: Language): MarkedTerm[] {
  if (terms.length === 0) return [];
  const words = target.words(translation);
  const places = terms.flatMap((term) =>
    [...new Set([...term.targets, ...term.forms.map(({ text }) => text)])].flatMap((text) => {
      const keys = target.keys(text);
      return findWords(words, keys, 'stem').map((first) => ({ term, span: spanOfWords(words, first, keys.length) }));
    }),
  );
  const taken = new Map<MarkedTerm, Span>();
  for (const { term, span } of places.toSorted((a, b) => b.span[1] - b.span[0] - (a.span[1] - a.span[0]))) {
    if (!taken.has(term) && !taken.values().some((other) => overlaps(other, span))) taken.set(term, span);
  }
  return terms.filter((term) => !taken.has(term));
}
