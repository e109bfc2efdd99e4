/** Spreadsheets run a cell that starts so, whether or not it is in quotation marks. */
const LIKE_FORMULA = /^'*(\s*[=+\-@＝＋－＠]|[\t\r\n])/;

export function looksLikeFormula(text: string): boolean {
  return LIKE_FORMULA.test(text);
}

/** An apostrophe keeps text from being a formula. Text that has one there already gets another, so it can be undone. */
export function guard(text: string): string {
  return looksLikeFormula(text) ? `'${text}` : text;
}

export function unguard(text: string): string {
  return text.startsWith("'") && looksLikeFormula(text) ? text.slice(1) : text;
}
