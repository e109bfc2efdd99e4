import { UserError } from '../../../shared/errors.ts';
import { bySide, type Sided } from '../../../shared/model.ts';
import { columnLetters, columnOfLetters } from '../../../shared/text/columns.ts';
import { baseLanguage } from '../../../shared/text/languages.ts';
import type { Reading } from '../format.ts';
import { isBlank } from '../io/lines.ts';
import { guessLanguage } from '../languages/guess.ts';
import { languageByCode } from '../languages/names.ts';
import { doubt, warn } from './ambiguity.ts';
import type { Row } from './table.ts';

/** With fewer characters than this, a guess at a column's language is often wrong. The number is a judgement. */
const ENOUGH_TO_JUDGE = 200;

export function widthOf(rows: Row[]): number {
  return rows.reduce((most, { cells }) => Math.max(most, cells.findLastIndex((cell) => !isBlank(cell)) + 1), 0);
}

export function columnTitled(name: string, cells: string[]): number {
  const plain = (text: string): string => text.normalize().trim().toLowerCase();
  return cells.findIndex((cell) => plain(cell) === plain(name));
}

/** Each name is a number from 1, a title or a spreadsheet's letter. */
export function columnsNamed(names: Sided<string>, titles: string[], width: number): Sided<number> {
  const columns = bySide((side) => {
    const name = names[side].trim();
    const titled = columnTitled(name, titles);
    const column = /^\d+$/.test(name) ? Number(name) - 1 : titled >= 0 ? titled : columnOfLetters(name);
    if (column >= 0 && column < width) return column;
    throw new UserError('usage', `There is no column "${name}". The last one is ${columnLetters(width - 1)}.`);
  });
  if (columns.source === columns.target) throw new UserError('usage', 'The two languages need a column each.');
  return columns;
}

/** For a table whose header does not say. In a glossary, further columns are comments; a corpus has no such rule. */
export function guessColumns(
  rows: Row[],
  reading: Reading,
  isCorpus: boolean,
): Sided<number> & { id?: number | undefined } {
  const { all, id } = survey(rows, isCorpus);
  const used = all.filter(({ column, cells }) => cells.length > 0 && column !== id);
  const texts = used.filter(
    ({ cells }) =>
      cells.length > rows.length / 2 &&
      cells.some((cell) => /\p{L}/u.test(cell) && !/^(https?:\S+|\S*\d\S*)$/.test(cell)) &&
      (cells.length < 3 || new Set(cells).size > 1),
  );
  // After the ids may come more numbers, such as the lines that the terms were found in.
  const worded = used.filter(({ cells }) => !cells.every((cell) => /^\d+$/.test(cell)));
  const likely = isCorpus ? texts : id !== undefined && rows.length > 2 ? worded : used;
  const [source = 0, target = source + 1] = (likely.length >= 2 ? likely : used).map(({ column }) => column);
  const codes = Object.values(reading.languages ?? {}).map(baseLanguage);
  const ofLanguages = used.find(
    ({ cells }) =>
      used.length > 2 &&
      codes[0] !== codes[1] &&
      codes.every((code) => cells.some((cell) => baseLanguage(cell) === code)) &&
      cells.slice(1).every((cell) => languageByCode(cell)),
  );
  if (ofLanguages) {
    const cause = `column ${columnLetters(ofLanguages.column)} names a language in each row, but each language needs a column of its own`;
    doubt(reading, rows[0]!.at, cause, '--columns if two columns do hold the pair');
    return { source, target, id };
  }
  if (!isCorpus || texts.length <= 2) return { source, target, id };

  const reads = bySide((side) => {
    const wanted = baseLanguage(reading.languages?.[side] ?? '');
    const readsSo = (text: string): boolean => text.length >= ENOUGH_TO_JUDGE && guessLanguage(text) === wanted;
    return texts.filter(({ cells }) => readsSo(cells.join('\n'))).map(({ column }) => column);
  });
  if (reads.source.length === 1 && reads.target.length === 1 && reads.source[0] !== reads.target[0]) {
    const letters = bySide((side) => columnLetters(reads[side][0]!));
    const message = `Columns ${letters.source} and ${letters.target} seem to hold the two languages, and were read`;
    warn(reading, rows[0]!.at, message, '--columns');
    return { ...bySide((side) => reads[side][0]!), id };
  }
  const cause = `there are ${texts.length} columns of text, and no header says which two are the pair`;
  doubt(reading, rows[0]!.at, cause, `--columns, such as --columns ${columnLetters(source)},${columnLetters(target)}`);
  return { source, target, id };
}

/** The cells of each column that hold something, and the column of ids if the first is one. */
export function survey(
  rows: Row[],
  isCorpus: boolean,
): { all: { column: number; cells: string[] }[]; id: number | undefined } {
  const all = Array.from({ length: widthOf(rows) }, (_, column) => ({
    column,
    cells: rows.map(({ cells }) => cells[column]?.trim() ?? '').filter(Boolean),
  }));
  const used = all.filter(({ cells }) => cells.length > 0);
  // "B12" may be a term.
  const numbered = isCorpus ? /^[\w.-]*\d$/ : /^\d+$/;
  const hasIds = used.length > 2 && used[0]!.cells.every((cell) => numbered.test(cell));
  return { all, id: hasIds ? used[0]!.column : undefined };
}
