import { z } from 'zod';
import { HINT_METHODS, type MemoryMatch } from '../hints.ts';
import type { Span } from '../model.ts';
import { handledInBackground, takes } from './declare.ts';
import { corpusFiles, type Notice } from './transfer.ts';

export interface OpenedMemory {
  pairs: number;
  notices: Notice[];
  /** A sentence that has a match. Null if the memory is empty. */
  example: string | null;
  /** The classifier was asked for, but the memory has too few matches of its own to train it. */
  tooFewToLearn: boolean;
}

interface Translation {
  text: string;
  variants: string[];
}

/** A term of the termbank, where it stands in a sentence. */
export interface AppliedTerm {
  term: string;
  spans: Span[];
  translations: Translation[];
  /** Target forms to avoid. */
  deprecated: string[];
}

/** A match's translation goes against the termbank. */
export interface TermWarning {
  term: string;
  wanted: string[];
  /** The form to avoid that it has. Without one, it lacks every wanted form. */
  deprecated?: string;
}

export interface CheckedMatch extends MemoryMatch {
  warnings: TermWarning[];
}

export interface LookUp {
  sentence: string;
  /** Best first. */
  matches: CheckedMatch[];
  /** There are further matches, which score no higher. */
  more: boolean;
  terms: AppliedTerm[];
}

/** Without `file`, the memory is the project's sentence pairs. */
const memory = z.object({ file: corpusFiles.optional(), method: z.enum(HINT_METHODS) });

export const memoryCommands = handledInBackground('memory', 'memory', {
  /** Does the slow work ahead of the look-ups, unless it is done already. */
  'memory.open': takes(memory).gives<OpenedMemory>(),
  'memory.lookUp': takes(
    memory.extend({ sentence: z.string().max(2000), least: z.number().min(0.3).max(1) }),
  ).gives<LookUp>(),
});
