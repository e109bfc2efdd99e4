import type { ImportReport, WorkChange } from '../commands/transfer.ts';
import { plural } from '../text/plural.ts';

export const MOST_LOST_UNASKED = 10;

/** The warning for an import that takes work away, if it does. */
export function lossWarning({ annotator, termsRemoved, reopened }: WorkChange): string | undefined {
  const losses = [
    termsRemoved > 0 && `removes ${plural(termsRemoved, 'term')}`,
    reopened > 0 && `reopens ${plural(reopened, 'finished or rejected pair')}`,
  ].filter(Boolean);
  if (losses.length === 0) return undefined;
  return `This file ${losses.join(' and ')} in the work of ${annotator}. Check that it is not an older copy.`;
}

/** The losses that look like the wrong file rather than a change of mind. The user must confirm them first. */
export function heavyLosses({ work, terms }: ImportReport): WorkChange[] {
  return work.filter(({ termsAdded, termsRemoved, reopened, unchanged }) => {
    const onlyEmpties = termsRemoved > 0 && terms + unchanged === 0;
    return onlyEmpties || Math.max(termsRemoved - termsAdded, reopened) > MOST_LOST_UNASKED;
  });
}
