import { UserError } from '../../../../shared/errors.ts';
import { sinkOf } from '../../../formats/io/output.ts';
import { streamLines } from '../../../formats/io/streamLines.ts';
import { Notices } from '../../../formats/notices.ts';
import type { Handlers } from '../../context.ts';
import { markupWriters } from './core/markupFormats.ts';
import { loadMarker } from './loadMarker.ts';

export const handlers: Handlers<'mt/terms'> = {
  async 'terms.markUp'({ terms: source, forms, format }, context) {
    const { standardInput, standardOutput } = context;
    if (!standardInput || !standardOutput)
      throw new UserError('usage', 'Text is marked up for MT on the command line.');
    const notices = new Notices();
    const { terms, marker } = await loadMarker({ terms: source, forms }, notices, context);
    const markUp = markupWriters[format](terms.languages);
    // A tag inside a hyphenated word would make tokens that the system has never seen.
    const keepsHyphenated = format === 'moses' || format === 'inline';
    const write = sinkOf(standardOutput);
    for await (const lines of streamLines(standardInput)) {
      await write(lines.map(({ text }) => `${markUp(text, marker.mark(text, keepsHyphenated))}\n`).join(''));
    }
    return { notices: [...terms.notices, ...notices.list()] };
  },
};
