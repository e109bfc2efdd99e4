import type { Parsed } from '../../../shared/commands/index.ts';
import type { CorpusPreview } from '../../../shared/commands/transfer.ts';
import { UserError } from '../../../shared/errors.ts';
import { ROWS_SHOWN } from '../../formats/preview.ts';
import { openCorpus } from '../../formats/sources.ts';
import type { Project } from '../../project/Project.ts';
import type { Context } from '../context.ts';
import { previewOf } from './previewOf.ts';
import { previewProject } from './team/previewProject.ts';
import { findProject } from './team/returnedProject.ts';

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
  const project = projectIfAny(context);
  const returned = await findProject(input, context, project);
  if (returned) return previewProject(returned, ROWS_SHOWN);
  const source = await openCorpus(input, { languages: input.languages, preview: true }, context.paths);
  if (!source.reader.pairsSentences) return previewOf(source);
  const preview = context.call('documents.preview', input);
  return project ? context.aside(preview) : preview;
}
