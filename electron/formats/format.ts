import type { FormatInfo, TableChoice, TableLayout } from '../../shared/commands/transfer.ts';
import type { Pairing, Sentence } from '../../shared/documents.ts';
import type { Annotation, Listing, Pair, ProjectSettings, Sided, Status, Wording } from '../../shared/model.ts';
import type { Link } from '../nlp/alignment/sentences/pairSentences.ts';
import type { Language } from '../nlp/language/Language.ts';
import type { TermRecord } from '../nlp/terms/locate.ts';
import type { Input } from './io/input.ts';
import type { Output } from './io/output.ts';
import type { Notices } from './notices.ts';

/** Records travel in batches: one `await` for each would cost more than reading it. */
export type Batches<Item> = AsyncIterable<Item[]>;

/** A sentence pair as a file gives it. What the file does not say is left out. */
export interface CorpusRecord extends Sided<string> {
  /** Its place, for messages: "corpus.tsv, line 12". */
  at: string;
  id?: string;
  /** An id that is unique only within its file. It is used if it is free, and never keeps a pair out. */
  preferredId?: string;
  /** Like `CorpusReader.lossless`, but for one record: in XLIFF, only the units that Termloom wrote are lossless. */
  lossless?: true;
  original?: Sided<string>;
  document?: string;
  /** Of a pair that Termloom made from two documents. */
  pairing?: Pairing;
  status?: Status;
  terms?: TermRecord[];
  note?: string;
  reason?: string;
}

export interface GlossaryEntry extends Wording, Omit<Listing, 'glossary'> {}

export interface GlossaryRecord extends GlossaryEntry {
  at: string;
}

export interface ExportedPair {
  pair: Pair;
  annotation: Annotation;
}

export interface ExportedEntry extends GlossaryEntry {
  marks: number;
}

type Progress = (label: string, fraction: number | null) => void;

export interface Reading {
  /** The project's; unknown while a new project's files are previewed. */
  languages: Sided<string> | undefined;
  notices: Notices;
  /** Called by a reader whose file names its own languages. */
  declareLanguages?: (languages: Sided<string>) => void;
  /** The user sees the result in a preview: take the best guess at an ambiguous file rather than refuse it. */
  guess?: boolean | undefined;
  table?: TableChoice | undefined;
  /** Give an empty record for each unit that is left out, so that the others keep their positions in the file. */
  keepsGaps?: boolean | undefined;
  /** Called by a table's reader as it detects the separator, sheet, header and columns. */
  describeTable?: (layout: TableLayout) => void;
  /** Called with the paths that were matched within two folders. */
  describeFolders?: (matched: Sided<string>[]) => void;
  /** The encoding that the user chose, for the files within a folder. */
  encoding?: string | undefined;
  /** Only the first pairs are wanted. */
  isPreview?: boolean | undefined;
  /** Called by a reader that works long before its first batch. */
  progress?: Progress | undefined;
  /** Pairs the sentences of two documents with more help than the texts themselves give. */
  pair?:
    | ((sentences: Sided<Sentence[]>, languages: Sided<Language>, progress: Progress) => Promise<Link[]>)
    | undefined;
}

export interface GlossaryReading extends Reading {
  /** The file has the project's target language first. Ignored where the file names its languages. */
  reverse: boolean;
  alternatives: boolean;
}

export interface Reader<Item, Options extends Reading> extends FormatInfo {
  /** How many paths it takes: one, or one for each side. */
  files: 1 | 2;
  /** Other numbers of paths that it takes. */
  orFiles?: number[];
  /** Judges by `kind`, `head` and `extension`. The registry's first reader to say yes gets the files. */
  recognises(inputs: Input[]): boolean;
  read(inputs: Input[], reading: Options): Batches<Item>;
}

export interface CorpusReader extends Reader<CorpusRecord, Reading> {
  /** The format holds whole annotations, so a note or flag that a record lacks was removed on purpose. */
  lossless?: true;
  /** Each batch is one whole document, named after its file. So is any batch whose records have a `pairing`. */
  byDocument?: true;
  /** It may split and pair sentences, which is too slow for the engine's thread. */
  pairsSentences?: true;
}

export type GlossaryReader = Reader<GlossaryRecord, GlossaryReading>;

export interface Writing extends ProjectSettings {
  output: Output;
  /** Some pair has a document. A table must know before it writes its header. */
  hasDocuments?: boolean;
  notices: Notices;
}

export interface Writer<Item> extends FormatInfo {
  write(batches: Batches<Item>, writing: Writing): Promise<void>;
}

export type CorpusWriter = Writer<ExportedPair>;
export type GlossaryWriter = Writer<ExportedEntry>;
