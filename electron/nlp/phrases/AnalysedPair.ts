import { bySide, otherSide, type Side, type Sided, type Span, type Tokenizer } from '../../../shared/model.ts';
import type { Alignment } from '../alignment/model.ts';
import { Projector, type Fit } from '../alignment/Projector.ts';
import type { Language } from '../language/Language.ts';
import { lexisOf } from '../language/lexis.ts';
import { AnalysedSentence, type Phrase } from './AnalysedSentence.ts';
import type { CorpusModel } from './CorpusModel.ts';
import { join, type Hash } from './Tallies.ts';

/** What it takes to analyse a project's sentence pairs. */
export interface Analyser {
  languages: Sided<Language>;
  tokenizer: Tokenizer;
  corpus: CorpusModel;
}

/** A phrase and a possible translation of it. */
export interface Candidate extends Sided<Phrase>, Fit {
  key: Hash;
  /** Among the source phrase's translations, from 0. */
  rank: number;
  /** How far its score exceeds that of the best other translation. */
  margin: number;
  /** The mean chance that each source word translates its likeliest target word anywhere. */
  lexical: number;
}

const TRANSLATIONS_KEPT = 3;
/** A translation that fits worse than this is no candidate. No tuning data is recorded. */
const LEAST_FIT = 0.15;

export function pairKey({ source, target }: Sided<Phrase>): Hash {
  return join(source.stems, target.stems);
}

export function sameRuns(a: Sided<Phrase>, b: Sided<Phrase>): boolean {
  return (
    a.source.first === b.source.first &&
    a.source.end === b.source.end &&
    a.target.first === b.target.first &&
    a.target.end === b.target.end
  );
}

/** A sentence pair, aligned, with each source phrase's best translations. None of it depends on the annotator. */
export class AnalysedPair {
  readonly analyser: Analyser;
  readonly sides: Sided<AnalysedSentence>;
  readonly #alignment: Alignment;
  readonly #projectors: Partial<Sided<Projector>> = {};
  #candidates: Candidate[] | undefined;

  constructor(texts: Sided<string>, analyser: Analyser) {
    const { languages, tokenizer, corpus } = analyser;
    this.analyser = analyser;
    this.sides = bySide((side) => new AnalysedSentence(texts[side], side, languages[side], tokenizer, corpus));
    this.#alignment = corpus.aligner.align(bySide((side) => this.sides[side].tokens.map(({ stem }) => stem)));
  }

  get candidates(): readonly Candidate[] {
    return (this.#candidates ??= this.sides.source.phrases.flatMap((source) => {
      const best = this.translationsOf('source', source);
      return best
        .filter(({ fit }) => fit.score > LEAST_FIT)
        .map(({ phrase, fit }) => this.#candidate({ source, target: phrase }, fit, best));
    }));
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

  phrasesAt(place: Sided<readonly Span[]>): Sided<Phrase> | undefined {
    const { source, target } = bySide((side) => this.sides[side].unbrokenPhraseAt(place[side]));
    return source && target && { source, target };
  }

  /** Judges a pair that is known, whether or not the alignment would propose it. */
  candidateOf(phrases: Sided<Phrase>): Candidate {
    const fit = this.#projector('source').fitsOf(phrases.source)(phrases.target);
    return this.#candidate(phrases, fit, this.translationsOf('source', phrases.source));
  }

  #candidate({ source, target }: Sided<Phrase>, fit: Fit, best: { phrase: Phrase; fit: Fit }[]): Candidate {
    const { columns, lexical } = this.#alignment;
    let sum = 0;
    for (let row = source.first * columns; row < source.end * columns; row += columns) {
      let most = 0;
      for (let j = target.first; j < target.end; j++) most = Math.max(most, lexical[row + j]!);
      sum += most;
    }
    return {
      source,
      target,
      coverage: fit.coverage,
      purity: fit.purity,
      loose: fit.loose,
      score: fit.score,
      key: pairKey({ source, target }),
      rank: best.filter((other) => other.fit.score > fit.score).length,
      margin: fit.score - (best.find(({ phrase }) => phrase !== target)?.fit.score ?? 0),
      lexical: sum / (source.end - source.first),
    };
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
