import { z } from 'zod';
import type { StatusCounts } from '../model.ts';
import { handledBy, nothing, pairNo, path, personName, takes } from './declare.ts';

/** Counts only: annotators must not learn of each other's marks. */
export interface Member {
  name: string;
  counts: StatusCounts;
}

const portion = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('all') }),
  /** By position in the corpus, both ends included. */
  z.object({ kind: z.literal('range'), first: pairNo, last: pairNo }),
  z.object({ kind: z.literal('sample'), size: z.int().min(1), seed: z.int().min(0).default(1) }),
  /** Null stands for the pairs that have no document. */
  z.object({ kind: z.literal('documents'), names: z.array(z.string().nullable()).min(1) }),
]);
export type Portion = z.output<typeof portion>;

export interface CopyReport {
  /** What became of the files of an earlier project of this name. */
  notice?: string | undefined;
  file: string;
  pairs: number;
  glossaryEntries: number;
  guidelines: boolean;
}

export const teamCommands = handledBy('corpus/team', {
  'team.list': takes(nothing).gives<Member[]>(),
  /** Unlike `project.join`, it refuses a name that is taken, and leaves the last annotator as it is. */
  'team.add': takes(z.object({ name: personName })).gives<null>(),
  /** A new project for one annotator, with nobody's work in it. A file that exists is refused. */
  'team.copy': takes(z.object({ out: path, annotator: personName, portion })).gives<CopyReport>(),
  'guidelines.get': takes(nothing).gives<string>(),
  /** Refused if the stored text is no longer `before`. */
  'guidelines.set': takes(z.object({ before: z.string(), text: z.string() })).gives<null>(),
});
