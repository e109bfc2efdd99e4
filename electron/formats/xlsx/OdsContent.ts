import { plural } from '../../../shared/text/plural.ts';
import { LIMITS } from '../io/limits.ts';
import { badInput } from '../notices.ts';
import type { Listener } from './Archive.ts';
import { dateText } from './values.ts';

export interface Sheet {
  index: number;
  name: string;
  hidden: boolean;
}

/** A row that holds something, and stands `times` times from row `no` on. */
export interface Run {
  sheet: Sheet;
  no: number;
  times: number;
  cells: string[];
  hasErrors: boolean;
}

type Attributes = Record<string, string>;

/** The size of a sheet in both Excel and LibreOffice. */
const MOST_ROWS = 1_048_576;
const MOST_COLUMNS = 16_384;
/** Comments, drawings and the readings over Japanese text are no part of a cell's text. */
const ASIDES = new Set(['annotation', 'frame', 'custom-shape', 'shapes', 'ruby-text', 'tracked-changes', 'dde-links']);
const CELLS = new Set(['table-cell', 'covered-table-cell']);

function attribute(attributes: Attributes, name: string): string | undefined {
  return Object.entries(attributes).findLast(([key]) => key.endsWith(`:${name}`))?.[1];
}

function count(attributes: Attributes, name: string): number {
  return Math.max(1, Math.trunc(Number(attribute(attributes, name))) || 1);
}

/** Turns the events of an OpenDocument spreadsheet's content.xml into rows (ODF 1.3 part 3, sections 6.1 and 9.1). */
export class OdsContent implements Listener {
  readonly sheets: Sheet[] = [];
  isSpreadsheet = false;
  readonly #file: string;
  readonly #onRun: (run: Run) => void;
  readonly #hiddenStyles = new Set<string | undefined>();
  #style: string | undefined;
  #asideDepth = 0;
  #run: Run | undefined;
  #nextRow = 1;
  #column = 0;
  #cell: Attributes = {};
  #paragraphs: string[] = [];
  #paragraph: string | undefined;

  constructor(file: string, onRun: (run: Run) => void) {
    this.#file = file;
    this.#onRun = onRun;
  }

  open(name: string, attributes: Attributes): void {
    if (this.#asideDepth > 0 || ASIDES.has(name)) this.#asideDepth++;
    else if (name === 'spreadsheet') this.isSpreadsheet = true;
    else if (name === 'style') this.#style = attribute(attributes, 'name');
    else if (name === 'table-properties' && attribute(attributes, 'display') === 'false')
      this.#hiddenStyles.add(this.#style);
    else if (name === 'table' && this.isSpreadsheet) this.#openSheet(attributes);
    else if (name === 'table-row') this.#openRow(attributes);
    else if (CELLS.has(name)) [this.#cell, this.#paragraphs] = [attributes, []];
    else if (name === 'p' || name === 'h') this.#paragraph = '';
    else if (name === 's') this.#append(' '.repeat(Math.min(count(attributes, 'c'), LIMITS.line + 1)));
    else if (name === 'tab') this.#append('\t');
    else if (name === 'line-break') this.#append('\n');
  }

  text(text: string): void {
    if (this.#asideDepth === 0) this.#append(text.replace(/\s*\n\s*/g, ' '));
  }

  close(name: string): void {
    if (this.#asideDepth > 0) this.#asideDepth--;
    else if (name === 'p' || name === 'h') {
      if (this.#run) this.#paragraphs.push(this.#paragraph ?? '');
      this.#paragraph = undefined;
    } else if (CELLS.has(name) && this.#run) this.#closeCell(this.#run, name === 'covered-table-cell');
    else if (name === 'table-row' && this.#run) this.#closeRow(this.#run);
  }

  #openSheet(attributes: Attributes): void {
    const index = this.sheets.length;
    const hidden = this.#hiddenStyles.has(attribute(attributes, 'style-name') ?? '');
    this.sheets.push({ index, name: attribute(attributes, 'name') ?? `Sheet${index + 1}`, hidden });
    this.#nextRow = 1;
  }

  #openRow(attributes: Attributes): void {
    const sheet = this.sheets.at(-1);
    const times = count(attributes, 'number-rows-repeated');
    this.#run = sheet && { sheet, no: this.#nextRow, times, cells: [], hasErrors: false };
    this.#nextRow += times;
    this.#column = 0;
  }

  #append(text: string): void {
    if (this.#paragraph === undefined) return;
    this.#paragraph += text;
    if (this.#paragraph.length > LIMITS.line) this.#refuse(`a cell is longer than ${plural(LIMITS.line, 'character')}`);
  }

  #closeCell(run: Run, isCovered: boolean): void {
    const cell = this.#cell;
    const start = this.#column;
    this.#column += count(cell, 'number-columns-repeated');
    const type = attribute(cell, 'value-type');
    const date = type === 'date' ? attribute(cell, 'date-value') : undefined;
    const shown = this.#paragraphs.join('\n') || (attribute(cell, 'string-value') ?? attribute(cell, 'value') ?? '');
    const text = date ? dateText(date, 'date') : shown;
    if (type === 'error' || (!type && text === '' && attribute(cell, 'formula') && this.#paragraphs.length === 0))
      run.hasErrors = true;
    else if (text !== '' && !isCovered) {
      if (this.#column > MOST_COLUMNS) this.#refuse(`a row has more than ${plural(MOST_COLUMNS, 'cell')}`);
      while (run.cells.length < this.#column) run.cells.push(run.cells.length < start ? '' : text);
    }
  }

  #closeRow(run: Run): void {
    if (run.cells.length > 0 || run.hasErrors) {
      if (this.#nextRow > MOST_ROWS + 1) this.#refuse(`a sheet has more than ${plural(MOST_ROWS, 'row')}`);
      this.#onRun(run);
    }
    this.#run = undefined;
  }

  #refuse(cause: string): never {
    throw badInput(this.#run ? `${this.#file}, row ${this.#run.no}` : this.#file, `${cause}, which is the limit.`);
  }
}
