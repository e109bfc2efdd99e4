import type { WorkChange } from '../commands/transfer.ts';
import { plural } from './plural.ts';

/** The warning for an import that takes work away, if it does. */
export function lossWarning({ annotator, termsRemoved, reopened }: WorkChange): string | undefined {
  const losses = [
    termsRemoved > 0 && `removes ${plural(termsRemoved, 'term')}`,
    reopened > 0 && `reopens ${plural(reopened, 'finished or rejected pair')}`,
  ].filter(Boolean);
  if (losses.length === 0) return undefined;
  return `This file ${losses.join(' and ')} in the work of ${annotator}. Check that it is not an older copy.`;
}
