import { bySide, type Side, type Sided, type Tokenizer } from '../../../../../shared/model.ts';
import type { Aligner } from '../../../../nlp/alignment/Aligner.ts';
import { loanTestOf } from '../../../../nlp/alignment/loans.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { lexisOf } from '../../../../nlp/language/lexis.ts';
import { keyedTokens } from '../../../../nlp/language/tokens.ts';
import { wordsAt } from './gold.ts';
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

/** Finds the content words of an output that are linked to a source term, and may translate it. */
export function alignmentResource({ aligner, languages, tokenizer }: Aligning, into: Side): Resource {
  let isLoan: ((words: Sided<string>) => boolean) | undefined;
  return {
    name: 'word alignment',
    transliterates(given, written) {
      isLoan ??= loanTestOf(aligner().model);
      return isLoan(into === 'target' ? { source: given, target: written } : { source: written, target: given });
    },
    locate(gold, spans, output) {
      const tokens = bySide((side) => keyedTokens(side === into ? output : gold.source, languages[side], tokenizer));
      const { columns, links, lexical } = aligner().align(bySide((side) => tokens[side].map(({ stem }) => stem)));
      const [given, written] = into === 'target' ? [tokens.source, tokens.target] : [tokens.target, tokens.source];
      const cell = (from: number, to: number): number =>
        into === 'target' ? from * columns + to : to * columns + from;
      const term = wordsAt(given, spans);
      const { stopWords } = lexisOf(languages[into]);
      return written
        .filter(({ form }, to) => {
          if (isForeign(form, gold.target) && !given.some((token) => token.form === form)) return false;
          const linked = term.reduce((sum, from) => sum + links[cell(from, to)]!, 0);
          const isTranslation = term.some((from) => lexical[cell(from, to)]! >= LEAST_LEXICAL);
          return linked >= LEAST_LINK && isTranslation && /\p{L}/u.test(form) && !stopWords.has(form);
        })
        .map(({ start, end }) => [start, end]);
    },
  };
}
