import type { Batches } from '../format.ts';
import { decoderFor, UndecodableError, type Decode } from '../io/encodings.ts';
import type { Input } from '../io/input.ts';
import { readLines, type Line } from '../io/lines.ts';
import { badInput } from '../notices.ts';

export interface PoEntry {
  line: number;
  fuzzy: boolean;
  obsolete: boolean;
  /** By keyword: `msgctxt`, `msgid`, `msgid_plural`, `msgstr`, `msgstr[0]` and so on. An obsolete entry has none. */
  strings: Map<string, string>;
}

const TOKEN =
  /\s*(?:"([^"\\]*(?:\\.[^"\\]*)*)"|(msgctxt|msgid_plural|msgid|msgstr(?:\s*\[\s*\d+\s*\])?)(?=[\s"]|$)|#.*|$)/sy;
const ESCAPE = /((?:\\[0-7]{1,3}|\\x[\da-fA-F]{1,2})+)|\\(.)/gs;
const ESCAPED: Record<string, string> = { a: '\x07', b: '\b', f: '\f', n: '\n', r: '\r', t: '\t', v: '\v' };

function isTranslation(keyword: string | undefined): boolean {
  return keyword?.startsWith('msgstr') ?? false;
}

/** The keywords that may come next. Undefined stands for the start of an entry. */
function successors(keyword: string | undefined): string[] {
  if (keyword === 'msgctxt') return ['msgid'];
  if (keyword === 'msgid') return ['msgstr', 'msgid_plural'];
  if (keyword === 'msgid_plural') return ['msgstr[0]'];
  const form = /\d+/.exec(keyword ?? '');
  return ['msgid', 'msgctxt', ...(form ? [`msgstr[${Number(form[0]) + 1}]`] : [])];
}

/** The published parsers give a table by msgid, which loses order, repeats and lines, and they hold the whole file. */
class PoParser {
  /** The entries that are complete and have not been taken. */
  readonly entries: PoEntry[] = [];
  readonly #input: Input;
  readonly #decode: Decode;
  #entry: PoEntry | undefined;
  #keyword: string | undefined;
  #fuzzy = false;

  constructor(input: Input, decode: Decode) {
    this.#input = input;
    this.#decode = decode;
  }

  read({ no, text }: Line): void {
    const line = text.trim();
    if (line.startsWith('#')) return this.#comment(line, no);
    if (/^domain\s*"/.test(line)) return this.end();
    for (TOKEN.lastIndex = 0; TOKEN.lastIndex < line.length;) {
      const rest = line.slice(TOKEN.lastIndex).trimStart();
      const token = TOKEN.exec(line);
      if (!token) {
        const cause = rest.startsWith('"')
          ? 'the closing quotation mark is missing.'
          : `“${rest.slice(0, 30)}” is outside quotation marks. One inside a text must be written as \\".`;
        throw badInput(this.#input.at(no), cause);
      }
      if (token[1] !== undefined) this.#append(token[1], no);
      else if (token[2]) this.#start(token[2].replace(/\s/g, ''), no);
    }
  }

  /** Ends the entry that is being read, if any. */
  end(): void {
    if (!this.#entry) return;
    const at = this.#input.at(this.#entry.line);
    if (!isTranslation(this.#keyword)) throw badInput(at, `this entry has no ${successors(this.#keyword)[0]}.`);
    if (!this.#entry.strings.has(this.#keyword!)) throw badInput(at, `this entry's ${this.#keyword} has no text.`);
    this.entries.push(this.#entry);
    this.#entry = this.#keyword = undefined;
  }

  #comment(text: string, line: number): void {
    if (/^#[,=]/.test(text))
      this.#fuzzy ||= text
        .slice(2)
        .split(/[\s,]+/)
        .includes('fuzzy');
    if (!/^#~\s*msgid[\s"]/.test(text)) return;
    this.end();
    this.entries.push({ line, fuzzy: this.#fuzzy, obsolete: true, strings: new Map() });
    this.#fuzzy = false;
  }

  #start(keyword: string, line: number): void {
    const expected = successors(this.#keyword);
    if (!expected.includes(keyword)) {
      throw badInput(this.#input.at(line), `there is ${keyword} here, where ${expected[0]} should be.`);
    }
    if (this.#entry && !this.#entry.strings.has(this.#keyword!)) {
      throw badInput(this.#input.at(line), `the ${this.#keyword} before this has no text.`);
    }
    if (isTranslation(this.#keyword) && !isTranslation(keyword)) this.end();
    if (!this.#entry) {
      this.#entry = { line, fuzzy: this.#fuzzy, obsolete: false, strings: new Map() };
      this.#fuzzy = false;
    }
    this.#keyword = keyword;
  }

  #append(quoted: string, line: number): void {
    if (!this.#entry) throw badInput(this.#input.at(line), 'this text has no msgid or msgstr before it.');
    const text = quoted.replace(ESCAPE, (whole, bytes: string | undefined, sign: string) =>
      bytes ? this.#textOfBytes(bytes, line) : (ESCAPED[sign] ?? (`"'?\\`.includes(sign) ? sign : whole)),
    );
    const { strings } = this.#entry;
    strings.set(this.#keyword!, (strings.get(this.#keyword!) ?? '') + text);
  }

  /** Octal and hexadecimal escapes are bytes in the file's encoding, as in C. */
  #textOfBytes(escapes: string, line: number): string {
    const codes = escapes.split('\\').slice(1);
    const bytes = Buffer.from(codes.map((code) => Number(code.startsWith('x') ? `0${code}` : `0o${code}`)));
    try {
      if (!bytes.includes(0)) return this.#decode(bytes) + this.#decode();
    } catch (error) {
      if (!(error instanceof UndecodableError)) throw error;
    }
    throw badInput(this.#input.at(line), `${escapes.slice(0, 30)} is not valid ${this.#input.encoding} text.`);
  }
}

export async function* readPoEntries(input: Input): Batches<PoEntry> {
  const parser = new PoParser(input, await decoderFor(/^utf/i.test(input.encoding) ? 'utf-8' : input.encoding, true));
  for await (const lines of readLines(input)) {
    for (const line of lines) parser.read(line);
    yield parser.entries.splice(0);
  }
  parser.end();
  yield parser.entries;
}
