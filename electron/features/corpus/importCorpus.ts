import { basename, extname } from 'node:path';
import type { Parsed } from '../../../shared/commands/index.ts';
import type { ImportReport } from '../../../shared/commands/transfer.ts';
import { UserError } from '../../../shared/errors.ts';
import type { Pair } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import { heavyLosses, lossWarning, MOST_LOST_UNASKED } from '../../../shared/wording/losses.ts';
import type { CorpusRecord } from '../../formats/format.ts';
import { inSmallHeap } from '../../formats/io/smallHeap.ts';
import { badInput } from '../../formats/notices.ts';
import type { CorpusSource } from '../../formats/sources.ts';
import type { AnnotationChange } from '../../project/Annotations.ts';
import { NOBODY, type Annotator } from '../../project/Annotators.ts';
import type { Project } from '../../project/Project.ts';
import { sameData } from '../../project/steps.ts';
import type { Context } from '../context.ts';
import { openForImport } from '../openForImport.ts';
import { hasAnnotation, placeTerms, replaceAnnotation, updateAnnotation } from './core/merge.ts';
import { DocumentImport } from './documents/DocumentImport.ts';
import { PairMatcher } from './PairMatcher.ts';
import { RelocatedWork } from './reshape/RelocatedWork.ts';
import { takeDocument } from './takeDocument.ts';
import { countChange, noChange } from './team/core/changes.ts';
import { ProjectImport } from './team/ProjectImport.ts';
import { findProject, withReturned } from './team/returnedProject.ts';

const LONGEST_NAME = 100;
/** Each save updates the termbank's row for every term in it, so common terms cost less in large saves. */
const CHANGES_SAVED_TOGETHER = 5000;

export async function importCorpus(given: Parsed<'corpus.import'>, context: Context): Promise<ImportReport> {
  const { project } = context;
  const input = { ...given, importer: given.importer ?? project.stored('lastAnnotator') };
  const atOnce = (work: () => Promise<ImportReport>): Promise<ImportReport> =>
    input.dryRun
      ? project.rehearsal(work)
      : project.longTransaction(input.force ? work : () => work().then(refuseHeavyLoss));
  const returned = await findProject(input, context, project);
  if (returned) return withReturned(returned, (file) => atOnce(() => new ProjectImport(file, context).run(input)));
  const source = await openForImport(input, context);
  return atOnce(() => importRecords(source, input, context));
}

/** Thrown inside the transaction, so that all of the import is taken back. */
function refuseHeavyLoss(report: ImportReport): ImportReport {
  const warnings = heavyLosses(report).map(lossWarning);
  if (warnings.length === 0) return report;
  throw new UserError(
    'conflict',
    `Nothing was imported. ${warnings.join(' ')}`,
    'To take it all the same, add --force.',
  );
}

