import { UserError } from '../../../shared/errors.ts';
import { readBlocks } from '../../formats/documents/read.ts';
import { Input } from '../../formats/io/input.ts';
import { sinkOf } from '../../formats/io/output.ts';
import { Notices } from '../../formats/notices.ts';
import { Language } from '../../nlp/language/Language.ts';
import { sentencesOf } from '../../nlp/language/sentences/split.ts';
import type { Handlers } from '../context.ts';

const BLOCKS_AT_ONCE = 500;

export const handlers: Handlers<'corpus/split'> = {
  async 'document.split'({ file, language, encoding }, { paths, progress, standardOutput }) {
    if (!standardOutput) throw new UserError('usage', 'Sentences are listed in this way on the command line.');
    const notices = new Notices();
    const input = await Input.open(paths.file(file), { notices, encoding, languages: [language] });
    const blocks = await readBlocks(input, { notices, language, progress: (done) => progress('Reading', done) });
    if (blocks.length === 0) notices.add('A file has no text', input.name);
    const write = sinkOf(standardOutput);
    for (let at = 0; at < blocks.length; at += BLOCKS_AT_ONCE) {
      const sentences = sentencesOf(blocks.slice(at, at + BLOCKS_AT_ONCE), Language.of(language));
      await write(sentences.map(({ text }) => `${text}\n`).join(''));
    }
    return { notices: notices.list() };
  },
};
