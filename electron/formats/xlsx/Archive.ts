import { crc32 } from 'node:zlib';
import { SaxesParser } from 'saxes';
import type { Entry, ZipFile } from 'yauzl';
import { UserError } from '../../../shared/errors.ts';
import { decoderFor, encodingByMark, type Decode } from '../io/encodings.ts';
import type { Input } from '../io/input.ts';
import { LIMITS, megabytes, mostUnpacked } from '../io/limits.ts';
import { openZip } from '../io/zip.ts';
import { badInput } from '../notices.ts';

/** Names come without their prefixes, which differ from one program to the next. */
export interface Listener {
  open?(name: string, attributes: Record<string, string>): void;
  text?(text: string): void;
  close?(name: string): void;
}

function localName(name: string): string {
  return name.slice(name.indexOf(':') + 1);
}

function damaged(input: Input, error: unknown): unknown {
  return error instanceof UserError
    ? error
    : badInput(input.name, 'this workbook or ZIP archive is damaged or cut short.');
}

/** The XML parts of a ZIP file, each read as a stream. */
export class Archive {
  readonly input: Input;
  readonly #zip: ZipFile;
  readonly #entries = new Map<string, Entry>();

  private constructor(input: Input, zip: ZipFile) {
    this.input = input;
    this.#zip = zip;
  }

  static async open(input: Input): Promise<Archive> {
    let archive: Archive | undefined;
    try {
      const zip = await openZip(input);
      archive = new Archive(input, zip);
      for await (const entry of zip.eachEntry()) archive.#entries.set(entry.fileName.toLowerCase(), entry);
      return archive;
    } catch (error) {
      archive?.close();
      throw damaged(input, error);
    }
  }

  has(part: string): boolean {
    return this.#entries.has(part.toLowerCase());
  }

  close(): void {
    this.#zip.close();
  }

  async read(part: string, listener: Listener): Promise<void> {
    await Array.fromAsync(this.stream(part, listener));
  }

  /** Pauses after each piece, giving how far it has come from 0 to 1. No entity that a part declares is expanded. */
  async *stream(part: string, listener: Listener): AsyncGenerator<number> {
    try {
      const entry = this.#entries.get(part.toLowerCase());
      if (!entry) throw new Error(`${part} is missing`);
      // The stream fails if it gives more than the stated size.
      const most = mostUnpacked(entry.compressedSize);
      if (entry.uncompressedSize > most) {
        throw badInput(this.input.name, `it unpacks to more than ${megabytes(most)}, the limit for its size.`);
      }
      const parser = this.#parser(listener);
      let decode: Decode | undefined;
      let checksum = 0;
      let done = 0;
      for await (const chunk of (await this.#zip.openReadStreamPromise(entry)) as AsyncIterable<Buffer>) {
        decode ??= await decoderFor(encodingByMark(chunk) ?? 'utf-8', true);
        checksum = crc32(chunk, checksum);
        parser.write(decode(chunk));
        yield (done += chunk.length) / entry.uncompressedSize;
      }
      parser.close();
      if (checksum !== entry.crc32) throw new Error(`${part} has the wrong checksum`);
    } catch (error) {
      throw damaged(this.input, error);
    }
  }

  #parser(listener: Listener): SaxesParser<{ xmlns: false }> {
    const parser = new SaxesParser({ xmlns: false });
    let depth = 0;
    parser.on('opentag', ({ name, attributes }) => {
      if (++depth > LIMITS.xmlDepth) {
        throw badInput(this.input.name, `its elements are nested more than ${LIMITS.xmlDepth} deep.`);
      }
      listener.open?.(localName(name), attributes);
    });
    parser.on('closetag', ({ name }) => {
      depth--;
      listener.close?.(localName(name));
    });
    parser.on('text', (text) => listener.text?.(text));
    parser.on('cdata', (text) => listener.text?.(text));
    return parser;
  }
}
