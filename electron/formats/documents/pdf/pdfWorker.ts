// Reads one PDF and ends. In a thread of its own, a hostile file can be stopped, and the library's globals go with it.
import { parentPort, workerData } from 'node:worker_threads';
import { LIMITS } from '../../io/limits.ts';
import { Drawing } from './content/Drawing.ts';
import { faultOf, hasWrongLetters, textIn, type Fault } from './content/faults.ts';
import { loadLibrary, type OpenPdf } from './content/library.ts';
import { sheetsOf } from './content/sheets.ts';
import { tagsOf } from './content/tags.ts';
import { blocksOf, type PdfBlock } from './layout/blocks.ts';
import type { Sheet } from './page.ts';

export interface PdfRequest {
  data: Uint8Array;
  /** Bytes that one of its streams may unpack to. */
  mostUnpacked: number;
}

export type Refusal = 'password' | 'unopened' | 'unpacking' | 'length';

export interface PdfResult {
  blocks: PdfBlock[];
  pages: number;
  /** The numbers of the pages that have each fault. With the last three, the rest of the page was read. */
  faults: Record<Fault | 'letters' | 'directions' | 'slanted', number[]>;
}

export type PdfMessage = { done: number } | { refusal: Refusal } | { result: PdfResult };

const send = (message: PdfMessage): void => parentPort!.postMessage(message);

function refuse(refusal: Refusal): never {
  send({ refusal });
  // In a worker, this ends only the thread.
  process.exit();
}

async function read({ document, operators }: OpenPdf): Promise<PdfResult> {
  const faults: PdfResult['faults'] = {
    scanned: [],
    rubbish: [],
    damaged: [],
    letters: [],
    directions: [],
    slanted: [],
  };
  const layers = await document.getOptionalContentConfig().catch(() => undefined);
  const sheets: Sheet[] = [];
  let characters = 0;
  const draw = async (number: number): Promise<Drawing> => {
    const page = await document.getPage(number);
    const drawing = new Drawing(page, await tagsOf(page), (group) => layers?.isVisible(group) !== false);
    await drawing.follow(operators);
    page.cleanup();
    return drawing;
  };
  for (let number = 1; number <= document.numPages; number++) {
    isDamaged = false;
    const drawing = await draw(number).catch(() => undefined);
    const fault = drawing && faultOf(drawing);
    if (!drawing || isDamaged || fault === 'damaged' || drawing.lacksFont) faults.damaged.push(number);
    else if (fault) faults[fault].push(number);
    if (drawing && fault !== 'rubbish') {
      if ((characters += drawing.glyphs.length) > LIMITS.documentText) refuse('length');
      if (hasWrongLetters(textIn(drawing))) faults.letters.push(number);
      if (/\p{L}/u.test(drawing.slantedText)) faults.slanted.push(number);
      const own = sheetsOf(drawing, number);
      if (own.some(({ mixesDirections }) => mixesDirections)) faults.directions.push(number);
      sheets.push(...own);
    }
    send({ done: number / (document.numPages + 1) });
  }
  return { blocks: blocksOf(sheets), pages: document.numPages, faults };
}

const { data, mostUnpacked } = workerData as PdfRequest;
let isDamaged = false;
// The library leaves some of its promises rejected after damage that it has reported already.
process.on('unhandledRejection', () => (isDamaged = true));
const open = await loadLibrary({
  onUnpacking: (bytes) => void (bytes > mostUnpacked && refuse('unpacking')),
  onDamage: () => void (isDamaged = true),
});
const pdf = await open(data).catch((error: Error) =>
  refuse(error.name === 'PasswordException' ? 'password' : 'unopened'),
);
send({ result: await read(pdf) });
