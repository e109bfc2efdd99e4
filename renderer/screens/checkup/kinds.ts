import type { FindingKind } from '../../../shared/commands/checkup.ts';

interface KindWords {
  title: string;
  explanation: string;
  /** What applying does, as a button says it. */
  apply: string;
}

export const KINDS: Record<FindingKind, KindWords> = {
  'missing-pair': {
    title: 'Unmarked terms',
    explanation:
      'This pair is in your termbank, but stands unmarked in sentences that you have finished. Mark it, with its usual variants, or dismiss it where it is not a term.',
    apply: 'Mark',
  },
  'missing-variant': {
    title: 'Missing variants',
    explanation:
      'This pair has variants elsewhere that it lacks in these sentences. Those that you leave unticked are dismissed here.',
    apply: 'Add to',
  },
  'conflicting-edges': {
    title: 'Different edges',
    explanation:
      'The same words are marked longer, shorter or with another partner in other sentences. Move these marks to match, or dismiss them where the difference is meant.',
    apply: 'Move',
  },
  'rejected-pair': {
    title: 'Rejected, still marked',
    explanation:
      'You rejected this pair after it was marked here. Remove the marks, or dismiss those that should stay.',
    apply: 'Unmark',
  },
  'possible-pair': {
    title: 'Possible terms',
    explanation:
      'These words only share their stems with a pair in your termbank. They may be its inflected forms, or other words altogether, so read each sentence first.',
    apply: 'Mark',
  },
};

/** Importing the command table's list would bring zod into the page, whose `eval` probe the security policy blocks. */
export const KIND_ORDER = Object.keys(KINDS) as FindingKind[];
