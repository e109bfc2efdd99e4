import type { Parsed } from '../../../shared/commands/index.ts';
import type { ExportReport } from '../../../shared/commands/transfer.ts';
import { bySide } from '../../../shared/model.ts';
import type { ExportedEntry } from '../../formats/format.ts';
import { formatNamed, formats } from '../../formats/registry.ts';
import { isActiveOrMined, listingOf, variantsOf, type Entry } from '../../nlp/terms/entry.ts';
import type { Context } from '../context.ts';
import { runExport } from '../runExport.ts';

export function exportTermbank(
  { format, ...place }: Parsed<'termbank.export'>,
  context: Context,
): Promise<ExportReport> {
  const writer = formatNamed(formats.glossaryOut, format);
  const entries = context.project.termbankOf(context.annotator).activeBatches(isActiveOrMined);
  const batches = entries.map((batch) => batch.map(exportedEntry));
  return runExport(writer, batches, place, context);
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
