import { bySide, otherSide, type Side, type Sided, type Span, type Tokenizer } from '../../../../../shared/model.ts';
import { remembering } from '../../../../../shared/remembering.ts';
import type { Aligner } from '../../../../nlp/alignment/Aligner.ts';
import { loanTestOf } from '../../../../nlp/alignment/loans.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { lexisOf } from '../../../../nlp/language/lexis.ts';
import { keyedTokens } from '../../../../nlp/language/tokens.ts';
import { sum } from '../../../../nlp/statistics/sum.ts';
import { wordsAt, type GoldPair } from './gold.ts';
import { isForeign } from './script.ts';
import type { Resource } from './termCat.ts';

export interface Aligning {
  /** Called only when a term needs the aligner, which may have to be trained first. */
  aligner: () => Aligner;
  /** In the project's direction, as the aligner was trained, whichever way the systems translate. */
  languages: Sided<Language>;
  tokenizer: Tokenizer;
}

/** How strongly a word must be aligned to the term. This and the next threshold are judgements, not tuned on data. */
const LEAST_LINK = 0.5;
/** Position alone can link any word, so it also needs this probability of translating a word of the term. */
const LEAST_LEXICAL = 0.01;

/** A word whose links to a term reach `LEAST_LINK` together has one link above this. */
const FAINTEST_LINK = 0.02;

/** Finds the content words of an output that are linked to a source term, and may translate it. */
export function alignmentResource({ aligner, languages, tokenizer }: Aligning, into: Side): Resource {
  let isLoan: ((words: Sided<string>) => boolean) | undefined;
  // A document has many terms, and is aligned once for them all.
  let last: { gold: GoldPair; output: string; partnersOf: (spans: readonly Span[]) => Span[] } | undefined;

  function align(gold: GoldPair, output: string): (spans: readonly Span[]) => Span[] {
    const tokens = bySide((side) => keyedTokens(side === into ? output : gold.source, languages[side], tokenizer));
    const alignment = aligner().alignLong(bySide((side) => tokens[side].map(({ stem }) => stem)));
    const [given, written] = [tokens[otherSide(into)], tokens[into]];
    const figure = (kind: 'link' | 'lexical', from: number, to: number): number =>
      into === 'target' ? alignment[kind](from, to) : alignment[kind](to, from);
    const linked: number[][] = [];
    alignment.forEachLink(FAINTEST_LINK, (i, j) =>
      (linked[into === 'target' ? i : j] ??= []).push(into === 'target' ? j : i),
    );
    const { stopWords } = lexisOf(languages[into]);
    const isUsable = remembering(
      (form: string) =>
        /\p{L}/u.test(form) &&
        !stopWords.has(form) &&
        (!isForeign(form, gold.target) || given.some((token) => token.form === form)),
    );
    return (spans) => {
      const term = wordsAt(given, spans);
      return [...new Set(term.flatMap((from) => linked[from] ?? []))]
        .filter((to) => sum(term.map((from) => figure('link', from, to))) >= LEAST_LINK)
        .filter(
          (to) => term.some((from) => figure('lexical', from, to) >= LEAST_LEXICAL) && isUsable(written[to]!.form),
        )
        .toSorted((a, b) => a - b)
        .map((to) => [written[to]!.start, written[to]!.end]);
    };
  }

  return {
    name: 'word alignment',
    transliterates(given, written) {
      isLoan ??= loanTestOf(aligner().model);
      return isLoan(into === 'target' ? { source: given, target: written } : { source: written, target: given });
    },
    locate(gold, spans, output) {
      if (last?.gold !== gold || last.output !== output) last = { gold, output, partnersOf: align(gold, output) };
      return last.partnersOf(spans);
    },
  };
}
