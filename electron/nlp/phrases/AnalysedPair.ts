import { bySide, otherSide, type Side, type Sided, type Tokenizer } from '../../../shared/model.ts';
import type { Alignment } from '../alignment/model.ts';
import { Projector, type Fit } from '../alignment/Projector.ts';
import type { Language } from '../language/Language.ts';
import { lexisOf } from '../language/lexis.ts';
import { phrasesIn, taggedTokens } from '../language/phrases.ts';
import { AnalysedSentence, type Phrase } from './AnalysedSentence.ts';
import type { CorpusModel } from './CorpusModel.ts';
import { join, type Hash } from './Tallies.ts';

/** What it takes to analyse a project's sentence pairs. */
export interface Analyser {
  languages: Sided<Language>;
  tokenizer: Tokenizer;
  corpus: CorpusModel;
}

/** In tokens. A translation may take more words than the term. */
const LONGEST_TERM: Sided<number> = { source: 5, target: 7 };
const TRANSLATIONS_KEPT = 3;

export function pairKey({ source, target }: Sided<Phrase>): Hash {
  return join(source.stems, target.stems);
}

/** A sentence pair, aligned, with the phrases that have a content word at each end. */
export class AnalysedPair {
  readonly sides: Sided<AnalysedSentence>;
  readonly #alignment: Alignment;
  readonly #projectors: Partial<Sided<Projector>> = {};

  constructor(texts: Sided<string>, analyser: Analyser) {
    const { languages, tokenizer, corpus } = analyser;
    this.sides = bySide((side) => {
      const tokens = taggedTokens(texts[side], languages[side], tokenizer);
      return new AnalysedSentence(tokens, phrasesIn(tokens, LONGEST_TERM[side]), side, languages[side], corpus);
    });
    this.#alignment = corpus.aligner.align(bySide((side) => this.sides[side].tokens.map(({ stem }) => stem)));
  }

  /** The few phrases of the other side that best translate this one, best first. */
  translationsOf(side: Side, phrase: Phrase): { phrase: Phrase; fit: Fit }[] {
    const fitOf = this.#projector(side).fitsOf(phrase);
    const best: { phrase: Phrase; fit: Fit }[] = [];
    for (const other of this.sides[otherSide(side)].phrases) {
      const fit = fitOf(other);
      if (best.length === TRANSLATIONS_KEPT && fit.score <= best.at(-1)!.fit.score) continue;
      best.splice(best.findLastIndex((kept) => kept.fit.score >= fit.score) + 1, 0, { phrase: other, fit });
      best.length = Math.min(best.length, TRANSLATIONS_KEPT);
    }
    return best;
  }

  #projector(from: Side): Projector {
    return (this.#projectors[from] ??= new Projector(
      this.#alignment,
      from,
      this.sides[otherSide(from)].tokens.map(({ isContent }) => isContent),
    ));
  }
}

/** The side that says most about what a term looks like: the one with a general word list, else the source. */
export function leadingSide({ languages }: Analyser): Side {
  return !lexisOf(languages.source).perMillion && lexisOf(languages.target).perMillion ? 'target' : 'source';
}
