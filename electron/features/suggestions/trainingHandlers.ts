import type { Annotation } from '../../../shared/model.ts';
import { canAnalyse, AnalysedPair, type Analyser } from '../../nlp/phrases/AnalysedPair.ts';
import { findMatches } from '../../nlp/terms/matches.ts';
import { NOBODY } from '../../project/Annotators.ts';
import { upToDateCorpus } from '../../project/corpusModel.ts';
import { pack } from '../../project/storedModels.ts';
import type { Handlers, ReadContext } from '../context.ts';
import { knownPairs } from './core/proposals.ts';
import { Ranker } from './core/Ranker.ts';
import { openQuestions, teachingOrder } from './core/teaching.ts';
import { trainRanker, type TrainingExample } from './core/train.ts';
import { rankerStamp, type StoredRanker } from './storedRanker.ts';

/** The ranker is trained on the latest sentence pairs only. Older marks still give suggestions through the termbank. */
const MOST_EXAMPLES = 2000;
const OPEN_PAIRS_WEIGHED = 600;

function teaches({ status, terms, decisions }: Annotation): boolean {
  return status === 'done' || (status !== 'rejected' && terms.length + decisions.length > 0);
}

function pairsWithMostToTeach(
  { project, annotator, progress }: ReadContext,
  analyser: Analyser,
  ranker: Ranker,
): number[] {
  const count = project.pairs.count();
  const stride = Math.ceil(count / OPEN_PAIRS_WEIGHED);
  const questions = new Map<number, ReturnType<typeof openQuestions>>();
  // The sample shifts with the work, so that in time every pair is weighed.
  for (let no = 1 + (project.annotations.revision(annotator) % stride); no <= count; no += stride) {
    progress('Choosing the next sentences', no / count);
    const texts = project.pairs.get(no);
    if (project.annotations.get(annotator, no).status !== 'open' || !canAnalyse(texts, analyser)) continue;
    questions.set(no, openQuestions(new AnalysedPair(texts, analyser), ranker));
  }
  return teachingOrder(questions);
}

function trainOnAnnotator(context: ReadContext, analyser: Analyser): StoredRanker {
  const { project, annotator, progress } = context;
  const glossaries = project.termbankOf(NOBODY);
  const work = project.annotations
    .latest(annotator, MOST_EXAMPLES)
    .filter(([no, annotation]) => teaches(annotation) && canAnalyse(project.pairs.get(no), analyser));
  const examples = work.map(([no, annotation]) => (): TrainingExample => {
    const texts = project.pairs.get(no);
    const pair = new AnalysedPair(texts, analyser);
    return { pair, annotation, listed: knownPairs(pair, findMatches(texts, glossaries, analyser.tokenizer)) };
  });
  const { traces, ...data } = trainRanker(examples, (done) => progress('Learning from your work', done));
  const teaching = project.learning.assistance(annotator).order === 'teaching';
  return {
    ...data,
    revision: project.annotations.revision(annotator),
    remembered: new Map(work.flatMap(([no, { status }], n) => (status === 'done' ? [[no, traces.get(n)]] : []))),
    learntFrom: work.length,
    teachingOrder: teaching ? pairsWithMostToTeach(context, analyser, new Ranker(data)) : [],
  };
}

export const handlers: Handlers<'suggestions/training'> = {
  'learning.train'({ has }, context) {
    const { packed, analyser } = upToDateCorpus(context);
    const ranker = pack(rankerStamp(context.project, context.annotator), trainOnAnnotator(context, analyser));
    return packed.stamp === has ? { ranker } : { corpus: packed, ranker };
  },
};
