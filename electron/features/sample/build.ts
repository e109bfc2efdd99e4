import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { CorpusRecord } from '../../formats/format.ts';
import { Input } from '../../formats/io/input.ts';
import { jsonlReader } from '../../formats/jsonl.ts';
import { Notices } from '../../formats/notices.ts';
import { isWhole, locateTerms } from '../../nlp/terms/locate.ts';
import type { Context } from '../context.ts';
import { editsTowards } from './replay.ts';

const ANNOTATOR = 'Sample';
const LANGUAGES = { source: 'en', target: 'hi' };
const SENTENCES = 'sentences.jsonl';
/** A second annotator, whose work shows every kind of difference that adjudication knows. */
const SECOND = { annotator: 'Sample B', file: 'second.jsonl' };
const GUIDELINES = 'guidelines.txt';
const GLOSSARY = 'glossary.tsv';
/** Model-made, to show every class of error. No translation system wrote them. */
const OUTPUTS = ['made-up-careful.txt', 'made-up-careless.txt'];
/** Rejected after it was marked, which leaves findings for the check-up. */
const SECOND_THOUGHT = { source: 'matter', target: 'मामला' };

interface Scope {
  project: string;
  annotator: string;
}

/** Imports copies, since the loopback host reads files only in its exchange folder. */
async function importFiles(context: Context, scope: Scope): Promise<void> {
  const folder = mkdtempSync(join(context.options.exchangeFolder ?? dirname(scope.project), 'sample-'));
  const copyOf = (name: string): string => {
    writeFileSync(join(folder, name), readFileSync(join(import.meta.dirname, name)));
    return join(folder, name);
  };
  try {
    await context.call('corpus.import', { files: [copyOf(SENTENCES)], textOnly: true }, scope);
    await context.call('corpus.import', { files: [copyOf(SECOND.file)], annotator: SECOND.annotator }, scope);
    await context.call('termbank.import', { file: copyOf(GLOSSARY) }, scope);
    await context.call('evaluation.add', { files: OUTPUTS.map(copyOf) }, scope);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

async function readRecords(): Promise<CorpusRecord[]> {
  const reading = { languages: LANGUAGES, notices: new Notices() };
  const input = await Input.open(join(import.meta.dirname, SENTENCES), { notices: reading.notices });
  return (await Array.fromAsync(jsonlReader.read([input], reading))).flat();
}

/** Answers the real suggestions, so that the acceptance curves have real decisions behind them. No time is claimed. */
async function replay(record: CorpusRecord, context: Context, scope: Scope): Promise<void> {
  const { id, status, reason, note } = record;
  if (!id || !status) return;
  const view = await context.call('pair.open', { at: { id } }, scope);
  const terms = locateTerms(record.terms ?? [], record, context.open(scope.project).languages).filter(isWhole);
  const edits = status === 'done' ? editsTowards(terms, view) : [];
  if (note) edits.push({ type: 'note', note });
  edits.push({ type: 'status', status, reason });
  await context.call('pair.edit', { no: view.pair.no, revision: view.revision, edits }, scope);
}

/** Makes the sample as a new project at `path`, by the commands that a user's work would give. */
export async function buildSample(path: string, context: Context): Promise<void> {
  const project = await context.call('project.create', { path, languages: LANGUAGES, annotator: ANNOTATOR });
  const scope = { project: project.path, annotator: ANNOTATOR };
  await importFiles(context, scope);
  for (const record of await readRecords()) await replay(record, context, scope);
  await context.call('termbank.setState', { wording: SECOND_THOUGHT, state: 'rejected' }, scope);
  await context.call('pair.open', { at: { nextOpenAfter: 1 } }, scope);
  context.open(project.path).store('guidelines', readFileSync(join(import.meta.dirname, GUIDELINES), 'utf8').trim());
  context.open(project.path).store('sample', true);
  context.open(project.path).history.clear();
}
