import type { StampedModel } from '../../../shared/commands/suggestions.ts';
import { otherSide, type Pair, type Side, type Sided, type Span } from '../../../shared/model.ts';
import type { Analyser } from '../../nlp/phrases/AnalysedPair.ts';
import type { CorpusModelData } from '../../nlp/phrases/CorpusModel.ts';
import { owns, spanInPair, spansInPassage, type Passage } from '../../nlp/phrases/passages.ts';
import { listingOf } from '../../nlp/terms/entry.ts';
import type { Match } from '../../nlp/terms/matches.ts';
import type { Annotator } from '../../project/Annotators.ts';
import { analyserOf } from '../../project/corpusModel.ts';
import { sameTexts } from '../../project/Pairs.ts';
import type { Project } from '../../project/Project.ts';
import { ProjectCache } from '../../project/ProjectCache.ts';
import { CORPUS_MODEL, unpack } from '../../project/storedModels.ts';
import type { ReadContext } from '../context.ts';
import { checkedEncoder } from '../languageModel.ts';
import type { EngineOptions } from '../options.ts';
import { annotationIn, intoPassage, outOfPassage } from './core/byPassage.ts';
import { remember } from './core/memory.ts';
import { weighPartners, type Partner } from './core/partners.ts';
import { propose, type Proposal } from './core/proposals.ts';
import type { Ranker } from './core/Ranker.ts';
import type { TrackRecord } from './core/record.ts';
import { CutPairs, type CutPair } from './CutPairs.ts';
import { shippedPrior } from './prior/shipped.ts';
import { rankerName, rankerOf, type StoredRanker } from './storedRanker.ts';

/** Catching up on more changed pairs, as after an import, would delay a key press. The rest wait for training. */
const MOST_PAIRS_CAUGHT_UP = 10;
/** A ranker is megabytes, so it is cached again only when its training pairs have grown by this factor. */
const GROWTH_BEFORE_CACHING = 1.1;
/** For each word. A sentence has more than the screen shows, since some get answered; a document's view must stay small. */
const CHOICES_KEPT = { inSentence: 5, inDocument: 3 };
const PASSAGES_OF_DOCUMENT = 10;

/** What the model makes of a pair. */
export interface Ranking {
  proposals: Proposal[];
  likelyFrom: TrackRecord['likelyFrom'];
  /** The language model is in use, but has not read this pair yet. */
  provisional: boolean;
}

export type Who = Pick<ReadContext, 'project' | 'annotator' | 'options'>;

const cache = new ProjectCache<AnnotatorModels>({ outlastsLayout: true });

/** One annotator's models in the engine's thread. Training replaces them; in between, finished pairs are remembered. */
export class AnnotatorModels {
  corpus: { stamp: string; analyser: Analyser; cuts: CutPairs } | undefined;
  trained: { stamp: string; ranker: Ranker; standIn?: Ranker; stored: StoredRanker } | undefined;
  readonly #project: Project;
  readonly #annotator: Annotator;
  readonly #options: EngineOptions;
  #cachedAt = -1;
  /** Rises whenever the ranker or its memory changes. */
  #lessons = 0;
  /** What was proposed for the pair in view; undefined if there was no model yet. */
  #shown: { pair: Pair; ranking: Ranking | undefined } | undefined;

  static of({ project, annotator, options }: Who): AnnotatorModels {
    return cache.get(project, { key: annotator.id }, () => new AnnotatorModels({ project, annotator, options }));
  }

