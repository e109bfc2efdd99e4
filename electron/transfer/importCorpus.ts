import { basename, extname } from 'node:path';
import type { Parsed } from '../../shared/commands/index.ts';
import type { ImportReport } from '../../shared/commands/transfer.ts';
import type { Pair } from '../../shared/model.ts';
import type { Context } from '../engine/context.ts';
import type { CorpusRecord } from '../formats/format.ts';
import { badInput } from '../formats/notices.ts';
import type { AnnotationChange } from '../project/Annotations.ts';
import { NOBODY, type Annotator } from '../project/Annotators.ts';
import type { Project } from '../project/Project.ts';
import { sameData } from '../project/steps.ts';
import { hasAnnotation, placeTerms, replaceAnnotation, updateAnnotation } from './core/merge.ts';
import { PairMatcher } from './PairMatcher.ts';
import { openCorpus, type CorpusSource } from './sources.ts';

const LONGEST_NAME = 100;

export async function importCorpus(input: Parsed<'corpus.import'>, context: Context): Promise<ImportReport> {
  const { project } = context;
  const source = await openCorpus(input, { languages: project.settings.languages }, context.paths);
  const { notices } = source;
  const first = source.inputs[0]!;

  return project.longTransaction(async () => {
    const named = input.annotator === undefined ? undefined : project.annotators.ensure(input.annotator);
    const matcher = new PairMatcher(project.pairs, notices);
    const counts = { read: 0, matched: 0, annotated: 0, terms: 0 };
    let annotator: Annotator | undefined;

    for await (const records of source.batches) {
      context.progress('Importing', first.fraction);
      const changes: AnnotationChange[] = [];
      for (const record of records) {
        counts.read++;
        const pair = matcher.match(record);
        if (!pair) continue;
        counts.matched++;
        if (input.textOnly || !hasAnnotation(record)) continue;
        annotator ??= named ?? defaultAnnotator(context, first.name);
        const change = changeOf(record, pair, annotator, project, source);
        if (change) changes.push(change);
      }
      if (annotator) project.annotations.put(annotator, changes);
      counts.annotated += changes.length;
      for (const { annotation } of changes) counts.terms += annotation.terms.length;
    }

    if (counts.read === 0) throw badInput(first.name, 'there are no sentence pairs in it.');
    context.progress('Saving', null);
    return {
      format: source.format,
      read: counts.read,
      added: matcher.added,
      known: counts.matched - matcher.added,
      annotator: annotator?.name ?? null,
      annotated: counts.annotated,
      terms: counts.terms,
      notices: notices.list(),
    };
  });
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
  const annotation = (reader.lossless ? replaceAnnotation : updateAnnotation)(stored, record, terms);
  if (sameData(stored, annotation)) return undefined;
  if (stored.terms.length > 0 && !sameData(stored.terms, annotation.terms)) {
    notices.add(`The file's terms replaced those that ${annotator.name} had`, `pair ${pair.id}`);
  }
  if (!reader.lossless && annotation.status !== stored.status && terms.length === 0) {
    notices.add('Pairs without terms were taken as finished', record.at);
  }
  return { pair, annotation };
}
