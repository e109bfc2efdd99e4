import type { StampedModel } from '../../../shared/commands/suggestions.ts';
import { otherSide, type Pair, type Side, type Sided, type Span } from '../../../shared/model.ts';
import { remembered } from '../../../shared/remembering.ts';
import { placeKey } from '../../../shared/text/spans.ts';
import { AnalysedPair, type Analyser } from '../../nlp/phrases/AnalysedPair.ts';
import type { CorpusModelData } from '../../nlp/phrases/CorpusModel.ts';
import { owns, passagesOf, spanInPair, spansInPassage, type Passage } from '../../nlp/phrases/passages.ts';
import { placeOfMatch, type Match } from '../../nlp/terms/matches.ts';
import type { Annotator } from '../../project/Annotators.ts';
import { analyserOf } from '../../project/corpusModel.ts';
import { sameTexts } from '../../project/Pairs.ts';
import type { Project } from '../../project/Project.ts';
import { ProjectCache } from '../../project/ProjectCache.ts';
import { CORPUS_MODEL, unpack } from '../../project/storedModels.ts';
import { annotationIn, intoPassage, outOfPassage } from './core/byPassage.ts';
import { remember } from './core/memory.ts';
import { partnersOf, propose, type Proposal } from './core/proposals.ts';
import { Ranker } from './core/Ranker.ts';
import { rankerName, type StoredRanker } from './storedRanker.ts';

/** Catching up on more changed pairs, as after an import, would delay a key press. The rest wait for training. */
const MOST_PAIRS_CAUGHT_UP = 10;
/** A ranker is megabytes, so it is cached again only when its training pairs have grown by this factor. */
const GROWTH_BEFORE_CACHING = 1.1;

const cache = new ProjectCache<AnnotatorModels>();

/** One annotator's models in the engine's thread. Training replaces them; in between, finished pairs are remembered. */
export class AnnotatorModels {
  corpus: { stamp: string; analyser: Analyser } | undefined;
  trained: { stamp: string; ranker: Ranker; stored: StoredRanker } | undefined;
  readonly #project: Project;
  readonly #annotator: Annotator;
  #cachedAt = -1;
  #lastCut: { texts: Pair; analyser: Analyser; passages: Passage[]; analysed: Map<Passage, AnalysedPair> } | undefined;
  /** What was proposed for the pair in view; undefined proposals if there was no model yet. */
  #shown: { pair: Pair; proposals: Map<string, Proposal> | undefined } | undefined;

  static of(project: Project, annotator: Annotator): AnnotatorModels {
    return cache.get(project, { key: annotator.id }, () => new AnnotatorModels(project, annotator));
  }

  private constructor(project: Project, annotator: Annotator) {
    this.#project = project;
    this.#annotator = annotator;
    this.#useCorpus(project.learning.model(CORPUS_MODEL));
    this.#useRanker(project.learning.model(rankerName(annotator)));
    this.#cachedAt = this.trained?.stored.learntFrom ?? -1;
  }

  /** Takes a newly learnt model of the corpus, and caches it in the project. */
  installCorpus(corpus: StampedModel): void {
    this.#useCorpus(corpus);
    this.#cachedAt = -1;
    this.#project.ifWritable(() => this.#project.learning.keepModel(CORPUS_MODEL, corpus));
  }

