import { z } from 'zod';
import { importing, removing } from '../backups.ts';
import { TERM_CLASSES, type MatchSettings, type TermClass, type TermReport, type TermVerdict } from '../evaluation.ts';
import type { SystemMetrics } from '../metrics.ts';
import type { Side, Sided, Span, Wording } from '../model.ts';
import type { HistoryState } from './annotation.ts';
import { handledBy, handledInBackground, nothing, paging, path, side, takes, type Page } from './declare.ts';
import type { GoldOrder } from './gold.ts';

// In what these commands give, `source` is what the systems read and `target` is the reference, whichever way they
// translate. Only `into` and `orders` name the project's own sides.

export interface SystemInfo {
  id: number;
  name: string;
  into: Side;
  /** What was noticed when its output was read. */
  warnings: string[];
}

const LIST_KINDS = ['synonyms', 'phrases'] as const;
export type ListKind = (typeof LIST_KINDS)[number];

export interface EvaluationSetup {
  systems: SystemInfo[];
  settings: MatchSettings;
  /** The names of the user's files, for systems that translate into each side. */
  lists: Sided<Partial<Record<ListKind, string>>>;
}

export interface EvaluationReport extends TermReport {
  /** `compared` are the gold sentences that every system has translated. */
  sentences: { gold: number; compared: number };
  /** The systems that have not translated all of the gold set. */
  gaps: { system: string; missing: number }[];
}

/** BLEU and the like, on the same sentences as the terms. */
export interface GeneralScores extends SystemMetrics {
  name: string;
}

/** A gold term pair, and how it fared wherever it stands. */
export interface TermRow extends Wording {
  key: string;
  /** Its occurrences, once for each system. */
  judged: number;
  classes: Record<TermClass, number>;
}

interface Marked {
  text: string;
  spans: Span[];
}

/** One translation of one occurrence of a term, with the systems that gave it. */
export interface Example extends Sided<Marked> {
  no: number;
  id: string;
  document?: string | undefined;
  /** The term's index in its sentence. */
  term: number;
  expected: string;
  output: Marked;
  systems: string[];
  verdict: TermVerdict;
}

export type VariantKind = 'spelling' | 'inflection' | 'transliteration' | 'order' | 'listed' | 'alternative';

/** Words that systems were faulted for, and that the gold set perhaps should accept. */
export interface MissingVariant extends Wording {
  key: string;
  variant: string;
  kind: VariantKind;
  systems: number;
  sentences: number;
  /** For `gold.rule`: they add it wherever a system used it. */
  orders: GoldOrder[];
}

const into = side.default('target');
const id = z.int().min(1);
const selection = { into, system: id.optional(), class: z.enum(TERM_CLASSES).optional(), ...paging };

export const evaluationCommands = {
  ...handledBy('evaluation/systems', {
    'evaluation.setup': takes(nothing).gives<EvaluationSetup>(),
    /** All of the files or none. Each system is named after its file. */
    'evaluation.add': takes(z.object({ files: z.array(path).min(1), into }), {
      backup: ({ files }) => importing(...files),
    }).gives<SystemInfo[]>(),
    'evaluation.rename': takes(z.object({ id, name: z.string().trim().min(1).max(100) })).gives<null>(),
    'evaluation.remove': takes(z.object({ id }), {
      backup: ({ id }, { outputs }) => {
        const system = outputs.systems().find((other) => other.id === id);
        return system && removing(`the system ${system.name}`);
      },
    }).gives<null>(),
    'evaluation.configure': takes(z.object({ match: z.enum(['exact', 'stem']), spelling: z.boolean() })).gives<null>(),
    /** The project keeps the list. Without a file, it forgets it. */
    'evaluation.setList': takes(z.object({ into, kind: z.enum(LIST_KINDS), file: path.optional() }), {
      backup: ({ file }) => (file ? importing(file) : removing('a word list')),
    }).gives<null>(),
    /** Dismisses a missing variant, so that it is never offered again. One undo step. */
    'evaluation.dismiss': takes(z.object({ key: z.string().min(1), variant: z.string() })).gives<HistoryState>(),
  }),
  ...handledInBackground('evaluation/systems/read', 'evaluation', {
    'evaluation.report': takes(z.object({ into })).gives<EvaluationReport>(),
    /** Worst first. */
    'evaluation.terms': takes(z.object({ ...selection, search: z.string().default('') })).gives<Page<TermRow>>(),
    /** `term` is a row's key. Sentences with errors come first. */
    'evaluation.examples': takes(z.object({ ...selection, term: z.string() })).gives<Page<Example>>(),
    /** Likeliest first. */
    'evaluation.variants': takes(z.object({ into, ...paging })).gives<Page<MissingVariant>>(),
    'evaluation.variantExamples': takes(z.object({ into, key: z.string(), ...paging })).gives<Page<Example>>(),
  }),
  ...handledInBackground('evaluation/systems/slow', 'metrics', {
    'evaluation.metrics': takes(z.object({ into })).gives<GeneralScores[]>(),
    'evaluation.export': takes(z.object({ into, format: z.enum(['html', 'json', 'csv']), out: path })).gives<{
      files: string[];
    }>(),
  }),
};
