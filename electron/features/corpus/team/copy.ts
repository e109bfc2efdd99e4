import { setImmediate } from 'node:timers/promises';
import type { Parsed } from '../../../../shared/commands/index.ts';
import type { CopyReport } from '../../../../shared/commands/team.ts';
import { explainFileError } from '../../../formats/io/fileErrors.ts';
import { createFilledProjectFile } from '../../../project/file.ts';
import { Project } from '../../../project/Project.ts';
import { GLOSSARIES, MINED } from '../../../project/termbankRows.ts';
import type { Context } from '../../context.ts';
import { selector } from './core/portion.ts';

/** Builds a new file from what may be shared. Deleting from a copy would leave traces of work in its free pages. */
export async function makeCopy(
  { out, annotator, portion }: Parsed<'team.copy'>,
  context: Context,
): Promise<CopyReport> {
  const { project } = context;
  const report: CopyReport = { file: context.paths.file(out), pairs: 0, glossaryEntries: 0, guidelines: false };

  async function pause(label: string, fraction: number | null): Promise<void> {
    await setImmediate();
    context.progress(label, fraction);
  }

  async function fill(copy: Project): Promise<void> {
    const total = project.pairs.count();
    const isWanted = selector(portion, total, () => project.documents.list().flatMap(({ name }) => name ?? []));
    for (const pairs of project.pairs.batches()) {
      await pause('Copying the sentences', (pairs[0]!.no - 1) / total);
      for (const pair of pairs) if (isWanted(pair)) report.pairs = copy.pairs.add(pair);
    }
    for (const owner of [GLOSSARIES, MINED]) {
      for (const entries of project.termbank.entries(owner)) {
        await pause('Copying the glossaries', null);
        for (const entry of entries) copy.termbank.setEntry(owner, entry);
        report.glossaryEntries += entries.length;
      }
    }
    for (const pairs of project.learning.extraBatches()) {
      await pause('Copying the extra text', null);
      for (const pair of pairs) copy.learning.addExtra(pair.origin, pair);
    }
    const guidelines = project.stored('guidelines');
    if (guidelines) copy.store('guidelines', guidelines);
    report.guidelines = Boolean(guidelines);
    copy.store('lastAnnotator', copy.annotators.ensure(annotator).name);
    await pause('Saving', null);
  }

  try {
    report.notice = await createFilledProjectFile(report.file, project.settings, async (draft) => {
      const copy = new Project(draft);
      await project.snapshot(() => copy.longTransaction(() => fill(copy))).finally(() => copy.close());
    });
  } catch (error) {
    throw explainFileError(error, 'write', report.file);
  }
  return report;
}
