// Loads PDF.js. This changes the globals and the console of its thread, so only the PDF worker may import it.
import { readFile } from 'node:fs/promises';
import { registerHooks } from 'node:module';
import { extname } from 'node:path';
import type * as PdfJs from 'pdfjs-dist';

/** The build copies the library and its CMaps beside this module. */
const FOLDER =
  extname(import.meta.filename) === '.ts'
    ? new URL('.', import.meta.resolve('pdfjs-dist/package.json'))
    : new URL('pdfjs/', import.meta.url);

/** Its test for Node gives another answer in parts of Electron, and where it holds, a native canvas is loaded. */
const NOT_NODE: [string, string] = ['const isNodeJS = ', 'const isNodeJS = false && '];

/** What the library has no option for, as changes to its source. Loading fails if a new version lacks one's place. */
const CHANGES: Record<string, [theirs: string, ours: string][]> = {
  'pdf.mjs': [NOT_NODE],
  'pdf.worker.mjs': [
    NOT_NODE,
    // Indic scripts, Thai and ligatures cannot be read without the ActualText that stands for their glyphs.
    [
      'args = [args[0].name, args[1] instanceof Dict ? args[1].get("MCID") : null];',
      `{
        const named = args[1] instanceof Name ? resources.get("Properties")?.get?.(args[1].name) : args[1];
        const [id, text] = named instanceof Dict ? [named.get("MCID"), named.get("ActualText")] : [];
        args = [args[0].name, id, typeof text === "string" ? stringToPDFString(text) : undefined];
      }`,
    ],
    // Pictures are not decoded, but a scan is known by the room that they take.
    [
      'const msg = "Image exceeded maximum allowed size and was removed.";',
      'operatorList.addOp(OPS.paintSolidColorImageMask, []); return; const msg = "";',
    ],
    // It sets no limit on unpacking.
    ['const buffer2 = new Uint8Array(size);', 'watcher.onUnpacking(requested); $&'],
    ['totalLength += chunk.byteLength;', '$& watcher.onUnpacking(totalLength);'],
    // It reads on past a damaged stream, and only warns.
    ['warn(`Invalid stream: ', 'watcher.onDamage(); $&'],
    ['warn(`getContentStream - ignoring sub-stream', 'watcher.onDamage(); $&'],
    ['warn(`getOperatorList - ignoring errors during', 'watcher.onDamage(); $&'],
    ['warn(`getOperatorList - ignoring XObject', 'watcher.onDamage(); $&'],
    ['export { WorkerMessageHandler };', '$& export const watcher = {};'],
  ],
};

export interface Watcher {
  /** A stream has grown to this many bytes. The library would swallow an error, so this has to end the thread. */
  onUnpacking(bytes: number): void;
  /** Some of the page that is being read is lost. */
  onDamage(): void;
}

export interface OpenPdf {
  document: PdfJs.PDFDocumentProxy;
  operators: typeof PdfJs.OPS;
}

function changed(source: string, name: string): string {
  return CHANGES[name]!.reduce((text, [theirs, ours]) => {
    if (!text.includes(theirs)) throw new Error(`${name} no longer has ${theirs}`);
    return text.replaceAll(theirs, ours);
  }, source);
}

/** The library asks this for its own files. It gets the CMaps only, since nothing is drawn. */
class LocalFiles {
  async fetch({ kind, filename }: { kind: string; filename: string }): Promise<Uint8Array> {
    if (kind !== 'cMapUrl' || !/^[\w-]+\.bcmap$/.test(filename)) throw new Error(`${filename} is not shipped`);
    return new Uint8Array(await readFile(new URL(`cmaps/${filename}`, FOLDER)));
  }
}

/** Gives the function that opens a file, whose errors are the file's fault. */
export async function loadLibrary(watcher: Watcher): Promise<(data: Uint8Array) => Promise<OpenPdf>> {
  for (const method of ['log', 'info', 'warn', 'error'] as const) console[method] = () => {};
  const urlOf = (name: string): string => new URL(`legacy/build/${name}`, FOLDER).href;
  const hooks = registerHooks({
    load(url, context, next) {
      const name = Object.keys(CHANGES).find((one) => url.endsWith(`/legacy/build/${one}`));
      const loaded = next(url, context);
      return name ? { ...loaded, source: changed(String(loaded.source), name) } : loaded;
    },
  });
  // Once its worker's half is loaded, the library parses in this thread and starts no other.
  const parser = (await import(/* @vite-ignore */ urlOf('pdf.worker.mjs'))) as { watcher: Watcher };
  const library = (await import(/* @vite-ignore */ urlOf('pdf.mjs'))) as typeof PdfJs;
  hooks.deregister();
  Object.assign(parser.watcher, watcher);
  return async (data) => ({
    operators: library.OPS,
    document: await library.getDocument({
      data,
      verbosity: 0,
      BinaryDataFactory: LocalFiles,
      useWorkerFetch: false,
      useWasm: false,
      useSystemFonts: false,
      disableFontFace: true,
      // The font's name, which says whether it is bold.
      fontExtraProperties: true,
      isOffscreenCanvasSupported: false,
      isImageDecoderSupported: false,
      maxImageSize: 0,
    }).promise,
  });
}