  /** Takes and caches a newly trained ranker. It comes with a new model of the corpus if the text changed meanwhile. */
  install({ corpus, ranker }: { corpus?: StampedModel; ranker: StampedModel }): void {
    if (corpus) this.installCorpus(corpus);
    this.#useRanker(ranker);
    const { learntFrom } = this.trained!.stored;
    if (learntFrom >= this.#cachedAt && learntFrom <= this.#cachedAt * GROWTH_BEFORE_CACHING) return;
    this.#cachedAt = learntFrom;
    this.#project.ifWritable(() => this.#project.learning.keepModel(rankerName(this.#annotator), ranker));
  }

  /** The termbank's matches. Once there is an alignment, those of a long pair are sought passage by passage. */
  matches(pair: Pair, find: (texts: Sided<string>) => Match[]): Match[] {
    const passages = this.#passagesOf(pair);
    return passages ? passages.flatMap((passage) => outOfPassage(passage, find(passage.texts))) : find(pair);
  }

  /** Undefined until there is a model. `isWanted` saves ranking all of a long pair. */
  proposals(
    pair: Pair,
    matches: readonly Match[],
    isWanted: (passage: Passage) => boolean = () => true,
  ): Map<string, Proposal> | undefined {
    if (!this.corpus || !this.trained) return undefined;
    this.#catchUp(this.trained);
    const { ranker } = this.trained;
    const proposals = this.#passagesOf(pair)!
      .filter(isWanted)
      .flatMap((passage) =>
        outOfPassage(passage, propose(this.#analyse(passage), ranker, intoPassage(passage, matches)).values()),
      );
    return new Map(proposals.map((proposal) => [placeKey(placeOfMatch(proposal)), proposal]));
  }

  /** The possible counterparts of some selected words, likeliest first. */
  partners(pair: Pair, side: Side, spans: readonly Span[]): Span[] {
    const passage = this.#passagesOf(pair)?.find((each) => owns(each, side, spans[0]!));
    const selected = passage && spansInPassage(passage, side, spans);
    if (!selected || !this.trained) return [];
    const partners = partnersOf(this.#analyse(passage), this.trained.ranker, side, selected);
    return partners.map((span) => spanInPair(passage, otherSide(side), span));
  }

  /** Like `proposals`, but they stay as they are while the same pair is in view, whatever is learnt meanwhile. */
  proposalsInView(pair: Pair, matches: readonly Match[]): Map<string, Proposal> | undefined {
    if (this.#shown?.pair.no !== pair.no || !sameTexts(this.#shown.pair, pair)) {
      this.#shown = { pair, proposals: this.proposals(pair, matches) };
    }
    return this.#shown.proposals;
  }

  /** Lets the pair in view have what was learnt since it was opened. */
  forgetView(): void {
    this.#shown = undefined;
  }

  #passagesOf(texts: Pair): Passage[] | undefined {
    const analyser = this.corpus?.analyser;
    if (!analyser) return undefined;
    if (this.#lastCut?.analyser !== analyser || !sameTexts(this.#lastCut.texts, texts)) {
      this.#lastCut = { texts, analyser, passages: passagesOf(texts, analyser), analysed: new Map() };
    }
    return this.#lastCut.passages;
  }

  /** The passage must be of the pair that was cut last. */
  #analyse(passage: Passage): AnalysedPair {
    const { analysed, analyser } = this.#lastCut!;
    return remembered(analysed, passage, () => new AnalysedPair(passage.texts, analyser));
  }

  #useCorpus(packed: StampedModel | undefined): void {
    const data = unpack<CorpusModelData>(packed);
    if (data) this.corpus = { stamp: packed!.stamp, analyser: analyserOf(this.#project, data) };
  }

  #useRanker(packed: StampedModel | undefined): void {
    const stored = unpack<StoredRanker>(packed);
    if (stored) this.trained = { stamp: packed!.stamp, ranker: new Ranker(stored), stored };
  }

  #catchUp({ ranker: { memory }, stored }: NonNullable<AnnotatorModels['trained']>): void {
    const { annotations, pairs } = this.#project;
    const traces = stored.remembered;
    for (const no of annotations.changedSince(this.#annotator, stored.revision).slice(-MOST_PAIRS_CAUGHT_UP)) {
      const annotation = annotations.get(this.#annotator, no);
      const trace = traces.get(no);
      // What an older pair added is not known any more, so its change waits for the next training.
      if (traces.has(no) && !trace) continue;
      if (trace) memory.takeBack(trace);
      const passages = annotation.status === 'done' && this.#passagesOf(pairs.get(no));
      const add = (passage: Passage): void =>
        remember(memory, this.#analyse(passage), annotationIn(passage, annotation).terms);
      if (passages)
        traces.set(
          no,
          memory.traced(() => passages.forEach(add)),
        );
      else traces.delete(no);
    }
    stored.revision = annotations.revision(this.#annotator);
  }
}
