import { z } from 'zod';
import type { Pairing } from '../documents.ts';
import type { Sided } from '../model.ts';
import { handledInBackground, language, path, sided, takes } from './declare.ts';
import { corpusFiles, type CorpusPreview, type Notice } from './transfer.ts';

export interface DocumentPair extends Sided<string> {
  at: string;
  document?: string;
  /** Absent where the files were in step already. */
  pairing?: Pairing;
}

export const documentCommands = {
  ...handledInBackground('corpus/documents', 'apart', {
    /** Writes the pairs of two documents to standard output. */
    'documents.pairFiles': takes(
      z.object({
        files: sided(path),
        languages: sided(language),
        lines: z.boolean().default(false),
        encoding: z.string().optional(),
      }),
    ).gives<{ notices: Notice[] }>(),
    /** What `corpus.preview` gives for two documents or folders. */
    'documents.preview': takes(corpusFiles.extend({ languages: sided(language).optional() })).gives<CorpusPreview>(),
  }),
  ...handledInBackground('corpus/documents', 'once', {
    /** Reads and pairs two documents or folders for an import, and gives a batch for each document. */
    'documents.read': takes(corpusFiles).gives<{ batches: DocumentPair[][]; notices: Notice[] }>(),
  }),
};
