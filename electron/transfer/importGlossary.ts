import type { Parsed } from '../../shared/commands/index.ts';
import type { GlossaryReport } from '../../shared/commands/transfer.ts';
import { bySide, SIDES } from '../../shared/model.ts';
import { tidyVariants } from '../../shared/text/variants.ts';
import type { Context } from '../engine/context.ts';
import type { GlossaryEntry, GlossaryRecord } from '../formats/format.ts';
import type { Notices } from '../formats/notices.ts';
import { openGlossary } from './sources.ts';

/** Far above any term; a longer one is a paragraph in the wrong column. */
const LONGEST_TERM = 1000;
const VISIBLE = /[^\s\p{Cf}\p{Cc}]/u;

/** The record as it is stored, or undefined, with a notice, if it is no term pair. */
export function tidyEntry({ at, ...entry }: GlossaryRecord, notices: Notices): GlossaryEntry | undefined {
  const wording = bySide((side) => entry[side].trim());
  if (SIDES.some((side) => !VISIBLE.test(wording[side]))) {
    notices.add('Entries without both a term and its translation were left out', at);
    return undefined;
  }
  if (SIDES.some((side) => wording[side].length > LONGEST_TERM)) {
    notices.add(`Entries of more than ${LONGEST_TERM} characters were left out`, at);
    return undefined;
  }
  return { ...entry, ...wording, variants: bySide((side) => tidyVariants(entry.variants[side], wording[side])) };
}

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
