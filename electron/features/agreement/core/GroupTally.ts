import type { ChanceFigure, GroupAgreement, Scope } from '../../../../shared/commands/agreement.ts';
import { SIDES, type Sided } from '../../../../shared/model.ts';
import {
  fleissKappa,
  krippendorffAlpha,
  type Coefficient,
  type RatedItem,
} from '../../../nlp/statistics/coefficients.ts';
import { byScope, chanceFigure } from './figures.ts';
import type { Reading } from './sentenceCounts.ts';

/** The sentences that some number of annotators finished. Their tokens are counted by how many put them in a term. */
interface Panel extends Sided<number[]> {
  raters: number;
  sentences: number;
}

/** Gathers the word-level agreement of all annotators. */
export class GroupTally {
  readonly #panels = new Map<number, Panel>();

  /** A sentence as read by each who finished it: at least two. */
  add(readings: readonly Reading[]): void {
    const raters = readings.length;
    const zeros = (): number[] => Array.from({ length: raters + 1 }, () => 0);
    const panel = this.#panels.get(raters) ?? { raters, sentences: 0, source: zeros(), target: zeros() };
    this.#panels.set(raters, panel);
    panel.sentences++;
    for (const side of SIDES) {
      for (const token of readings[0]!.inTerm[side].keys()) {
        let votes = 0;
        for (const { inTerm } of readings) if (inTerm[side][token]) votes++;
        panel[side][votes]!++;
      }
    }
  }

  /** `annotators` are those who finished anything. */
  result(annotators: string[]): GroupAgreement | null {
    if (annotators.length < 2) return null;
    const panels = [...this.#panels.values()];
    const full = panels.filter(({ raters }) => raters === annotators.length);
    return {
      annotators,
      fleiss: annotators.length < 3 ? null : measured(fleissKappa, full, 'No sentence was finished by all of them.'),
      alpha: measured(krippendorffAlpha, panels, 'No sentence was finished by two of them.'),
    };
  }
}

function measured(
  coefficient: (rated: RatedItem[]) => Coefficient,
  panels: readonly Panel[],
  reasonIfNone: string,
): { sentences: number } & Record<Scope, ChanceFigure> {
  const figures = byScope((scope) => {
    const rated = panels.flatMap((panel) =>
      (scope === 'both' ? SIDES : [scope]).flatMap((side) =>
        panel[side].map((times, votes) => ({ counts: [votes, panel.raters - votes], times })),
      ),
    );
    const figure = chanceFigure(
      coefficient(rated),
      rated.some(({ counts, times }) => times > 0 && counts[0]! > 0),
    );
    return panels.length === 0 ? { ...figure, reason: reasonIfNone } : figure;
  });
  return { sentences: panels.reduce((sum, { sentences }) => sum + sentences, 0), ...figures };
}
