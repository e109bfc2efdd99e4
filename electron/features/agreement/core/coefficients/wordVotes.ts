import { SIDES, type Sided } from '../../../../../shared/model.ts';
import { remembered } from '../../../../../shared/remembering.ts';
import {
  fleissKappa,
  krippendorffAlpha,
  type Coefficient,
  type RatedItem,
} from '../../../../nlp/statistics/coefficients.ts';
import { sum } from '../../../../nlp/statistics/sum.ts';
import { byScope, chanceFigure } from '../figures.ts';
import type { SentenceMarks } from '../sentenceMarks.ts';
import type { GroupCoefficient, GroupTally } from './coefficient.ts';

/** The sentences that exactly `raters` annotators finished. `source[n]` counts tokens that n of them put in a term. */
interface Panel extends Sided<number[]> {
  raters: number;
  sentences: number;
}

function addVotes(panels: Map<number, Panel>, marks: readonly SentenceMarks[]): void {
  const zeros = (): number[] => Array.from({ length: marks.length + 1 }, () => 0);
  const panel = remembered(panels, marks.length, (raters) => ({
    raters,
    sentences: 0,
    source: zeros(),
    target: zeros(),
  }));
  panel.sentences++;
  for (const side of SIDES) {
    for (const token of marks[0]!.inTerm[side].keys()) {
      let votes = 0;
      for (const { inTerm } of marks) if (inTerm[side][token]) votes++;
      panel[side][votes]!++;
    }
  }
}

function tally(formula: (rated: RatedItem[]) => Coefficient, whoFinished: 'all' | 'two'): GroupTally {
  const byRaters = new Map<number, Panel>();
  return {
    add: (marks) => addVotes(byRaters, marks),
    result(annotators) {
      const panels = [...byRaters.values()].filter(({ raters }) => whoFinished === 'two' || raters === annotators);
      const scopes = byScope((scope) => {
        const rated = panels.flatMap((panel) =>
          (scope === 'both' ? SIDES : [scope]).flatMap((side) =>
            panel[side].map((times, votes) => ({ counts: [votes, panel.raters - votes], times })),
          ),
        );
        const anyInTerm = rated.some(({ counts, times }) => times > 0 && counts[0]! > 0);
        const figure = chanceFigure(formula(rated), anyInTerm);
        return panels.length > 0
          ? figure
          : { ...figure, reason: `No sentence was finished by ${whoFinished} of them.` };
      });
      return { sentences: sum(panels.map(({ sentences }) => sentences)), scopes };
    },
  };
}

export const wordFleiss: GroupCoefficient = {
  key: 'fleiss',
  name: 'Fleiss’ kappa',
  finishedBy: 'all',
  fewestAnnotators: 3,
  start: () => tally(fleissKappa, 'all'),
};

export const wordAlpha: GroupCoefficient = {
  key: 'alpha',
  name: 'Krippendorff’s alpha',
  finishedBy: 'at least two',
  fewestAnnotators: 2,
  start: () => tally(krippendorffAlpha, 'two'),
};
