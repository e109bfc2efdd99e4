import { UserError } from '../../shared/errors.ts';
import { bySide, SIDES } from '../../shared/model.ts';
import { findSlips } from '../nlp/alignment/slips/findSlips.ts';
import { LineTraits } from '../nlp/alignment/slips/LineTraits.ts';
import type { CorpusReader, CorpusRecord, CorpusWriter } from './format.ts';
import { isBlank, readLinePairs } from './io/lines.ts';
import { PAIRING_HINT, type Notices } from './notices.ts';
import { openSides } from './writing.ts';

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
    const traits = bySide(() => new LineTraits());
    try {
      for await (const lines of readLinePairs(sources!, targets!)) {
        for (const line of lines) for (const side of SIDES) traits[side].add(line[side]);
        yield lines
          .map(({ no, source, target }) => ({ at: sources!.at(no), source, target }))
          .filter((record) => keepsLinePair(record, notices) || keepsGaps);
      }
    } catch (error) {
      if (!(error instanceof UserError) || error.detail !== 'unequal-lines') throw error;
      const [slip] = findSlips(traits);
      const where = slip ? ` They seem to slip out of step at line ${slip.first + 1}.` : '';
      throw new UserError(error.code, error.message + where, PAIRING_HINT, 'needs-pairing');
    }
    for (const { first, last } of findSlips(traits)) {
      const end = last + 1 < traits.source.count ? `line ${last + 1}` : 'the end';
      const message = 'The files seem to slip out of step, so that lines stand beside the wrong translations';
      notices.add(message, `${sources!.at(first + 1)} to ${end}`, 'needs-pairing');
    }
  },
};

/** All that some program takes for the end of a line, which would put its translation out of step. */
const LINE_BREAKS = /[\n\v\f\r\u0085\u2028\u2029]+/g;

export const alignedWriter: CorpusWriter = {
  name: 'text',
  title: 'Two line-aligned files',
  description: 'Plain text for each language, a sentence a line, to give to machine translation. No terms.',
  extensions: [],
  async write(batches, writing) {
    const { notices } = writing;
    const write = await openSides(writing, 'txt');
    for await (const batch of batches) {
      for (const { pair, annotation } of batch) {
        if (annotation.terms.length > 0 || annotation.note || annotation.status === 'rejected')
          notices.add('This format holds only the sentences, without terms, notes or status', `pair ${pair.id}`);
      }
      for (const side of SIDES) {
        const lines = batch.map(({ pair }) => {
          const line = pair[side].replace(LINE_BREAKS, ' ');
          if (line !== pair[side]) notices.add('Line breaks were written as spaces', `pair ${pair.id}, ${side}`);
          return `${line}\n`;
        });
        await write[side](lines.join(''));
      }
    }
  },
};
