import { z } from 'zod';
import { importing } from '../backups.ts';
import type { DetailCode } from '../errors.ts';
import type { Sided, Tokenizer, Wording } from '../model.ts';
import { fileName } from '../text/fileName.ts';
import { handledBy, language, nothing, path, personName, sided, takes } from './declare.ts';
import { goldExport } from './gold.ts';
import { newProject, type ProjectInfo } from './project.ts';

export interface FormatInfo {
  /** As `--format` takes it. */
  name: string;
  title: string;
  /** One sentence for a linguist. */
  description: string;
  /** Without the dot; the first is used for new files. */
  extensions: string[];
}

/** Things of one kind that were left out or changed, such as "had no translation". */
export interface Notice {
  message: string;
  count: number;
  /** The first few places, such as "corpus.tsv, line 12". */
  places: string[];
  detail?: DetailCode;
}

/** How a table was read. A field is absent if it does not apply, or if reading stopped before it was known. */
export interface TableLayout {
  separator?: string;
  sheet?: string;
  sheets?: string[];
  header?: boolean;
  /** From 0. */
  columns?: Sided<number>;
  /** Each column's title, or else its first cell. */
  labels?: string[];
}

export interface CorpusPreview {
  format: string;
  encoding: string;
  table?: TableLayout | undefined;
  rows: (Sided<string> & { terms: Wording[] })[];
  /** Of two documents or folders, without their language. */
  name?: string | undefined;
  /** The paths that were matched within two folders. */
  matched?: Sided<string>[] | undefined;
  annotated: boolean;
  /** Declared by the files or their names, or guessed from the text; null if unknown. */
  languages: Sided<string | null>;
  /** What the text looks like. */
  tokenizer: Tokenizer;
  notices: Notice[];
}

/** What an import does to one annotator's work. */
export interface WorkChange {
  annotator: string;
  /** Sentence pairs. */
  new: number;
  changed: number;
  unchanged: number;
  /** Those of the changed pairs that are no longer finished or rejected. */
  reopened: number;
  termsAdded: number;
  termsRemoved: number;
  /** Their own termbank entries and rejections that change. */
  entries: number;
}

/** What became of the documents whose sentences an import paired. Those that the project had do not count. */
export interface PairingReport {
  documents: number;
  /** The places that the review will lead through. */
  doubtful: number;
  /** Sentences that are in no pair. One that stands on both sides counts once. */
  leftOut: Record<'alone' | 'untranslated' | 'wordless', number>;
}

export interface ImportReport extends Partial<PairingReport> {
  format: string;
  read: number;
  added: number;
  /** Pairs that the project had already. */
  known: number;
  /** Whose annotations they became; null if there were none. */
  annotator: string | null;
  /** Pairs whose annotation was added or changed, and the terms in them. */
  annotated: number;
  terms: number;
  work: WorkChange[];
  notices: Notice[];
}

export interface GlossaryPreview {
  format: string;
  encoding: string;
  table?: TableLayout | undefined;
  rows: (Wording & {
    variants: Sided<string[]>;
    deprecated?: Sided<string[]> | undefined;
    definition?: string | undefined;
    note?: string;
  })[];
  notices: Notice[];
}

export interface GlossaryReport {
  format: string;
  read: number;
  added: number;
  known: number;
  notices: Notice[];
}

export interface ExportReport {
  /** The files written; none if the result went to standard output. */
  files: string[];
  written: number;
  notices: Notice[];
}

const tableChoice = z.object({
  separator: z.string().optional(),
  sheet: z.string().optional(),
  /** Each by its title, its letter, or its number from 1. */
  columns: sided(z.string()).optional(),
  header: z.boolean().optional(),
});
export type TableChoice = z.output<typeof tableChoice>;

/** Each of these is detected when it is left out. */
const reading = {
  format: z.string().optional(),
  encoding: z.string().optional(),
  table: tableChoice.optional(),
  /** The user has seen a preview, so its guesses are taken where an import would otherwise stop. */
  previewed: z.boolean().optional(),
};
export const corpusFiles = z.object({ files: z.array(path).min(1).max(4), ...reading });
const corpusImport = corpusFiles.extend({
  annotator: personName.optional(),
  /**
   * Who is importing; by default, who worked here last. A project file changes their work only if `annotator` names
   * them.
   */
  importer: personName.optional(),
  textOnly: z.boolean().default(false),
  /** Gives the report, and changes nothing. */
  dryRun: z.boolean().default(false),
  /** Without it, a file that would take much work away is refused. */
  force: z.boolean().default(false),
});
const glossaryFile = z.object({
  file: path,
  reverse: z.boolean().default(false),
  alternatives: z.boolean().default(false),
  ...reading,
});
/** Only the command line may leave `out` out, for standard output. */
const output = z.object({
  format: z.string(),
  out: path.optional(),
  /** Fails with `conflict` rather than replace a file beside `out`, which no save dialog has asked about. */
  keepOthers: z.boolean().optional(),
});

export const transferCommands = {
  ...handledBy('corpus', {
    'formats.list':
      takes(nothing).gives<Record<'corpusIn' | 'corpusOut' | 'glossaryIn' | 'glossaryOut', FormatInfo[]>>(),
    /** Needs no project. */
    'corpus.preview': takes(corpusFiles.extend({ languages: sided(language).optional() })).gives<CorpusPreview>(),
    /** All of it or none. */
    'corpus.import': takes(corpusImport, {
      backup: ({ files, dryRun }) => (dryRun ? undefined : importing(...files)),
    }).gives<ImportReport>(),
    /** A new project with its corpus. If the import fails, no project is left behind. */
    'project.createFromFiles': takes(z.object({ project: newProject, corpus: corpusImport })).gives<{
      project: ProjectInfo;
      report: ImportReport;
    }>(),
    /** Every pair in order, with the requesting annotator's work; or the gold set, with its data card. */
    'corpus.export': takes(output.extend({ gold: goldExport.optional() })).gives<ExportReport>(),
  }),
  ...handledBy('termbank/file', {
    /** Needs no project: "New from files" gives the languages instead, once it knows them. */
    'termbank.preview': takes(glossaryFile.extend({ languages: sided(language).optional() })).gives<GlossaryPreview>(),
    'termbank.import': takes(glossaryFile, {
      backup: ({ file }) => ({ reason: 'glossary', subject: fileName(file) }),
    }).gives<GlossaryReport>(),
    'termbank.export': takes(output).gives<ExportReport>(),
  }),
};
