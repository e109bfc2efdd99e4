import { stat } from 'node:fs/promises';
import { setImmediate } from 'node:timers/promises';
import type { Parsed } from '../../shared/commands/index.ts';
import type { ExportReport } from '../../shared/commands/transfer.ts';
import { UserError } from '../../shared/errors.ts';
import { bySide, emptyAnnotation } from '../../shared/model.ts';
import { GoldExport } from '../agreement/gold/GoldExport.ts';
import { isActiveOrMined, listingOf, variantsOf, type Entry } from '../annotation/core/entry.ts';
import type { Context } from '../engine/context.ts';
import type { Batches, ExportedEntry, ExportedPair, Writer } from '../formats/format.ts';
import { sinkOf, streamOutput, writeWhole, type Output, type Sink } from '../formats/io/output.ts';
import { Notices } from '../formats/notices.ts';
import { formatNamed, formats } from '../formats/registry.ts';

type Place = Pick<Parsed<'corpus.export'>, 'out' | 'keepOthers'>;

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
  place: Place,
  options: NonNullable<Parsed<'corpus.export'>['gold']>,
  context: Context,
): Promise<ExportReport> {
  const { out } = place;
  if (out !== undefined && options.card !== undefined) {
    throw new UserError('usage', `With --out, the data card is written beside the export, as PATH${CARD_SUFFIX}.`);
  }
  // Nothing can be written beside a pipe or a device.
  const existing = out === undefined ? undefined : await stat(context.paths.file(out)).catch(() => undefined);
  const beside = out !== undefined && existing?.isFile() !== false;
  const gold = new GoldExport(options, context);
  const writeCard = async (sink: Sink): Promise<void> => sink(await gold.card());
  const withCard: Writer<ExportedPair> = {
    ...writer,
    async write(batches, writing) {
      await writer.write(batches, writing);
      gold.addNotices(writing.notices);
      if (beside) await writeCard(await writing.output.open(CARD_SUFFIX));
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

export function exportTermbank(
  { format, ...place }: Parsed<'termbank.export'>,
  context: Context,
): Promise<ExportReport> {
  const writer = formatNamed(formats.glossaryOut, format);
  const entries = context.project.termbankOf(context.annotator).activeBatches(isActiveOrMined);
  return runExport(
    writer,
    entries.map((batch) => batch.map(exportedEntry)),
    place,
    context,
  );
}

function exportedEntry(entry: Entry): ExportedEntry {
  const listing = listingOf(entry);
  return {
    source: entry.source,
    target: entry.target,
    variants: bySide((side) => variantsOf(entry, side).map(({ text }) => text)),
    deprecated: entry.glossary?.deprecated,
    definition: listing?.definition,
    note: listing?.note,
    marks: entry.usage.marks,
  };
}

/** Writes the project as it is at one moment, to files or to standard output. */
async function runExport<Item>(
  writer: Writer<Item>,
  items: Iterable<Item[]>,
  { out, keepOthers, total }: Place & { total?: number },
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
    project.snapshot(() => writer.write(batches(), { ...project.settings, output, notices }));

  let files: string[] = [];
  if (out !== undefined) files = await writeWhole(context.paths.file(out), write, keepOthers);
  else if (standardOutput) await write(streamOutput(sinkOf(standardOutput)));
  else throw new UserError('usage', 'Choose a file to export to.');
  return { files, written, notices: notices.list() };
}
