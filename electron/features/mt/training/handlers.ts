import { UserError } from '../../../../shared/errors.ts';
import { bySide } from '../../../../shared/model.ts';
import { sinkOf, type Sink } from '../../../formats/io/output.ts';
import { inSmallHeap } from '../../../formats/io/smallHeap.ts';
import { streamLines } from '../../../formats/io/streamLines.ts';
import { badInput } from '../../../formats/notices.ts';
import { Language } from '../../../nlp/language/Language.ts';
import type { Handlers } from '../../context.ts';
import { wordingsOf } from '../terms/core/termPairs.ts';
import { loadTerms } from '../terms/loadTerms.ts';
import { adapterFor, type Adapter, type AdaptedLine } from './core/adapters.ts';
import { MalformedLine } from './core/phraseTable.ts';
import { unpacked, writeFile } from './packedStreams.ts';

const INPUT = 'standard input';

function adaptLine(adapt: Adapter, text: string, no: number): AdaptedLine {
  try {
    return adapt(text);
  } catch (error) {
    throw error instanceof MalformedLine ? badInput(`${INPUT}, line ${no}`, error.message) : error;
  }
}

export const handlers: Handlers<'mt/training'> = {
  async 'training.adapt'(request, context) {
    const { paths, progress, standardInput, standardOutput } = context;
    if (!standardInput || !standardOutput) throw new UserError('usage', 'MT data is adapted on the command line.');
    if (request.side && request.as.startsWith('phrase-'))
      throw new UserError(
        'usage',
        '--side is for a monolingual corpus. For a table the other way round, use --reverse.',
      );
    if (request.rest && request.as === 'phrase-feature')
      throw new UserError('usage', 'phrase-feature leaves no lines out, so there is nothing for --rest.');
    const [out, rest] = [request.out, request.rest].map((path) => path && paths.file(path));

    const { pairs, languages, notices } = await loadTerms(request.terms, context);
    const collection = {
      entries: pairs.map((pair) => bySide((side) => wordingsOf(pair, side))),
      languages: bySide((side) => Language.of(languages[side])),
    };
    const adapt = adapterFor(request.as, collection, request.side ?? 'target');

    const counts = { lines: 0, hits: 0 };
    const run = async (write: Sink, writeRest?: Sink): Promise<void> => {
      const batches = streamLines(unpacked(standardInput, INPUT), INPUT, { verbatim: true });
      for await (const lines of inSmallHeap(batches)) {
        progress('Adapting', null);
        let [kept, left] = ['', ''];
        for (const { no, text } of lines) {
          const adapted = adaptLine(adapt, text, no);
          if (adapted.kept) kept += adapted.line;
          else left += adapted.line;
          if (adapted.hit) counts.hits++;
        }
        counts.lines += lines.length;
        if (kept) await write(kept);
        if (left) await writeRest?.(left);
      }
    };
    const withRest = (write: Sink): Promise<void> => (rest ? writeFile(rest, (sink) => run(write, sink)) : run(write));
    await (out ? writeFile(out, withRest) : withRest(sinkOf(standardOutput)));
    return { ...counts, notices };
  },
};
