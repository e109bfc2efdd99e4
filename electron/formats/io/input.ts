import { isAscii } from 'node:buffer';
import { createReadStream } from 'node:fs';
import { stat } from 'node:fs/promises';
import { basename, extname } from 'node:path';
import type { UserError } from '../../../shared/errors.ts';
import { badInput, type Notices } from '../notices.ts';
import { CommandFiles } from './CommandFiles.ts';
import {
  declaredCodePage,
  decoderFor,
  encodingByMark,
  hasStrayZeros,
  isKnownEncoding,
  isMostlyUtf8,
  UndecodableError,
  unmarkedUtf16,
} from './encodings.ts';
import { explainFileError } from './fileErrors.ts';
import { gunzip } from './gzip.ts';
import { KINDS, kindBySignature, kindOfText, kindOfZip, type Kind } from './kinds.ts';
import { LIMITS, megabytes } from './limits.ts';
import { kindOfOfficeFile } from './officeFiles.ts';
import { listMembers, unzip, type Member } from './zip.ts';

const CHUNK_BYTES = 256 * 1024;

function badEncoding(place: string, cause: string): UserError {
  return badInput(place, `${cause} Save the file as UTF-8, or choose its encoding.`, 'Use --encoding NAME.');
}

export interface Opening {
  notices: Notices;
  /** Detected if it is left out. A byte-order mark overrules it. */
  encoding?: string | undefined;
  /** The languages that the file may hold; they settle which code page it is in. */
  languages?: readonly string[] | undefined;
  /** For a preview, where the user sees the result: take the best guess at an encoding rather than refuse. */
  guess?: boolean | undefined;
}

/** The one place that opens and decodes what users give us. It can be read any number of times. */
export class Input {
  readonly path: string;
  readonly name: string;
  /** In lower case, without the dot, and without a `.gz` after it. */
  readonly extension: string;
  kind: Kind = 'text';
  encoding = 'utf-8';
  /** The start of the text, to tell its format by; empty where the file is not text. */
  head = '';
  /** The files in a zip. Undefined for any other kind, and for a zip that is damaged. */
  members: Member[] | undefined;
  /** Gives the bytes of a file that is inside a zip. Its `path` then leads nowhere. */
  #unpack: (() => AsyncIterable<Buffer>) | undefined;
  #size = 0;
  #position = 0;
  #gzipped = false;

  private constructor(path: string, name = basename(path)) {
    this.path = path;
    this.name = name;
    this.extension = extname(path.replace(/\.gz$/i, '')).slice(1).toLowerCase();
  }

  static async open(path: string, opening: Opening, name?: string): Promise<Input> {
    const input = new Input(path, name);
    CommandFiles.current.noteRead(path);
    const stats = await stat(path).catch((error: unknown) => {
      throw explainFileError(error, 'read', path);
    });
    input.#size = stats.size;
    if (stats.size > LIMITS.file) {
      throw badInput(input.name, `the file is larger than ${megabytes(LIMITS.file)}. Split it, and import each part.`);
    }
    if (stats.isDirectory()) Object.assign(input, { kind: 'folder', encoding: opening.encoding ?? input.encoding });
    else if (stats.isFile()) await input.#inspect(opening);
    else throw badInput(path, 'this is a pipe or a device. Save its text to a file, and import that.');
    return input;
  }

  /** One of a zip's `members`. It is unpacked as it is read, and never written to disk. */
  async openMember(member: Member, opening: Opening): Promise<Input> {
    const input = new Input(`${this.path}/${member.path}`, `${this.name}/${member.path}`);
    input.#unpack = () => unzip(this, member, CHUNK_BYTES);
    input.#size = member.entry.uncompressedSize;
    await input.#inspect(opening);
    return input;
  }

  get isMember(): boolean {
    return this.#unpack !== undefined;
  }

  get size(): number {
    return this.#size;
  }

  get seemsToBe(): string {
    return KINDS[this.kind];
  }

  /** How far the latest reading has come, from 0 to 1. */
  get fraction(): number {
    return this.#size === 0 ? 1 : Math.min(1, this.#position / this.#size);
  }

  /** For a reader that opens the file by its path. */
  advanceTo(fraction: number): void {
    this.#position = fraction * this.#size;
  }

  at(line: number): string {
    return `${this.name}, line ${line}`;
  }

  /** A gzipped file gives what it holds. */
  bytes(): AsyncGenerator<Buffer> {
    const stored = this.#storedBytes();
    return this.#gzipped ? gunzip(stored, { name: this.name, size: this.#size }, CHUNK_BYTES) : stored;
  }

