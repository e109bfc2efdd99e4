import { basename, dirname } from 'node:path';
import type { CorpusPreview } from '../../../shared/commands/transfer.ts';
import { bySide } from '../../../shared/model.ts';
import type { CorpusRecord } from '../../formats/format.ts';
import { documentName, keyOf } from '../../formats/languages/fileNames.ts';
import { guessLanguage, guessTokenizer } from '../../formats/languages/guess.ts';
import { badInput } from '../../formats/notices.ts';
import { firstRecords, ROWS_SHOWN, tableIn } from '../../formats/preview.ts';
import type { CorpusSource } from '../../formats/sources.ts';
import { hasAnnotation } from './core/merge.ts';

const ROWS_JUDGED = 200;
/** In bytes. Line-aligned files up to this size are read to the end, to see whether they stay in step. */
const CHECKED_WHOLE = 50 * 1024 ** 2;

function recordsOf({ reader, inputs, batches }: CorpusSource): Promise<CorpusRecord[]> {
  if (reader.pairsSentences) return firstRecords(batches, 1);
  return firstRecords(batches, undefined, reader.name === 'text' && inputs[0]!.size <= CHECKED_WHOLE);
}

/** A folder or file that is named only after its language or side gives way to the folder that holds both, or to its first document. */
function nameOf({ inputs, declared, matched }: CorpusSource, records: CorpusRecord[]): string {
  const { path } = inputs[0]!;
  const languages = Object.values(declared ?? {});
  // Uploads lie in a temporary folder each, so they share none.
  const isShared = inputs.length === 2 && dirname(path) === dirname(inputs[1]!.path);
  const names = [basename(path), isShared ? basename(dirname(path)) : '', (matched && records[0]?.document) ?? ''];
  return documentName(names.find((name) => keyOf(name, languages, true) !== '') ?? names[0]!, languages);
}

export async function previewOf(source: CorpusSource): Promise<CorpusPreview> {
  const records = await recordsOf(source);
  // A table's preview has the controls that may put this right.
  if (records.length === 0 && !source.layout.columns && !source.reader.pairsSentences)
    throw badInput(source.inputs[0]!.name, 'there are no sentence pairs in it.');
  const judged = records.slice(0, ROWS_JUDGED);
  const sample = bySide((side) => judged.map((record) => record[side]).join('\n'));
  return {
    format: source.format,
    encoding: source.inputs.map(({ encoding }) => encoding).find((name) => name !== 'utf-8') ?? 'utf-8',
    table: tableIn(source.layout),
    rows: records.slice(0, ROWS_SHOWN).map((record) => ({
      source: record.source,
      target: record.target,
      terms: (record.terms ?? []).map((term) => bySide((side) => term[side]?.text ?? '')),
    })),
    name: source.reader.byDocument && nameOf(source, records),
    matched: source.matched,
    annotated: records.some(hasAnnotation),
    languages: source.declared ?? bySide((side) => guessLanguage(sample[side])),
    tokenizer: guessTokenizer(`${sample.source}\n${sample.target}`),
    notices: source.notices.list(),
  };
}
