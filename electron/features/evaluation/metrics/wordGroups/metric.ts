import type { Metric } from '../core/metric.ts';
import { digestOf } from '../digest.ts';
import type { MetricOptions } from '../table.ts';
import { grouper } from './groups.ts';
import { HEAD_WEIGHT } from './matching.ts';
import { PENALTY, sentenceScore } from './score.ts';

/** Raise the number when the model or the table of postpositions changes. */
const OWN_TAGS = 'pud1';

/** The Hindi metric of Tripathi and Kansal (2017). A corpus scores the mean of its sentences. */
export function wordGroupMetric({ synonyms = [], variants = [], tagged = {} }: MetricOptions): Metric {
  const groupsOf = grouper([...synonyms, ...variants]);
  const taggers = [tagged.references, tagged.outputs].map((given) => (given ? 'conllu' : OWN_TAGS));
  const sources = Object.entries({ list: synonyms, gold: variants })
    .filter(([, sets]) => sets.length > 0)
    .map(([name, sets]) => `${name}-${digestOf(sets)}`);
  return {
    settings: {
      alpha: HEAD_WEIGHT,
      penalty: PENALTY,
      weights: 'size',
      tags: taggers.join('+'),
      syn: sources.join('+') || 'none',
    },
    caveat:
      taggers[0] === taggers[1]
        ? undefined
        : 'Only one of the files is CoNLL-U. Two taggers disagree more than one, which lowers the word-group score.',
    count: (output, reference, n) => [
      sentenceScore(groupsOf(tagged.references?.[n] ?? reference), groupsOf(tagged.outputs?.[n] ?? output)),
      1,
    ],
    score: (totals) => (100 * totals[0]!) / totals[1]!,
  };
}
