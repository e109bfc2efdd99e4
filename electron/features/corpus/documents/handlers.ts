import { UserError } from '../../../../shared/errors.ts';
import { openCorpus } from '../../../formats/sources.ts';
import { NOBODY, type Annotator } from '../../../project/Annotators.ts';
import type { Handlers, ReadContext } from '../../context.ts';
import { previewOf } from '../previewOf.ts';
import { pairDocuments } from './pairDocuments.ts';
import { pairFiles } from './pairFiles.ts';

/** An import need not say who makes it. The glossaries alone then help. */
function annotatorIfAny(context: ReadContext): Annotator {
  try {
    return context.annotator;
  } catch (error) {
    if (error instanceof UserError) return NOBODY;
    throw error;
  }
}

export const handlers: Handlers<'corpus/documents'> = {
  'documents.pairFiles': pairFiles,

  async 'documents.preview'(input, { paths }) {
    return previewOf(await openCorpus(input, { languages: input.languages, preview: true }, paths));
  },

  async 'documents.read'(input, context) {
    const { project, options, paths, progress } = context;
    const annotator = annotatorIfAny(context);
    const source = await openCorpus(
      input,
      {
        languages: project.settings.languages,
        progress,
        pair: (sentences, languages, report) =>
          pairDocuments(sentences, { annotator, options, progress: report }, { languages, project }),
      },
      paths,
    );
    return { batches: await Array.fromAsync(source.batches), notices: source.notices.list() };
  },
};
