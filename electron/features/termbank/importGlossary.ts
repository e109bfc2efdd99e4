import type { Parsed } from '../../../shared/commands/index.ts';
import type { GlossaryPreview, GlossaryReport } from '../../../shared/commands/transfer.ts';
import { tidyEntry } from '../../formats/glossaryEntry.ts';
import { firstRecords, ROWS_SHOWN, tableIn } from '../../formats/preview.ts';
import { openGlossary } from '../../formats/sources.ts';
import type { Context } from '../context.ts';

export async function importGlossary(input: Parsed<'termbank.import'>, context: Context): Promise<GlossaryReport> {
  const { project } = context;
  const { format, inputs, batches, notices } = await openGlossary(input, project.settings, context.paths);
  const file = inputs[0]!;

  return project.longTransaction(async () => {
    const counts = { read: 0, added: 0, known: 0 };
    for await (const records of batches) {
      for (const record of records) {
        context.progress('Importing the glossary', file.fraction);
        counts.read++;
        const entry = tidyEntry(record, notices);
        if (!entry) continue;
        const { source, target, ...listing } = entry;
        const isNew = project.termbank.addToGlossary({ source, target }, { ...listing, glossary: file.name });
        counts[isNew ? 'added' : 'known']++;
      }
    }
    if (counts.read === 0) notices.add('There are no term pairs in the file', file.name);
    context.progress('Saving', null);
    return { format, ...counts, notices: notices.list() };
  });
}

export async function previewGlossary(input: Parsed<'termbank.preview'>, context: Context): Promise<GlossaryPreview> {
  const purpose = { languages: input.languages, preview: true };
  const { format, inputs, batches, notices, layout } = await openGlossary(input, purpose, context.paths);
  const entries = (await firstRecords(batches)).flatMap((record) => tidyEntry(record, notices) ?? []);
  return {
    format,
    encoding: inputs[0]!.encoding,
    table: tableIn(layout),
    rows: entries.slice(0, ROWS_SHOWN),
    notices: notices.list(),
  };
}
