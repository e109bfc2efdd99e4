import { buffer } from 'node:stream/consumers';
import type { Block } from '../../../../shared/documents.ts';
import type { Input } from '../../io/input.ts';
import { badInput, type Notices } from '../../notices.ts';

interface Reading {
  notices: Notices;
  language?: string | undefined;
  progress?: ((done: number) => void) | undefined;
}

export async function readPdf(input: Input, reading: Reading): Promise<Block[]> {
  // @ts-expect-error It has no types. Loading it lets PDF.js parse in this thread.
  await import('pdfjs-dist/legacy/build/pdf.worker.mjs');
  const { getDocument } = await import('pdfjs-dist/legacy/build/pdf.mjs');
  const task = getDocument({ data: new Uint8Array(await buffer(input.bytes())), verbosity: 0 });
  const texts: string[] = [];
  try {
    const pdf = await task.promise.catch(() => {
      throw badInput(input.name, 'this PDF is damaged, or needs a password.');
    });
    for (let number = 1; number <= pdf.numPages; number++) {
      let last = Infinity;
      for (const item of (await (await pdf.getPage(number)).getTextContent()).items) {
        if (!('str' in item)) continue;
        if (item.str.trim() !== '') {
          if (Math.abs(last - item.transform[5]) > 1.6 * item.height) texts.push('');
          last = item.transform[5];
        }
        texts.push((texts.pop() ?? '') + item.str + (item.hasEOL ? ' ' : ''));
      }
      reading.progress?.(number / pdf.numPages);
    }
  } finally {
    await task.destroy();
  }
  return texts.flatMap((text) => (text.trim() ? [{ kind: 'paragraph', text: text.replace(/\s+/g, ' ').trim() }] : []));
}
