import type { Notices } from '../notices.ts';

export interface DocumentReading {
  notices: Notices;
  /** The tag of the language that the document is taken to be in. */
  language?: string | undefined;
  /** From 0 to 1. */
  progress?: (done: number) => void;
}
