import type { Block } from '../../../shared/documents.ts';
import { plural } from '../../../shared/text/plural.ts';
import { LIMITS } from '../io/limits.ts';
import { badInput, type Notices } from '../notices.ts';
import { isCode } from './code.ts';
import { breakParts, joinLines } from './lineBreaks.ts';
import { paragraphsOf } from './paragraphs.ts';

export const LEFT_OUT = {
  contents: 'A table of contents or an index was left out, since it repeats words of the text',
  code: 'Blocks of program code were left out',
  hidden: 'Hidden text was left out',
  formula: 'Formulas were left out',
  embedded: 'Charts, diagrams and embedded files were left out, with any text in them',
  comments: 'Comments were left out',
};
export const TRACKED_CHANGES = 'There are tracked changes. The text was read as if all were accepted';

const QUOTED_LENGTH = 40;

function tidy(line: string): string {
  return line
    .replace(/[\t\r\f\v\u0085]/g, ' ')
    .replace(/[\p{Cc}\uFEFF]/gu, '')
    .replace(/ {2,}/g, ' ')
    .trim();
}

/** Gathers the blocks of one document, and tells the user what was left out. */
export class Blocks {
  readonly list: Block[] = [];
  readonly #file: string;
  readonly #notices: Notices;
  readonly #told = new Set<string>();
  #characters = 0;

  constructor(file: string, notices: Notices) {
    this.#file = file;
    this.#notices = notices;
  }

  /** A line feed in `text` is a line break that the author typed. Two in a row end the block. */
  add(kind: Block['kind'], text: string): void {
    let lines: string[] = [];
    for (const line of text.split(/[\n\u2028\u2029]/).map(tidy)) {
      const before = lines.at(-1);
      if (before && (line === '' || (kind !== 'heading' && breakParts(before, line)))) {
        this.#push(kind, lines);
        lines = [];
      }
      if (line !== '') lines.push(line);
    }
    this.#push(kind, lines);
  }

  /** Text in a typewriter's layout: mostly code, but also quoted mail and whole books. */
  addPreformatted(kind: Block['kind'], text: string): void {
    if (isCode(text)) this.leaveOut('code', text);
    else for (const block of paragraphsOf(text.split('\n'))) this.add(kind, block.text);
  }

  /** The start of `text` helps the user to find it. */
  leaveOut(what: keyof typeof LEFT_OUT, text = ''): void {
    const words = tidy(
      text
        .trimStart()
        .slice(0, 4 * QUOTED_LENGTH)
        .replaceAll('\n', ' '),
    );
    const quoted = words.length > QUOTED_LENGTH ? `${words.slice(0, QUOTED_LENGTH).toWellFormed()}…` : words;
    this.#notices.add(LEFT_OUT[what], quoted ? `${this.#file}, "${quoted}"` : this.#file);
  }

  tellOnce(message: string): void {
    if (!this.#told.has(message)) this.#notices.add(message, this.#file);
    this.#told.add(message);
  }

  #push(kind: Block['kind'], lines: string[]): void {
    const text = joinLines(lines).replaceAll('\u00AD', '').trim();
    if (!/[^\s\p{Cf}]/u.test(text)) return;
    this.#characters += text.length;
    if (this.#characters > LIMITS.documentText || this.list.length >= LIMITS.documentBlocks) throw tooLong(this.#file);
    this.list.push({ kind, text });
  }
}

export function tooLong(file: string): Error {
  const most = `${plural(LIMITS.documentText, 'character')} or ${plural(LIMITS.documentBlocks, 'paragraph')}`;
  return badInput(file, `this document holds more than ${most}. Split it into parts.`);
}
