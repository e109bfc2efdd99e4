import { posix } from 'node:path';
import { LIMITS } from '../io/limits.ts';
import { badInput } from '../notices.ts';
import type { Archive, Listener } from './Archive.ts';
import { numberStyle, unescapeText, type NumberStyle } from './values.ts';

export interface Worksheet {
  name: string;
  part: string;
  hidden: boolean;
}

/** All of a workbook but its cells. */
export interface Workbook {
  archive: Archive;
  sheets: Worksheet[];
  strings: string[];
  styles: NumberStyle[];
  from1904: boolean;
}

interface Relation {
  id: string;
  type: string;
  part: string;
}

const OTHER_ARCHIVES: [string, string][] = [
  ['word/document.xml', 'a Word document. Copy its table into a spreadsheet, or save it as plain text'],
  ['ppt/presentation.xml', 'a PowerPoint presentation'],
  ['xl/workbook.bin', 'a binary Excel workbook (XLSB). Save it as XLSX'],
];

/** Gathers the runs of a string, without the readings that Japanese Excel keeps beside them. */
export class RichText implements Listener {
  #text = '';
  #inText = false;
  #inReading = false;

  open(name: string): void {
    if (name === 'rPh') this.#inReading = true;
    this.#inText = (name === 't' || name === 'v') && !this.#inReading;
  }

  text(text: string): void {
    if (this.#inText) this.#text += text;
  }

  close(name: string): void {
    if (name === 'rPh') this.#inReading = false;
    this.#inText = false;
  }

  take(): string {
    const text = unescapeText(this.#text);
    this.#text = '';
    return text;
  }
}

export async function openWorkbook(archive: Archive): Promise<Workbook> {
  const other = OTHER_ARCHIVES.find(([part]) => archive.has(part))?.[1];
  const main =
    (await relationsOf(archive, '')).find(({ type }) => type === 'officeDocument')?.part ?? 'xl/workbook.xml';
  if (other || !archive.has(main)) {
    throw badInput(
      archive.input.name,
      `this seems to be ${other ?? 'a ZIP archive. Unpack it, and import what it holds'}.`,
    );
  }
  const relations = await relationsOf(archive, main);
  const workbook: Workbook = { archive, sheets: [], strings: [], styles: [], from1904: false };
  await archive.read(main, {
    open(name, attributes) {
      // Excel adds a second workbookPr, from another namespace, at the end.
      if (name === 'workbookPr') workbook.from1904 ||= ['1', 'true'].includes(attributes.date1904 ?? '');
      if (name !== 'sheet') return;
      const id = Object.entries(attributes).find(([key]) => key.endsWith(':id'))?.[1];
      const part = relations.find((relation) => relation.id === id && relation.type === 'worksheet')?.part;
      const hidden = (attributes.state ?? 'visible') !== 'visible';
      if (part) workbook.sheets.push({ name: unescapeText(attributes.name ?? ''), part, hidden });
    },
  });
  for (const { type, part } of relations.filter((relation) => archive.has(relation.part))) {
    if (type === 'sharedStrings') workbook.strings = await readStrings(archive, part);
    if (type === 'styles') workbook.styles = await readStyles(archive, part);
  }
  return workbook;
}

async function relationsOf(archive: Archive, part: string): Promise<Relation[]> {
  const folder = posix.dirname(part);
  const list = posix.join(folder, '_rels', `${posix.basename(part)}.rels`);
  const relations: Relation[] = [];
  if (!archive.has(list)) return relations;
  await archive.read(list, {
    open(_, { Id: id, Type: type, Target: target }) {
      if (!id || !type || !target) return;
      relations.push({ id, type: posix.basename(type), part: posix.resolve('/', folder, target).slice(1) });
    },
  });
  return relations;
}

async function readStrings(archive: Archive, part: string): Promise<string[]> {
  const strings: string[] = [];
  const runs = new RichText();
  let characters = 0;
  await archive.read(part, {
    open: (name) => runs.open(name),
    text: (text) => runs.text(text),
    close(name) {
      runs.close(name);
      if (name !== 'si') return;
      strings.push(runs.take());
      characters += strings.at(-1)!.length;
      if (characters > LIMITS.workbookText) {
        throw badInput(archive.input.name, 'this workbook holds too much text to be read. Save it as CSV.');
      }
    },
  });
  return strings;
}

async function readStyles(archive: Archive, part: string): Promise<NumberStyle[]> {
  const codes = new Map<string | undefined, string | undefined>();
  const styles: NumberStyle[] = [];
  let inCellStyles = false;
  await archive.read(part, {
    open(name, { numFmtId, formatCode }) {
      if (name === 'numFmt') codes.set(numFmtId, formatCode);
      if (name === 'cellXfs') inCellStyles = true;
      if (name === 'xf' && inCellStyles) styles.push(numberStyle(numFmtId ?? '0', codes.get(numFmtId)));
    },
    close(name) {
      if (name === 'cellXfs') inCellStyles = false;
    },
  });
  return styles;
}
