import type { CorpusReader, CorpusRecord } from './format.ts';
import { isBlank, readLinePairs } from './io/lines.ts';
import type { Notices } from './notices.ts';

/** A pair with one empty side stays, so that the annotator sees the gap and can reject it. */
export function keepsLinePair({ at, source, target }: CorpusRecord, notices: Notices): boolean {
  const blanks = Number(isBlank(source)) + Number(isBlank(target));
  if (blanks === 2) notices.add('Lines that are empty in both files were left out', at);
  if (blanks === 1) notices.add('Pairs with one empty side were kept. Check that the files are in step there', at);
  return blanks < 2;
}

export const alignedReader: CorpusReader = {
  name: 'text',
  title: 'Two line-aligned files',
  description: 'One sentence a line. Each line of the second file translates the same line of the first.',
  extensions: ['txt'],
  files: 2,
  recognises: (inputs) => inputs.every((input) => input.kind === 'text'),
  async *read([sources, targets], { notices, keepsGaps }) {
    for await (const lines of readLinePairs(sources!, targets!)) {
      yield lines
        .map(({ no, source, target }) => ({ at: sources!.at(no), source, target }))
        .filter((record) => keepsLinePair(record, notices) || keepsGaps);
    }
  },
};