async function importRecords(
  source: CorpusSource,
  input: Parsed<'corpus.import'>,
  context: Context,
): Promise<ImportReport> {
  const { project } = context;
  const { notices } = source;
  const first = source.inputs[0]!;
  const named = input.annotator === undefined ? undefined : project.annotators.ensure(input.annotator);
  const matcher = new PairMatcher(project, notices);
  const documents = new DocumentImport(project, notices);
  const storedCount = project.pairs.count();
  const counts = { read: 0, matched: 0, terms: 0 };
  const work = noChange('');
  // Somebody else's file is the whole of their work, so a pair that it gives as open and empty has been reopened.
  const colleague = named?.name !== input.importer ? named : undefined;
  const reopened: AnnotationChange[] = [];
  let annotator: Annotator | undefined;
  let holdsWork = false;
  // Stored pairs that a file with no status gives without terms. They are finished only once it brings a new term:
  // until then it may be a bare corpus, or the annotator's own export.
  const termless: { no: number; at: string }[] = [];
  let bringsTerms = false;
  const changes: AnnotationChange[] = [];
  const relocated = new RelocatedWork(notices);

  function queueChange(record: CorpusRecord, pair: Pair): boolean {
    const change = changeOf(record, pair, annotator!, project, source);
    if (change) changes.push(change);
    else work.unchanged++;
    return change !== undefined;
  }

  function save(owner: Annotator, saved: AnnotationChange[]): void {
    for (const { pair, annotation } of saved) {
      countChange(work, project.annotations.get(owner, pair.no), annotation);
      counts.terms += annotation.terms.length;
    }
    project.annotations.put(owner, saved);
  }

  for await (const records of inSmallHeap(source.batches)) {
    context.progress('Importing', first.fraction);
    if (records[0]?.pairing) {
      documents.addPaired(records, (record) => matcher.append(record));
      counts.read += records.length;
      counts.matched += records.length;
      continue;
    }
    for (const record of source.reader.byDocument ? documents.named(records) : records) {
      counts.read++;
      const pair = matcher.match(record);
      if (!pair) continue;
      counts.matched++;
      if ('placing' in pair) {
        if (input.textOnly || !hasAnnotation(record)) continue;
        annotator ??= named ?? defaultAnnotator(context, first.name);
        holdsWork ||= Boolean(record.terms?.length);
        const { status = record.terms ? 'done' : 'open', note } = record;
        relocated.add(pair, {
          status,
          terms: placeTerms(record, record, project.languages, notices),
          decisions: [],
          note,
        });
        continue;
      }
      takeDocument(project, pair, record, notices);
      if (input.textOnly) continue;
      holdsWork ||= Boolean(record.terms?.length);
      const lossless = source.reader.lossless ?? record.lossless;
      const saysNothing = !lossless && record.terms?.length === 0 && record.status === 'done' && !record.note;
      if (saysNothing && !bringsTerms && pair.no <= storedCount) {
        termless.push({ no: pair.no, at: record.at });
        continue;
      }
      const emptied = colleague && lossless && reopeningOf(record, pair, colleague, project);
      if (emptied) reopened.push(emptied);
      if (emptied || !hasAnnotation(record)) continue;
      annotator ??= named ?? defaultAnnotator(context, first.name);
      const changed = queueChange(record, pair);
      bringsTerms ||= changed && Boolean(record.terms?.length);
    }
    for (const { no, at } of bringsTerms ? termless.splice(0) : []) {
      const pair = project.pairs.get(no)!;
      queueChange({ at, source: pair.source, target: pair.target, status: 'done', terms: [] }, pair);
    }
    if (changes.length >= CHANGES_SAVED_TOGETHER) save(annotator!, changes.splice(0));
  }
  for (const { pair, annotation } of relocated.finish((no) => project.annotations.get(annotator!, no))) {
    const { status, terms, note } = annotation;
    queueChange({ at: `pair ${pair.id}`, source: pair.source, target: pair.target, status, terms, note }, pair);
  }
  if (annotator) save(annotator, changes);

  if (counts.read === 0) throw badInput(first.name, 'there are no sentence pairs in it.');
  const owner = annotator ?? named;
  for (const { no, at } of termless) {
    if (owner && project.annotations.get(owner, no).status !== 'open') work.unchanged++;
    else notices.add('The file brings no new terms, so its pairs without terms were not taken as finished', at);
  }
  // A file with no terms is a bare corpus, even if a pair in it was skipped or has a note, and reopens nothing.
  if (annotator && holdsWork) save(annotator, reopened);
  // A colleague's file, given without their name, would fall to the project's only annotator.
  if (annotator && !named && !input.dryRun && !input.force && work.termsRemoved > MOST_LOST_UNASKED) {
    const cause = `The file would replace ${plural(work.termsRemoved, 'term')} in the work of ${annotator.name}.`;
    throw new UserError('conflict', `Nothing was imported. ${cause} Say whose work it is.`, 'Use --annotator NAME.');
  }
  context.progress('Saving', null);
  return {
    format: source.format,
    read: counts.read,
    added: matcher.added,
    known: counts.matched - matcher.added,
    annotator: annotator?.name ?? null,
    annotated: work.new + work.changed,
    terms: counts.terms,
    work: annotator ? [{ ...work, annotator: annotator.name }] : [],
    ...documents.report,
    notices: notices.list(),
  };
}

function reopeningOf(
  record: CorpusRecord,
  pair: Pair,
  annotator: Annotator,
  project: Project,
): AnnotationChange | undefined {
  if (record.status !== 'open' || record.terms?.length !== 0) return undefined;
  const { status, terms, decisions } = project.annotations.get(annotator, pair.no);
  if (status === 'open' && terms.length === 0) return undefined;
  return { pair, annotation: { status: 'open', terms: [], decisions, note: record.note } };
}

function defaultAnnotator({ annotator, project }: Context, fileName: string): Annotator {
  if (annotator !== NOBODY) return annotator;
  return project.annotators.ensure(basename(fileName, extname(fileName)).trim().slice(0, LONGEST_NAME) || 'Imported');
}

function changeOf(
  record: CorpusRecord,
  pair: Pair,
  annotator: Annotator,
  project: Project,
  { reader, notices }: CorpusSource,
): AnnotationChange | undefined {
  const stored = project.annotations.get(annotator, pair.no);
  const terms = placeTerms(record, pair, project.languages, notices);
  const lossless = reader.lossless ?? record.lossless;
  const annotation = (lossless ? replaceAnnotation : updateAnnotation)(stored, record, terms);
  if (stored.status === annotation.status && sameData(stored, annotation)) return undefined;
  if (stored.terms.length > 0 && !sameData(stored.terms, annotation.terms)) {
    notices.add(`The file's terms replaced those that ${annotator.name} had`, `pair ${pair.id}`);
  }
  if (!lossless && record.terms && annotation.status !== stored.status && terms.length === 0) {
    notices.add('Pairs without terms were taken as finished', record.at);
  }
  return { pair, annotation };
}
