import type { FormatInfo } from '../../../shared/commands/transfer.ts';
import { formats } from '../../formats/registry.ts';
import { removeProjectFile } from '../../project/disk.ts';
import type { Handlers } from '../context.ts';
import { exportCorpus } from './export.ts';
import { importCorpus } from './importCorpus.ts';
import { previewCorpus } from './preview.ts';

function describe(list: FormatInfo[]): FormatInfo[] {
  return list.map(({ name, title, description, extensions }) => ({ name, title, description, extensions }));
}

export const handlers: Handlers<'corpus'> = {
  'formats.list': () => ({
    corpusIn: describe(formats.corpusIn),
    corpusOut: describe(formats.corpusOut),
    glossaryIn: describe(formats.glossaryIn),
    glossaryOut: describe(formats.glossaryOut),
  }),
  'corpus.preview': previewCorpus,
  'corpus.import': importCorpus,
  'corpus.export': exportCorpus,

  async 'project.createFromFiles'({ project, corpus }, context) {
    const { path, notice } = await context.call('project.create', project);
    try {
      const report = await context.call('corpus.import', corpus, { project: path, annotator: project.annotator });
      return { project: { ...context.open(path).info(), notice }, report };
    } catch (error) {
      await context.close(path);
      removeProjectFile(path);
      throw error;
    }
  },
};
