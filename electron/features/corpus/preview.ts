import type { Parsed } from '../../../shared/commands/index.ts';
import type { CorpusPreview } from '../../../shared/commands/transfer.ts';
import { UserError } from '../../../shared/errors.ts';
import { bySide } from '../../../shared/model.ts';
import { guessLanguage, guessTokenizer } from '../../formats/languages/guess.ts';
import { badInput } from '../../formats/notices.ts';
import { firstRecords, ROWS_SHOWN, tableIn } from '../../formats/preview.ts';
import { openCorpus } from '../../formats/sources.ts';
import type { Project } from '../../project/Project.ts';
import type { Context } from '../context.ts';
import { hasAnnotation } from './core/merge.ts';
import { previewProject } from './team/previewProject.ts';
import { findProject } from './team/returnedProject.ts';

const ROWS_JUDGED = 200;

/** A new project's files are previewed before there is a project. */
function projectIfAny(context: Context): Project | undefined {
  try {
    return context.project;
  } catch (error) {
    if (error instanceof UserError && error.code === 'usage') return undefined;
    throw error;
  }
}

export async function previewCorpus(input: Parsed<'corpus.preview'>, context: Context): Promise<CorpusPreview> {
  const returned = await findProject(input, context, projectIfAny(context));
  if (returned) return previewProject(returned, ROWS_SHOWN);
  const source = await openCorpus(input, { languages: input.languages, preview: true }, context.paths);
  const records = await firstRecords(source.batches);
  // A table's preview has the controls that may put this right.
  if (records.length === 0 && !source.layout.columns)
    throw badInput(source.inputs[0]!.name, 'there are no sentence pairs in it.');
  const judged = records.slice(0, ROWS_JUDGED);
  const sample = bySide((side) => judged.map((record) => record[side]).join('\n'));
  return {
    format: source.format,
    encoding: source.inputs.map(({ encoding }) => encoding).find((name) => name !== 'utf-8') ?? 'utf-8',
    table: tableIn(source.layout),
    rows: records.slice(0, ROWS_SHOWN).map((record) => ({
      source: record.source,
      target: record.target,
      terms: (record.terms ?? []).map((term) => bySide((side) => term[side]?.text ?? '')),
    })),
    annotated: records.some(hasAnnotation),
    languages: source.declared ?? bySide((side) => guessLanguage(sample[side])),
    tokenizer: guessTokenizer(`${sample.source}\n${sample.target}`),
    notices: source.notices.list(),
  };
}