  private constructor({ project, annotator, options }: Who) {
    this.#options = options;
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
    const before = this.trained?.stored.model;
    this.#useRanker(ranker);
    const { learntFrom, model } = this.trained!.stored;
    if (model !== before) this.#cachedAt = -1;
    if (learntFrom >= this.#cachedAt && learntFrom <= this.#cachedAt * GROWTH_BEFORE_CACHING) return;
    this.#cachedAt = learntFrom;
    this.#project.ifWritable(() => this.#project.learning.keepModel(rankerName(this.#annotator), ranker));
  }

  /** For a project that was large enough to learn from only with the language model, once that is not used. */
  setAside(): void {
    this.corpus = this.trained = undefined;
  }

  /** The termbank's matches. Once there is an alignment, those of a long pair are sought passage by passage. */
  matches(pair: Pair, find: (texts: Sided<string>) => Match[]): Match[] {
    const passages = this.corpus?.cuts.of(pair).passages;
    return passages ? passages.flatMap((passage) => outOfPassage(passage, find(passage.texts))) : find(pair);
  }

  /** Undefined until there is a model. A passage is ranked again only if its matches or the ranker have changed. */
  ranking(pair: Pair, matches: readonly Match[]): Ranking | undefined {
    const { ranker, cut } = this.#rankerFor(pair) ?? {};
    if (!ranker || !cut) return undefined;
    const perWord = CHOICES_KEPT[cut.passages.length < PASSAGES_OF_DOCUMENT ? 'inSentence' : 'inDocument'];
    const proposals = cut.passages.flatMap((passage) => {
      const within = intoPassage(passage, matches);
      const stamp = [
        this.#lessons,
        ...within.map(({ source, target, entry }) => [source, target, !listingOf(entry)]),
      ].join();
      if (cut.proposed.get(passage)?.stamp !== stamp) {
        const found = propose(cut.linked(passage), ranker, within, perWord);
        cut.proposed.set(passage, { stamp, proposals: outOfPassage(passage, found) });
      }
      return cut.proposed.get(passage)!.proposals;
    });
    return { proposals, likelyFrom: ranker.record.likelyFrom, provisional: ranker !== this.trained!.ranker };
  }

  /** Like `ranking`, but it stays as it is while the same pair is in view, whatever is learnt meanwhile. */
  rankingInView(pair: Pair, matches: readonly Match[]): Ranking | undefined {
    if (this.#shown?.pair.no !== pair.no || !sameTexts(this.#shown.pair, pair)) {
      this.#shown = { pair, ranking: this.ranking(pair, matches) };
    }
    return this.#shown.ranking;
  }

  /** The possible counterparts of some selected words, in no order. */
  partners(pair: Pair, side: Side, spans: readonly Span[], matches: readonly Match[]): Partner[] {
    const { ranker, cut } = this.#rankerFor(pair) ?? {};
    const passage = cut?.passages.find((each) => owns(each, side, spans[0]!));
    const selected = passage && spansInPassage(passage, side, spans);
    if (!ranker || !cut || !selected) return [];
    const partners = weighPartners(cut.linked(passage), ranker, side, selected, intoPassage(passage, matches));
    return partners.map((partner) => ({ ...partner, span: spanInPair(passage, otherSide(side), partner.span) }));
  }

  /** Lets the pair in view have what was learnt since it was opened. */
  forgetView(): void {
    this.#shown = undefined;
  }

  #rankerFor(pair: Pair): { ranker: Ranker; cut: CutPair } | undefined {
    if (!this.corpus || !this.trained) return undefined;
    this.#catchUp(this.trained, this.corpus.cuts);
    const { ranker, stored } = this.trained;
    const cut = this.corpus.cuts.of(pair);
    const fits = !stored.model || cut.takeVectors(checkedEncoder({ options: this.#options }, stored.model));
    return { ranker: fits ? ranker : (this.trained.standIn ??= ranker.withoutModel(shippedPrior('plain'))), cut };
  }

  #useCorpus(packed: StampedModel | undefined): void {
    const data = unpack<CorpusModelData>(packed);
    if (!data) return;
    const analyser = analyserOf(this.#project, data);
    this.corpus = {
      stamp: packed!.stamp,
      analyser,
      cuts: new CutPairs(analyser, this.trained?.stored.model !== undefined),
    };
  }

  #useRanker(packed: StampedModel | undefined): void {
    const stored = unpack<StoredRanker>(packed);
    if (stored && this.corpus && stored.model !== this.trained?.stored.model) {
      this.corpus.cuts = new CutPairs(this.corpus.analyser, stored.model !== undefined);
    }
    if (stored) this.trained = { stamp: packed!.stamp, ranker: rankerOf(stored), stored };
    this.#lessons++;
  }

  #catchUp({ ranker: { memory }, stored }: NonNullable<AnnotatorModels['trained']>, cuts: CutPairs): void {
    const { annotations, pairs } = this.#project;
    const traces = stored.remembered;
    for (const no of annotations.changedSince(this.#annotator, stored.revision).slice(-MOST_PAIRS_CAUGHT_UP)) {
      const annotation = annotations.get(this.#annotator, no);
      const trace = traces.get(no);
      // What an older pair added is not known any more, so its change waits for the next training.
      if (traces.has(no) && !trace) continue;
      if (!trace && annotation.status !== 'done') continue;
      this.#lessons++;
      if (trace) memory.takeBack(trace);
      traces.delete(no);
      if (annotation.status !== 'done') continue;
      const cut = cuts.of(pairs.get(no));
      const add = (passage: Passage): void =>
        remember(memory, cut.linked(passage), annotationIn(passage, annotation).terms);
      traces.set(
        no,
        memory.traced(() => cut.passages.forEach(add)),
      );
    }
    stored.revision = annotations.revision(this.#annotator);
  }
}
