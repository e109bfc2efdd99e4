import type { CorpusPreview } from '../../../../shared/commands/transfer.ts';
import { withReturned, type ProjectFiles } from './returnedProject.ts';

/** The preview shows no marks, since whoever imports the file may be annotating the same sentences. */
export function previewProject(files: ProjectFiles, rowsShown: number): Promise<CorpusPreview> {
  return withReturned(files, async ({ project, read }) =>
    read(() => ({
      ...project.settings,
      format: 'project',
      encoding: 'utf-8',
      rows: project.pairs.range(1, rowsShown).map(({ source, target }) => ({ source, target, terms: [] })),
      annotated: project.annotators.all().some((annotator) => project.annotations.revision(annotator) > 0),
      notices: [],
    })),
  );
}
