import { SIDES, type Sided, type Term } from '../../../shared/model.ts';
import type { Batches, ExportedEntry, ExportedPair, Writing } from '../format.ts';
import { joinList } from './lists.ts';
import { sidedColumns, type Cell, type Sheet } from './sheet.ts';

export const SHEET_NAMES = { glossary: 'Termbank', corpus: 'Annotations' };

async function* rowsOf<Item>(batches: Batches<Item>, toRows: (item: Item) => Cell[][]): Batches<Cell[]> {
  for await (const batch of batches) yield batch.flatMap(toRows);
}

export function termbankSheet(batches: Batches<ExportedEntry>, languages: Sided<string>): Sheet {
  return {
    name: SHEET_NAMES.glossary,
    columns: [
      ...sidedColumns(languages, '', 30),
      ...sidedColumns(languages, 'variants', 26),
      ...sidedColumns(languages, 'deprecated', 18),
      { title: 'definition', width: 45 },
      { title: 'note', width: 30 },
      { title: 'marks', width: 8 },
    ],
    rows: rowsOf(batches, (entry) => {
      const lists = [entry.variants, entry.deprecated].flatMap((list) => SIDES.map((side) => joinList(list?.[side])));
      return [[entry.source, entry.target, ...lists, entry.definition, entry.note, entry.marks]];
    }),
  };
}

/** A row for each term pair, and one for a sentence pair that has none. */
export function corpusSheet(batches: Batches<ExportedPair>, { languages, hasDocuments }: Writing): Sheet {
  return {
    name: SHEET_NAMES.corpus,
    columns: [
      // In an Indonesian project, "id" is a language.
      { title: Object.values(languages).includes('id') ? 'pair id' : 'id', width: 8 },
      ...sidedColumns(languages, '', 55),
      ...['status', 'reason', 'note'].map((title) => ({ title, width: 10 })),
      ...sidedColumns(languages, 'term', 24),
      ...sidedColumns(languages, 'variants', 24),
      ...['category', 'unsure', 'term note'].map((title) => ({ title, width: 12 })),
      ...sidedColumns(languages, 'position', 12),
      ...(hasDocuments ? [{ title: 'document', width: 24 }] : []),
    ],
    rows: rowsOf(batches, ({ pair, annotation: { status, reason, note, terms } }) => {
      const pairCells = [pair.id, pair.source, pair.target, status, reason, note];
      const last = hasDocuments ? [pair.document] : [];
      return (terms.length > 0 ? terms : [undefined]).map((term) => [...pairCells, ...termCells(term), ...last]);
    }),
  };
}

function termCells(term: Term | undefined): Cell[] {
  const marks = SIDES.map((side) => term?.[side]);
  return [
    ...marks.map((mark) => mark?.text),
    ...marks.map((mark) => joinList(mark?.variants)),
    term?.category,
    term?.unsure ? 'yes' : '',
    term?.note,
    // In brackets, since a spreadsheet takes "4-13" for a date.
    ...marks.map((mark) => mark?.spans.map(([start, end]) => `[${start} ${end}]`).join(' ')),
  ];
}
