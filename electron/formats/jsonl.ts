import { z } from 'zod';
import { sided } from '../../shared/commands/declare.ts';
import { bySide, STATUSES, type Mark, type Term } from '../../shared/model.ts';
import { Offsets } from '../../shared/text/offsets.ts';
import { quote, tidySpans } from '../../shared/text/spans.ts';
import type { MarkRecord, TermRecord } from '../nlp/terms/locate.ts';
import { DocumentKeys } from './documentNames.ts';
import type { CorpusReader, CorpusRecord, CorpusWriter, ExportedPair } from './format.ts';
import { isObject } from './io/json.ts';
import { checkRecord, isJsonLines, jsonLine, readObjects } from './io/jsonLines.ts';
import { isReversed } from './languages/direction.ts';
import { badInput, type Notices } from './notices.ts';
import { isPairOutput, readPairOutput } from './paired/pairOutput.ts';

const offset = z.int().min(0);
const markSchema = z.preprocess(
  (mark) => (typeof mark === 'string' ? { text: mark } : mark),
  z
    .object({
      spans: z.array(z.tuple([offset, offset])).nullish(),
      text: z.string().nullish(),
      variants: z.array(z.string()).nullish(),
    })
    .nullish(),
);
const termSchema = z.object({
  source: markSchema.optional(),
  target: markSchema.optional(),
  note: z.string().nullish(),
  category: z.string().nullish(),
  unsure: z.boolean().nullish(),
  suggested: z.boolean().nullish(),
});
const recordSchema = z.object({
  id: z.union([z.string(), z.int()], 'expected a string or a whole number').nullish(),
  source: z.string(),
  target: z.string(),
  original: sided(z.string()).nullish(),
  status: z
    .preprocess(
      (status) => (typeof status === 'string' ? status.trim().toLowerCase() : status),
      z.enum(STATUSES).nullish(),
    )
    .optional(),
  terms: z.array(termSchema).nullish(),
  note: z.string().nullish(),
  reason: z.string().nullish(),
});

/** What `suggest` adds to a term. */
const OF_SUGGESTIONS = ['score', 'reason', 'match'];

const info = {
  name: 'jsonl',
  title: 'JSON Lines',
  description: 'One sentence pair a line, with its status, terms, variants and notes. Nothing is lost.',
  extensions: ['jsonl', 'ndjson', 'json'],
};

export const jsonlReader: CorpusReader = {
  ...info,
  files: 1,
  lossless: true,
  recognises: (inputs) => inputs.some(isJsonLines),
  async *read([input], reading) {
    if (await isPairOutput(input!)) return yield* readPairOutput(input!, reading);
    const { notices } = reading;
    // WMT's test sets name their language pair in each record, as in "lp": "en-ja_JP".
    const pairs = new Set(input!.head.match(/(?<=[{,] ?"lp": ?")[a-z]{2,3}-[a-z]{2,3}(?=[_"])/g));
    const [stated] = pairs;
    if (stated && isReversed(stated.split('-'), input!.name, reading)) {
      notices.add(`The records say that they are ${stated}, but were read in the project's direction`, input!.name);
    }
    if (pairs.size > 1) notices.add('The records name several language pairs, and all were read', input!.name);
    if (/^\s*\{"source":.*"variants":\{"source":\[/.test(input!.head.split('\n', 1)[0]!)) {
      throw badInput(input!.name, 'this seems to be a termbank, not a corpus. Import it as a glossary.');
    }
    yield* readObjects(input!, recordReader(notices, OF_SUGGESTIONS));
  },
};

/** Reads the records of one file, which may also stand in a JSON list. Fields that are `ignored` are not reported. */
export function recordReader(notices: Notices, ignored: string[] = []): (value: unknown, at: string) => CorpusRecord {
  const known = new Set(ignored);
  const documents = new DocumentKeys(notices);
  return (value, at) => {
    const document = isObject(value) && documents.take(value, at);
    const record = toRecord(checkRecord(value, recordSchema, at, notices, known), at, notices);
    if (document) record.document = document;
    return record;
  };
}

function toRecord(value: z.output<typeof recordSchema>, at: string, notices: Notices): CorpusRecord {
  const record: CorpusRecord = { at, source: value.source, target: value.target };
  const id = String(value.id ?? '').trim();
  if (id) record.id = id;
  if (value.original) record.original = value.original;
  if (value.note) record.note = value.note;
  if (value.reason) record.reason = value.reason;
  if (value.terms) record.terms = value.terms.map((term, i) => toTerm(term, record, `${at}, term ${i + 1}`, notices));
  if (value.status || value.terms) record.status = value.status ?? 'done';
  return record;
}

function toTerm(value: z.output<typeof termSchema>, record: CorpusRecord, at: string, notices: Notices): TermRecord {
  const term: TermRecord = bySide((side) => toMark(value[side], record[side], `${at}, ${side}`, notices));
  if (!term.source && !term.target) throw badInput(at, 'a term needs a "source" or a "target".');
  if (value.note) term.note = value.note;
  if (value.category) term.category = value.category;
  if (value.unsure) term.unsure = true;
  if (value.suggested) term.suggested = true;
  return term;
}

function toMark(value: z.output<typeof markSchema>, sentence: string, at: string, notices: Notices): MarkRecord | null {
  if (!value) return null;
  const variants = value.variants ?? [];
  const text = value.text?.trim() ? value.text : undefined;
  if (!value.spans?.length) {
    if (text) return { text, variants };
    throw badInput(at, 'a mark needs "spans" or "text". A side without a counterpart is null.');
  }
  const { length } = new Offsets(sentence);
  const stray = value.spans.find(([start, end]) => start >= end || end > length);
  const spans = tidySpans(value.spans);
  const quoted = quote(sentence, spans);
  if (!stray && quoted.trim() && (!text || sameWords(quoted, text))) return { spans, text: quoted, variants };
  if (text) {
    notices.add('Spans that do not match their "text" were set aside, and the text was looked for instead', at);
    return { text, variants };
  }
  if (!stray) throw badInput(at, 'the spans hold nothing but spaces.');
  const cause =
    stray[0] >= stray[1] ? 'does not end after it starts' : `lies outside the sentence's ${length} code points`;
  throw badInput(at, `the span [${stray.join(', ')}] ${cause}.`);
}

/** Other programs lower-case a quote, or close up its spaces. That is no reason to doubt the spans. */
function sameWords(a: string, b: string): boolean {
  const plain = (text: string): string => text.normalize().toLowerCase().replace(/\s/g, '');
  return a === b || plain(a) === plain(b);
}

export const jsonlWriter: CorpusWriter = {
  ...info,
  async write(batches, { output }) {
    const write = await output.open();
    for await (const batch of batches) await write(batch.map((item) => jsonLine(recordJson(item))).join(''));
  },
};

function recordJson({ pair, annotation }: ExportedPair): object {
  const { id, source, target, original, document } = pair;
  const { status, terms, note, reason } = annotation;
  return { id, source, target, status, terms: terms.map(termJson), note, reason, original, document };
}

/** The public form of a term: these fields only, in this order. */
export function termJson({ source, target, note, category, unsure, suggested }: Term): object {
  return { source: markJson(source), target: markJson(target), note, category, unsure, suggested };
}

function markJson(mark: Mark | null): Mark | null {
  return mark && { spans: mark.spans, text: mark.text, variants: mark.variants };
}
