import type { Batches } from '../format.ts';
import type { Input } from '../io/input.ts';
import type { Notices } from '../notices.ts';
import { referenced } from '../xml/entities.ts';
import type { Row } from './table.ts';

const ANKI_SETTING = /^#(separator|html|tags|columns|notetype|deck|if matches|(?:guid|notetype|deck|tags) column):/;
const MARKDOWN_RULE = /^ *\|?(?: *:?-+:? *\|)+(?: *:?-+:? *)?\r?$/m;
const WORDFAST_HEADER = /^%\d{8}~\d{6}\t/;

/** Takes off what Anki, Markdown and Wordfast put around a table's text. Columns keep their places. */
export async function* withoutMarkup(batches: Batches<Row>, input: Input, notices: Notices): Batches<Row> {
  const tidy = tidierOf(input, notices);
  for await (const rows of batches) yield tidy ? rows.flatMap(tidy) : rows;
}

function tidierOf(input: Input, notices: Notices): ((row: Row) => Row | []) | undefined {
  const { head } = input;
  if (ANKI_SETTING.test(head)) return ankiTidier(head, notices);
  if (WORDFAST_HEADER.test(head)) return (row) => (row.at === input.at(1) ? [] : row);
  if (head.includes('\t') || !MARKDOWN_RULE.test(head)) return undefined;
  return (row) =>
    MARKDOWN_RULE.test(row.cells.join('|')) ? [] : { ...row, cells: row.cells.map((cell) => cell.trim()) };
}

function ankiTidier(head: string, notices: Notices): (row: Row) => Row | [] {
  const isHtml = /^#html:true/m.test(head);
  const own = [...head.matchAll(/^#(?:guid|notetype|deck|tags) column:(\d+)/gm)].map(([, n]) => Number(n) - 1);
  return (row) => {
    if (ANKI_SETTING.test(row.cells[0] ?? '')) return [];
    if (own.some((n) => row.cells[n])) notices.add("Anki's ids, note types, decks and tags were left out", row.at);
    const fields = row.cells.map((cell, n) => (own.includes(n) ? '' : cell));
    const cells = fields.map((field) => (isHtml ? textOfHtml(field) : field).replace(/ ?\[sound:[^[\]]*\]/g, ''));
    if (cells.some((cell, n) => cell !== fields[n])) notices.add('Formatting and sounds were taken off', row.at);
    return { ...row, cells: cells.map((cell) => cell.trim()) };
  };
}

function textOfHtml(html: string): string {
  return html
    .replace(/<\/?(?:br|div|p|li)\b[^<>]*>/gi, ' ')
    .replace(/<\/?[a-z][^<>]*>/gi, '')
    .replace(/&(#?\w+);/g, (whole, name: string) => (name === 'nbsp' ? ' ' : (referenced(name) ?? whole)))
    .replace(/ +/g, ' ');
}
