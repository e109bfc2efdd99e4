import type { Edit } from '../../../../shared/commands/annotation.ts';
import { plural } from '../../../../shared/text/plural.ts';

const VERDICTS = { accept: 'Accept', skip: 'Skip', reject: 'Reject' };
const STATUSES = { open: 'Reopen', done: 'Finish', skipped: 'Skip', rejected: 'Reject' };
const OTHERS = {
  mark: 'Mark a term',
  unmark: 'Remove a term',
  move: 'Change a term’s edges',
  describe: 'Describe a term',
  'set-variants': 'Change variants',
  note: 'Change a note',
};

/** Names an action for Undo: after its change of status if it has one, else after its first edit. */
export function labelOf(edits: readonly Edit[], pairId: string): string {
  const main = edits.find(({ type }) => type === 'status') ?? edits[0]!;
  switch (main.type) {
    case 'status':
      return `${STATUSES[main.status]} pair ${pairId}`;
    case 'decide-pair': {
      const alike = edits.filter((edit) => edit.type === main.type && edit.verdict === main.verdict);
      return `${VERDICTS[main.verdict]} ${plural(alike.length, 'suggestion')}`;
    }
    case 'decide-variants':
      return main.verdict === 'reject' ? 'Reject a variant' : 'Choose variants';
    default:
      return OTHERS[main.type];
  }
}
