import type { StampedModel } from '../../shared/commands/suggestions.ts';
import { bySide, type Sided } from '../../shared/model.ts';
import { EvenSample } from '../nlp/alignment/EvenSample.ts';
import type { StemPair } from '../nlp/alignment/model.ts';
import { stemsOf } from '../nlp/language/tokens.ts';
import type { Analyser } from '../nlp/phrases/AnalysedPair.ts';
import { CorpusModel, learnCorpus, type CorpusModelData } from '../nlp/phrases/CorpusModel.ts';
import { NOBODY } from './Annotators.ts';
import type { Project } from './Project.ts';
import { ProjectCache } from './ProjectCache.ts';
import { CORPUS_MODEL, corpusStamp, pack, unpack } from './storedModels.ts';

/** Past this, an even sample of the text is used, so that training stays within seconds and about 200 MB. */
const MOST_WORD_PAIRS = { corpus: 10e6, extra: 10e6 };
const MOST_GLOSSARY_ENTRIES = 50_000;
const LABEL = 'Aligning the words';

interface Task {
  project: Project;
  progress(label: string, fraction: number | null): void;
}

function learn({ project, progress }: Task): CorpusModelData {
  const { pairs, learning, languages, settings } = project;
  const stem = (texts: Sided<string>): StemPair =>
    bySide((side) => stemsOf(texts[side], languages[side], settings.tokenizer));
  const sample = (batches: Iterable<Sided<string>[]>, budget: number): StemPair[] => {
    const taken = new EvenSample(budget);
    for (const batch of batches) {
      progress(LABEL, null);
      for (const texts of batch) taken.offer(() => stem(texts));
    }
    return taken.pairs;
  };
  const corpus = sample(pairs.batches(), MOST_WORD_PAIRS.corpus);
  const extra = sample(learning.extraBatches(), MOST_WORD_PAIRS.extra);
  // The model is everyone's, so only the glossaries' pairs go in, never an annotator's.
  const listed = project
    .termbankOf(NOBODY)
    .activeBatches()
    .flatMap((entries) => entries);
  return learnCorpus(corpus, [...extra, ...listed.take(MOST_GLOSSARY_ENTRIES).map(stem)], (done) =>
    progress(LABEL, done),
  );
}

const cache = new ProjectCache<{ packed: StampedModel; analyser: Analyser }>({ outlastsLayout: true });

export function analyserOf(project: Project, data: CorpusModelData): Analyser {
  return { languages: project.languages, tokenizer: project.settings.tokenizer, corpus: new CorpusModel(data) };
}

/** The project's corpus model as it should be now: kept in this thread, cached in the project, or learnt. Learning is slow. */
export function upToDateCorpus(context: Task): { packed: StampedModel; analyser: Analyser } {
  const { project } = context;
  const stamp = corpusStamp(project);
  return cache.get(project, { stamp }, () => {
    const stored = project.learning.model(CORPUS_MODEL);
    const known = stored?.stamp === stamp ? unpack<CorpusModelData>(stored) : undefined;
    const data = known ?? learn(context);
    return { packed: known ? stored! : pack(stamp, data), analyser: analyserOf(project, data) };
  });
}
