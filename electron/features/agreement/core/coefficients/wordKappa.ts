import type { Two, WordAgreement } from '../../../../../shared/commands/agreement.ts';
import { SIDES, type Side } from '../../../../../shared/model.ts';
import { countOf } from '../../../../../shared/wording/agreement.ts';
import { cohenKappa } from '../../../../nlp/statistics/coefficients.ts';
import { chanceFigure } from '../figures.ts';
import type { SentenceMarks } from '../sentenceMarks.ts';
import type { PairCoefficient } from './coefficient.ts';

/** Tokens in a term for both, only the first, only the second, and neither. */
function tokenCounts([first, second]: Two<SentenceMarks>, side: Side): number[] {
  const cells = [0, 0, 0, 0];
  const other = second.inTerm[side];
  first.inTerm[side].forEach((inTerm, token) => cells[(inTerm ? 0 : 2) + (other[token] ? 0 : 1)]!++);
  return cells;
}

export const wordKappa: PairCoefficient<WordAgreement> = {
  key: 'kappa',
  name: 'Cohen’s kappa',
  meaning: 'Are the same words in terms? 1 is full agreement, 0 is chance. It ignores links, so it can look high.',
  bySide: true,
  width: 8,
  count: (marks) => SIDES.flatMap((side) => tokenCounts(marks, side)),
  figure(totals, scope) {
    const cell = (n: number): number =>
      (scope === 'target' ? 0 : totals[n]!) + (scope === 'source' ? 0 : totals[4 + n]!);
    const table = { both: cell(0), onlyFirst: cell(1), onlySecond: cell(2), neither: cell(3) };
    const kappa = cohenKappa([
      [table.both, table.onlyFirst],
      [table.onlySecond, table.neither],
    ]);
    return { ...chanceFigure(kappa, table.both > 0), table };
  },
  basis: (_, figure) => `${countOf(figure)}, both sides`,
};
