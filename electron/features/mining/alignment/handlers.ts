import { setImmediate } from 'node:timers/promises';
import { UserError } from '../../../../shared/errors.ts';
import { bySide } from '../../../../shared/model.ts';
import { Input } from '../../../formats/io/input.ts';
import { readLinePairs } from '../../../formats/io/lines.ts';
import { sinkOf } from '../../../formats/io/output.ts';
import { Notices } from '../../../formats/notices.ts';
import { Aligner } from '../../../nlp/alignment/Aligner.ts';
import { EvenSample } from '../../../nlp/alignment/EvenSample.ts';
import type { StemPair } from '../../../nlp/alignment/model.ts';
import { trainAligner } from '../../../nlp/alignment/train.ts';
import { Language } from '../../../nlp/language/Language.ts';
import { stemsOf } from '../../../nlp/language/tokens.ts';
import type { Handlers } from '../../context.ts';
import { Unmatched } from './Unmatched.ts';

/** About 150,000 pairs of ordinary prose, and 1 GB. A larger corpus is learnt from a sample, and aligned whole. */
const MOST_WORD_PAIRS = 100e6;
const LINES_AT_ONCE = 2000;

export const handlers: Handlers<'mining/alignment'> = {
  async 'alignment.files'({ files, languages, tokenizer, encoding }, { paths, progress, standardOutput }) {
    if (!standardOutput) throw new UserError('usage', 'Files are aligned on the command line.');
    const notices = new Notices();
    const open = (side: 'source' | 'target'): Promise<Input> =>
      Input.open(paths.file(files[side]), { notices, encoding, languages: [languages[side]] });
    const [source, target] = [await open('source'), await open('target')];
    const language = bySide((side) => Language.of(languages[side]));
    async function* read(): AsyncGenerator<StemPair[]> {
      for await (const lines of readLinePairs(source, target)) {
        yield lines.map((line) => bySide((side) => stemsOf(line[side], language[side], tokenizer)));
      }
    }

    const sample = new EvenSample(MOST_WORD_PAIRS);
    for await (const pairs of read()) {
      progress('Reading', source.fraction);
      for (const pair of pairs) sample.offer(pair);
    }
    const aligner = new Aligner(trainAligner(sample.pairs, (done) => progress('Learning the alignment', done)));

    const unmatched = new Unmatched({ source: source.name, target: target.name });
    const write = sinkOf(standardOutput);
    for await (const pairs of sample.isWhole ? [sample.pairs] : read()) {
      for (let first = 0; first < pairs.length; first += LINES_AT_ONCE) {
        await setImmediate();
        progress('Aligning', null);
        const lines = pairs.slice(first, first + LINES_AT_ONCE).map((pair) => {
          const links = aligner.links(pair);
          unmatched.addLine(pair, links);
          return links;
        });
        await write(lines.map((links) => `${links.map(([i, j]) => `${i}-${j}`).join(' ')}\n`).join(''));
      }
    }
    return { notices: [...notices.list(), ...unmatched.notices()] };
  },
};
