/** A spreadsheet's name for a column: 0 is A, 26 is AA. */
export function columnLetters(column: number): string {
  return (column < 26 ? '' : columnLetters(Math.floor(column / 26) - 1)) + String.fromCharCode(65 + (column % 26));
}

/** -1 if the letters name no column. */
export function columnOfLetters(letters: string): number {
  if (!/^[a-z]{1,3}$/i.test(letters)) return -1;
  return Array.from(letters.toUpperCase()).reduce((sum, letter) => sum * 26 + letter.charCodeAt(0) - 64, 0) - 1;
}

/** The signs that are tried between columns, by the names that the user chooses them by. */
export const SEPARATORS = { tab: '\t', comma: ',', semicolon: ';', bar: '|' };
