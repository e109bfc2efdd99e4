import { setImmediate } from 'node:timers/promises';
import type { Parsed } from '../../shared/commands/index.ts';
import type { ExportReport } from '../../shared/commands/transfer.ts';
import { UserError } from '../../shared/errors.ts';
import type { Batches, Writer } from '../formats/format.ts';
import { sinkOf, streamOutput, writeWhole, type Output } from '../formats/io/output.ts';
import { Notices } from '../formats/notices.ts';
import type { Context } from './context.ts';

export type Destination = Pick<Parsed<'corpus.export'>, 'out' | 'keepOthers'>;

/** Writes the project as it is at one moment, to files or to standard output. */
export async function runExport<Item>(
  writer: Writer<Item>,
  items: Iterable<Item[]>,
  { out, keepOthers, total }: Destination & { total?: number },
  context: Context,
): Promise<ExportReport> {
  const { project, standardOutput } = context;
  const notices = new Notices();
  let written = 0;
  async function* batches(): Batches<Item> {
    for (const batch of items) {
      // Standard output may never make us wait, and a cancellation needs a turn to arrive.
      await setImmediate();
      context.progress('Exporting', total ? written / total : null);
      written += batch.length;
      yield batch;
    }
  }
  const write = (output: Output): Promise<void> =>
    project.snapshot(() =>
      writer.write(batches(), { ...project.settings, output, notices, hasDocuments: project.documents.any() }),
    );

  let files: string[] = [];
  if (out !== undefined) files = await writeWhole(context.paths.file(out), write, keepOthers);
  else if (standardOutput) await write(streamOutput(sinkOf(standardOutput)));
  else throw new UserError('usage', 'Choose a file to export to.');
  return { files, written, notices: notices.list() };
}
