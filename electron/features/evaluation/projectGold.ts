import type { Side } from '../../../shared/model.ts';
import type { Project } from '../../project/Project.ts';
import type { ReadContext } from '../context.ts';
import { goldSet } from '../gold/goldSet.ts';
import { oriented } from './oriented.ts';
import type { NumberedPair } from './terms/core/gold.ts';

/** The project's gold set, in corpus order, for systems that translate into that side. */
export function projectGold(project: Project, into: Side, progress?: ReadContext['progress']): NumberedPair[] {
  const count = project.pairs.count();
  const batches = goldSet(project, {}, ({ pair }) => progress?.('Reading the gold set', pair.no / count));
  return [...batches].flat().map(({ pair, terms }) => ({
    no: pair.no,
    id: pair.id,
    ...oriented(pair, into),
    terms: terms.map((term) => oriented(term, into)),
  }));
}