  async *#storedBytes(): AsyncGenerator<Buffer> {
    this.#position = 0;
    try {
      const chunks = this.#unpack?.() ?? createReadStream(this.path, { highWaterMark: CHUNK_BYTES });
      for await (const chunk of chunks as AsyncIterable<Buffer>) {
        this.#position += chunk.length;
        yield chunk;
      }
    } catch (error) {
      throw explainFileError(error, 'read', this.path);
    }
  }

  /** The text in pieces. A byte that does not fit the encoding is an error, never a replacement character. */
  async *text(): AsyncGenerator<string> {
    if (this.kind !== 'text' && this.kind !== 'xml') {
      throw badInput(this.name, `this seems to be ${this.seemsToBe}, not text.`);
    }
    const decode = await decoderFor(this.encoding, true);
    try {
      for await (const chunk of this.bytes()) {
        const piece = decode(chunk);
        if (piece.includes('\0')) {
          const cause = 'there is a null character here, so the file is damaged or in another encoding.';
          throw badEncoding(await this.#placeOf('\0'), cause);
        }
        yield piece;
      }
      yield decode();
    } catch (error) {
      if (!(error instanceof UndecodableError)) throw error;
      throw badEncoding(await this.#placeOf('\uFFFD'), `this is not valid ${this.encoding} text.`);
    }
  }

  async #inspect(opening: Opening): Promise<void> {
    const start = (await this.#firstChunk(() => true)) ?? Buffer.alloc(0);
    const signed = kindBySignature(start);
    if (signed === 'gzip' && !this.#gzipped) {
      this.#gzipped = true;
      await this.#inspect(opening);
      // An archive is read by its path, not as a stream.
      if (this.kind === 'zip') this.kind = 'gzip';
      return;
    }
    if (signed === 'zip' && !this.#gzipped) {
      this.members = await listMembers(this);
      this.kind = kindOfZip(this.members?.map(({ path }) => path) ?? [], start, this.extension);
      return;
    }
    if (signed === 'office') {
      this.kind = await kindOfOfficeFile(this.bytes(), this.extension);
      return;
    }
    const stated = encodingByMark(start) ?? opening.encoding ?? (hasStrayZeros(start) ? 'utf-8' : unmarkedUtf16(start));
    if (signed || (!stated && start.includes(0))) {
      this.kind = signed ?? 'binary';
      return;
    }
    this.encoding = stated ?? (await this.#detectEncoding(opening, declaredCodePage(start)));
    this.head = (await decoderFor(this.encoding, false))(start);
    this.kind = kindOfText(this.head);
  }

  async #detectEncoding({ languages = [], guess, notices }: Opening, declared: string | undefined): Promise<string> {
    const sample = await this.#firstChunk((chunk) => !isAscii(chunk));
    // An editor that saves a file as UTF-8 leaves its declaration as it was.
    // In a file of plain ASCII, it still says what the bytes that PO writes as escapes mean.
    if (declared && (!sample || new TextDecoder().decode(sample, { stream: true }).includes('\uFFFD'))) {
      if (await isKnownEncoding(declared)) return declared;
    }
    if (!sample || isMostlyUtf8(sample)) return 'utf-8';
    // The only character beyond ASCII may be one that the chunk's end cuts in two.
    if (sample.length >= CHUNK_BYTES && isAscii(sample.subarray(0, -3))) return 'utf-8';
    const { guessCodePage } = await import('./codePages.ts');
    const { encoding, sure, example } = guessCodePage(sample, languages);
    if (!sure && !guess) {
      const best = `It may be ${encoding}, which gives "${example}".`;
      throw badEncoding(this.name, `the file is not in Unicode, and its encoding is uncertain. ${best}`);
    }
    notices.add(`The file is not in Unicode, and was read as ${encoding}. Check that "${example}" is right`, this.name);
    return encoding;
  }

  async #firstChunk(wanted: (chunk: Buffer) => boolean): Promise<Buffer | undefined> {
    for await (const chunk of this.bytes()) if (wanted(chunk)) return chunk;
    return undefined;
  }

  /** Reads the file again to find the line, so that sound files do not pay for the counting. */
  async #placeOf(character: string): Promise<string> {
    const decode = await decoderFor(this.encoding, false);
    const lineEnd = this.head.includes('\n') ? '\n' : '\r';
    let line = 1;
    for await (const chunk of this.bytes()) {
      const [sound, damaged] = decode(chunk).split(character, 2);
      line += sound!.split(lineEnd).length - 1;
      if (damaged !== undefined) break;
    }
    return this.at(line);
  }
}
