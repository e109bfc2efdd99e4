import type { Writing } from '../format.ts';
import { guard } from './formulas.ts';
import type { Cell, Sheet } from './sheet.ts';

/** Without it, Excel reads a CSV file in the computer's old code page. */
export const EXCEL_MARK = '\uFEFF';
const UNWRITABLE = /[\0\p{Surrogate}]/gu;

export function delimitedLine(cells: readonly Cell[], separator: string): string {
  const written = cells.map((cell) => {
    const text = typeof cell === 'string' ? guard(cell) : String(cell ?? '');
    // Where Excel parts columns at semicolons, one outside quotation marks would start a cell that nothing guards.
    const needsQuotes = separator === ',' ? /[",;\t\r\n]/ : /["\t\r\n]/;
    return needsQuotes.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  });
  return `${written.join(separator)}\n`;
}

export async function writeDelimited(sheet: Sheet, separator: ',' | '\t', { output, notices }: Writing): Promise<void> {
  const write = await output.open();
  const titles = sheet.columns.map(({ title }) => title);
  await write((separator === ',' ? EXCEL_MARK : '') + delimitedLine(titles, separator));
  let no = 1;
  for await (const rows of sheet.rows) {
    const lines = rows.map((cells) => {
      no++;
      return delimitedLine(cells, separator).replace(UNWRITABLE, () => {
        notices.add('Characters that a text file cannot hold became \uFFFD', `row ${no}`);
        return '\uFFFD';
      });
    });
    await write(lines.join(''));
  }
}
