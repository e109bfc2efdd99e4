import { extname } from 'node:path';
import { Worker } from 'node:worker_threads';
import type { Block } from '../../../../shared/documents.ts';
import type { Input } from '../../io/input.ts';
import { LIMITS, megabytes, mostUnpacked } from '../../io/limits.ts';
import { badInput } from '../../notices.ts';
import { Blocks, tooLong } from '../Blocks.ts';
import type { DocumentReading } from '../reading.ts';
import type { PdfMessage, PdfRequest, PdfResult, Refusal } from './pdfWorker.ts';

const HEAP = { maxOldGenerationSizeMb: 2000 };
/** Progress is reported this often even within a slow page, since that is when a cancellation is noticed. */
const MILLISECONDS_BETWEEN_REPORTS = 100;
const MOST_SECONDS_A_PAGE = 120;
const RANGES_SHOWN = 20;

const OCR = 'Run it through a program for text recognition (OCR) first';
const DAMAGED = 'this PDF is damaged or cut short. Get another copy, or save it again from the program that made it.';

const NOTICES: Record<keyof PdfResult['faults'], string> = {
  scanned: 'Some pages are scans or pictures, and any text in them was left out. Text recognition (OCR) can add it',
  rubbish:
    'Some pages were left out, since their fonts do not say which letters they show. Text recognition (OCR) can read them',
  damaged: 'Some pages are damaged, and all or some of their text is missing',
  letters: 'On some pages the fonts do not name every letter rightly, so letters may be missing or out of order',
  directions:
    'Some pages mix paragraphs set from the right and from the left, so words and letters may be out of order',
  slanted: 'Text at a slant, such as a watermark, was left out',
};

/** Such as "pages 2, 5–7". */
function pagesNamed(numbers: number[]): string {
  const ranges: [number, number][] = [];
  for (const number of numbers) {
    const last = ranges.at(-1);
    if (last?.[1] === number - 1) last[1] = number;
    else ranges.push([number, number]);
  }
  const shown = ranges.slice(0, RANGES_SHOWN).map(([from, to]) => (from === to ? from : `${from}–${to}`));
  return `${numbers.length === 1 ? 'page' : 'pages'} ${shown.join(', ')}${ranges.length > RANGES_SHOWN ? ' and more' : ''}`;
}

async function bytesOf(input: Input): Promise<Uint8Array<ArrayBuffer>> {
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of input.bytes()) {
    if (Math.max(input.size, (size += chunk.length)) > LIMITS.pdf) {
      throw badInput(input.name, `this PDF is larger than ${megabytes(LIMITS.pdf)}. Split it into parts.`);
    }
    chunks.push(chunk);
  }
  // A buffer of its own, which can be handed to another thread.
  const bytes = new Uint8Array(size);
  chunks.reduce((at, chunk) => at + chunk.copy(bytes, at), 0);
  return bytes;
}

function refused({ name, size }: Input, refusal: Refusal): Error {
  if (refusal === 'length') return tooLong(name);
  const causes = {
    password: 'this PDF is encrypted, and needs a password. Open it, and save or print a copy without one.',
    unopened: DAMAGED,
    unpacking: `a part of this PDF unpacks to more than ${megabytes(mostUnpacked(size))}, which no real document does.`,
  };
  return badInput(name, causes[refusal]);
}

async function readInThread(input: Input, progress: DocumentReading['progress']): Promise<PdfResult> {
  const data = await bytesOf(input);
  const worker = new Worker(new URL(`pdfWorker${extname(import.meta.url)}`, import.meta.url), {
    workerData: { data, mostUnpacked: mostUnpacked(input.size) } satisfies PdfRequest,
    transferList: [data.buffer],
    resourceLimits: HEAP,
  });
  const { promise, resolve, reject } = Promise.withResolvers<PdfResult>();
  const tooHard = (what: string): Error =>
    badInput(input.name, `reading this PDF takes too much ${what}. Split it into parts, or print it to a new PDF.`);
  let [done, idleReports] = [0, 0];
  const report = (): void => {
    try {
      progress?.(done);
    } catch (error) {
      reject(error);
    }
  };
  // Counting reports, not the clock, lets the computer sleep meanwhile.
  const timer = setInterval(() => {
    if (++idleReports * MILLISECONDS_BETWEEN_REPORTS > MOST_SECONDS_A_PAGE * 1000) reject(tooHard('time'));
    report();
  }, MILLISECONDS_BETWEEN_REPORTS);
  worker.on('message', (message: PdfMessage) => {
    if ('result' in message) resolve(message.result);
    else if ('refusal' in message) reject(refused(input, message.refusal));
    else {
      [done, idleReports] = [message.done, 0];
      report();
    }
  });
  worker.on('error', (error: NodeJS.ErrnoException) =>
    reject(error.code === 'ERR_WORKER_OUT_OF_MEMORY' ? tooHard('memory') : error),
  );
  // After some kinds of damage, the library never answers.
  worker.on('exit', () => reject(badInput(input.name, DAMAGED)));
  try {
    return await promise;
  } finally {
    clearInterval(timer);
    await worker.terminate();
  }
}

/** The text layer of a PDF, in reading order. */
export async function readPdf(input: Input, { notices, progress }: DocumentReading): Promise<Block[]> {
  const { blocks: found, pages, faults } = await readInThread(input, progress);
  const hasText = found.some(({ text }) => /\p{L}/u.test(text));
  if (faults.rubbish.length > (hasText ? pages / 2 : 0)) {
    throw badInput(
      input.name,
      `the text of this PDF cannot be read, since its fonts do not say which letters they show. ${OCR}, or use the file that it was made from.`,
    );
  }
  if (!hasText && faults.damaged.length > 0) throw badInput(input.name, DAMAGED);
  if (!hasText && faults.scanned.length > 0)
    throw badInput(input.name, `this PDF is a scan: its pages are pictures, with no text layer. ${OCR}.`);
  if (found.length === 0) throw badInput(input.name, `this PDF has no text. If it shows some, it is a scan. ${OCR}.`);
  for (const [fault, numbers] of Object.entries(faults)) {
    if (numbers.length > 0) notices.add(NOTICES[fault as keyof typeof faults], `${input.name}, ${pagesNamed(numbers)}`);
  }
  const blocks = new Blocks(input.name, notices);
  const contents = found.find(({ kind }) => kind === 'contents');
  if (contents) blocks.leaveOut('contents', contents.text);
  for (const { kind, text } of found) if (kind !== 'contents') blocks.add(kind, text);
  progress?.(1);
  return blocks.finish();
}
