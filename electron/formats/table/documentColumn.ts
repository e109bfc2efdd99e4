import { documentFields, isDocumentName } from '../documentNames.ts';
import { share, type Column } from './contents.ts';

/** The column of a corpus that says which document each pair is from. `chosen` are the pair's, where that is known. */
export function documentColumn(header: string[], contents: Column[], chosen: number[]): number | undefined {
  const titled = documentFields(header).map((title) => header.indexOf(title));
  const others = contents.filter(({ index, cells, holds }) => {
    return !titled.includes(index) && cells.length > 0 && (holds === 'text' || holds === 'repeated labels');
  });
  // In a table of "document" and "translation", the first is a side of the pair.
  const mayBeSide = (column: number): boolean =>
    chosen.length > 0 ? chosen.includes(column) : others.length < 2 && !/(id|name)$/i.test(header[column]!);
  const usable = titled.filter(
    (column) => !mayBeSide(column) && share(contents[column]!.cells, (cell) => !isDocumentName(cell)) < 0.5,
  );
  // Only the first rows are judged, so a column that is empty in them may yet be the one.
  return usable.find((column) => contents[column]!.cells.length > 0) ?? usable[0];
}
