import type { Block } from '../../../shared/documents.ts';
import type { UserError } from '../../../shared/errors.ts';
import { plural } from '../../../shared/text/plural.ts';
import { LIMITS } from '../io/limits.ts';
import { badInput, type Notices } from '../notices.ts';
import { isCode } from './code.ts';
import { breakParts, joinLines } from './lineBreaks.ts';
import { paragraphsOf } from './paragraphs.ts';

/** What a paragraph's style or place makes of it. */
export type Role = Block['kind'] | 'contents' | 'preformatted';

const LEFT_OUT = {
  contents: 'Tables of contents and indexes were left out',
  code: 'Blocks of program code were left out',
  hidden: 'Hidden text was left out',
  formula: 'Formulas were left out',
  embedded: 'Charts, diagrams and embedded files were left out, with any text in them',
  unmerged: 'Parts that Word adds on opening the file were left out. To have them read, save it again in Word',
  surroundings: 'The menus, header and footer of the web page were left out',
  frontMatter: 'The settings at the top of the Markdown file were left out, but for its title',
};
const QUOTED_LENGTH = 40;

function tidy(line: string): string {
  return line
    .replace(/[\t\n\r\f\v\u0085]/g, ' ')
    .replace(/[\p{Cc}\uFEFF]/gu, '')
    .replace(/ {2,}/g, ' ')
    .trim();
}

export function tooLong(file: string): UserError {
  const most = `${plural(LIMITS.documentText, 'character')} or ${plural(LIMITS.documentBlocks, 'paragraph')}`;
  return badInput(file, `this document holds more than ${most}. Split it into parts.`);
}

/** Gathers the blocks of one document, and tells the user what was left out. */
export class Blocks {
  hasPictures = false;
  hasTrackedChanges = false;
  readonly #file: string;
  readonly #notices: Notices;
  readonly #body: Block[] = [];
  readonly #notes: Block[] = [];
  /** A word processor makes a paragraph of each line of a listing or of a table of contents. */
  #passage: { role: 'contents' | 'preformatted'; lines: string[] } | undefined;
  #characters = 0;

  constructor(file: string, notices: Notices) {
    this.#file = file;
    this.#notices = notices;
  }

  /** A line feed in `text` is a line break that the author typed. Two in a row end the block. */
  add(role: Role, text: string): void {
    this.#characters += text.length;
    if (this.#characters > LIMITS.documentText) throw tooLong(this.#file);
    if (role !== this.#passage?.role && text.trim() !== '') this.endPassage();
    if (role === 'contents' || role === 'preformatted') (this.#passage ??= { role, lines: [] }).lines.push(text);
    else this.#addLines(role, text);
  }

  /** Keeps the preformatted text so far from being judged together with the next. */
  endPassage(): void {
    const { role, lines = [] } = this.#passage ?? {};
    this.#passage = undefined;
    const text = lines.join('\n');
    if (text.trim() === '') return;
    if (role === 'contents') this.leaveOut('contents', text);
    else if (isCode(text)) this.leaveOut('code', text);
    else for (const block of paragraphsOf(text.split('\n'))) this.#addLines(block.kind, block.text);
  }

  /** The start of `text` helps the user to find it. */
  leaveOut(what: keyof typeof LEFT_OUT, text = ''): void {
    const letters = Array.from(tidy(text.trimStart().slice(0, 20 * QUOTED_LENGTH)));
    const quoted = letters.slice(0, QUOTED_LENGTH).join('') + (letters.length > QUOTED_LENGTH ? '…' : '');
    this.#notices.add(LEFT_OUT[what], quoted ? `${this.#file}, "${quoted}"` : this.#file, 'not-running-text');
  }

  /** The notes come last, so that they pair up wherever each format keeps them. */
  finish(): Block[] {
    this.endPassage();
    const blocks = [...this.#body, ...this.#notes];
    if (blocks.length === 0 && this.hasPictures) {
      const remedy = 'Have its text recognised (OCR) with another program, and use the result.';
      throw badInput(this.#file, `this document has pictures but no text, so it may be a scan. ${remedy}`);
    }
    if (this.hasTrackedChanges) this.#notices.add('Tracked changes were read as if all were accepted', this.#file);
    return blocks;
  }

  #addLines(kind: Block['kind'], text: string): void {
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

  #push(kind: Block['kind'], lines: string[]): void {
    // A glossary's terms have neither soft hyphens nor non-breaking ones.
    const text = joinLines(lines).replaceAll('\u00AD', '').replaceAll('\u2011', '-').trim();
    if (!/[^\s\p{Cf}]/u.test(text)) return;
    if (this.#body.length + this.#notes.length >= LIMITS.documentBlocks) throw tooLong(this.#file);
    (kind === 'note' ? this.#notes : this.#body).push({ kind, text });
  }
}
