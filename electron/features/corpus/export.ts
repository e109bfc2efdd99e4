import { stat } from 'node:fs/promises';
import type { Parsed } from '../../../shared/commands/index.ts';
import type { ExportReport } from '../../../shared/commands/transfer.ts';
import { UserError } from '../../../shared/errors.ts';
import { emptyAnnotation } from '../../../shared/model.ts';
import type { ExportedPair, Writer } from '../../formats/format.ts';
import { CommandFiles } from '../../formats/io/CommandFiles.ts';
import { writeWhole, type Sink } from '../../formats/io/output.ts';
import { formatNamed, formats } from '../../formats/registry.ts';
import type { Context } from '../context.ts';
import { GoldExport } from '../gold/GoldExport.ts';
import { runExport, type Destination } from '../runExport.ts';

const CARD_SUFFIX = '.card.md';

export function exportCorpus(
  { format, gold, ...place }: Parsed<'corpus.export'>,
  context: Context,
): Promise<ExportReport> {
  const writer = formatNamed(formats.corpusOut, format);
  if (gold) return exportGold(writer, place, gold, context);
  const { project, annotator } = context;
  function* batches(): Generator<ExportedPair[]> {
    for (const pairs of project.pairs.batches()) {
      const annotations = project.annotations.range(annotator, pairs[0]!.no, pairs.at(-1)!.no);
      yield pairs.map((pair) => ({ pair, annotation: annotations.get(pair.no) ?? emptyAnnotation() }));
    }
  }
  return runExport(writer, batches(), { ...place, total: project.pairs.count() }, context);
}

async function exportGold(
  writer: Writer<ExportedPair>,
  place: Destination,
  options: NonNullable<Parsed<'corpus.export'>['gold']>,
  context: Context,
): Promise<ExportReport> {
  const { out } = place;
  // Nothing can be written beside a pipe or a device.
  const existing = out === undefined ? undefined : await stat(context.paths.file(out)).catch(() => undefined);
  const beside = out !== undefined && existing?.isFile() !== false && !CommandFiles.current.isRedirectedOutput(out);
  if (beside && options.card !== undefined) {
    throw new UserError('usage', `With --out, the data card is written beside the export, as PATH${CARD_SUFFIX}.`);
  }
  const gold = new GoldExport(options, context);
  const writeCard = async (sink: Sink): Promise<void> => sink(await gold.card());
  const withCard: Writer<ExportedPair> = {
    ...writer,
    async write(batches, writing) {
      await writer.write(batches, writing);
      gold.addNotices(writing.notices);
      if (beside) await writeCard(await writing.output.open(CARD_SUFFIX));
      else if (out !== undefined && options.card === undefined)
        writing.notices.add('No data card can be written beside a pipe or a device. Name its file with --card', out);
    },
  };
  const run = (): Promise<ExportReport> => runExport(withCard, gold.batches(), place, context);
  if (options.card === undefined) return run();

  let report: ExportReport | undefined;
  await writeWhole(context.paths.file(options.card), async (output) => {
    const sink = await output.open();
    await context.project.snapshot(async () => {
      report = await run();
      await writeCard(sink);
    });
  });
  return report!;
}
