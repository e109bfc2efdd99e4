import { leadingSide } from '../../../nlp/phrases/AnalysedPair.ts';
import { upToDateCorpus } from '../../../project/corpusModel.ts';
import type { Handlers, ReadContext } from '../../context.ts';
import { PhraseTable } from './core/PhraseTable.ts';
import { evenSample } from './evenSample.ts';

export const handlers: Handlers<ReadContext> = {
  'termbank.findPairs'(_, context) {
    const { project, progress } = context;
    const { reader } = upToDateCorpus(context);
    const sample = [
      ...evenSample(() => project.pairs.batches(), progress),
      ...evenSample(() => project.learning.extraBatches(), progress),
    ];
    const table = new PhraseTable(reader, leadingSide(reader));
    for (const [n, texts] of sample.entries()) {
      progress('Finding term pairs', n / sample.length);
      table.add(texts);
    }
    return { read: sample.length, pairs: table.terminology() };
  },
};
