import type { EvaluationReport } from '../../../../shared/commands/evaluation.ts';
import type { Side, Sided } from '../../../../shared/model.ts';
import { remembered } from '../../../../shared/remembering.ts';
import { RESAMPLES } from '../../../nlp/statistics/bootstrap.ts';
import { ProjectCache } from '../../../project/ProjectCache.ts';
import { corpusStamp } from '../../../project/storedModels.ts';
import type { ReadContext } from '../../context.ts';
import { oriented } from '../oriented.ts';
import { resourcesOf } from '../resources.ts';
import { signatureOf } from '../signature.ts';
import { Evaluator, type Outcome } from '../terms/core/Evaluator.ts';
import type { GoldMark } from '../terms/core/gold.ts';
import { summarise } from '../terms/core/summary.ts';
import type { ScoredTerm } from './core/judged.ts';
import { matchingOf } from './settings.ts';
import { sharedSentences } from './sharedSentences.ts';
import { listResources } from './wordLists.ts';

const RESAMPLING = { seed: 1, resamples: RESAMPLES };

export interface Scoring {
  report: EvaluationReport;
  scoredTerms: ScoredTerm[];
}

interface Kept extends Scoring {
  /** All that a verdict depends on, besides its sentence and its system. */
  basis: string;
  /** By gold sentence and system's id, so that adding a variant judges only its own sentences again. */
  outcomes: Map<string, Map<number, Outcome[]>>;
}

const cache = new ProjectCache<Kept>();

function score(context: ReadContext, into: Side, before: Kept | undefined): Kept {
  const { project, progress } = context;
  const [languages, settings] = [oriented(project.languages, into), matchingOf(project)];
  const lists = [project.outputs.list(into, 'synonyms'), project.outputs.list(into, 'phrases')];
  const basis = JSON.stringify([into, settings, corpusStamp(project), lists]);
  const resources = [...listResources(project, into), ...resourcesOf(context, into)];
  const evaluator = new Evaluator(languages, settings, resources);
  const { gold, systems, sentences, gaps } = sharedSentences(context, into);

  const outcomes: Kept['outcomes'] = new Map();
  const scoredTerms: ScoredTerm[] = [];
  const judged = systems.map(({ name }) => ({ name, sentences: [] as Outcome[][] }));
  for (const [n, pair] of gold.entries()) {
    progress('Scoring the terms', n / gold.length);
    const content = JSON.stringify(pair);
    const known = (before?.basis === basis && before.outcomes.get(content)) || new Map<number, Outcome[]>();
    outcomes.set(content, known);
    const keys = pair.terms.map(
      ({ source, target }) =>
        `${into}\t${languages.source.key(source?.text ?? '')}\t${languages.target.key(target?.text ?? '')}`,
    );
    for (const [s, system] of systems.entries()) {
      const text = system.texts[n]!;
      const verdicts = remembered(known, system.id, () => evaluator.judge(pair, text));
      judged[s]!.sentences.push(verdicts);
      for (const outcome of verdicts) {
        const term = pair.terms[outcome.term] as Sided<GoldMark>;
        scoredTerms.push({ key: keys[outcome.term]!, system, gold: pair, term, text, outcome });
      }
    }
  }
  const report = {
    ...summarise(judged, RESAMPLING),
    resources: resources.map(({ name }) => name),
    signature: signatureOf(languages, { ...settings, ...RESAMPLING }, resources, gold),
    sentences,
    gaps,
  };
  return { basis, outcomes, report, scoredTerms };
}

/** The systems of one direction, scored on the project as it is now. */
export function scoringOf(context: ReadContext, into: Side): Scoring {
  const { project } = context;
  return cache.get(project, { stamp: `${into} ${project.stamp()}` }, (stale) => score(context, into, stale));
}
