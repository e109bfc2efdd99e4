import { leadingSide } from '../../../nlp/phrases/AnalysedPair.ts';
import { passagesOf } from '../../../nlp/phrases/passages.ts';
import { upToDateCorpus } from '../../../project/corpusModel.ts';
import type { Handlers } from '../../context.ts';
import { PhraseTable } from './core/PhraseTable.ts';
import { evenSample } from './evenSample.ts';

export const handlers: Handlers<'mining/glossary/find'> = {
  'termbank.findPairs'(_, context) {
    const { project, progress } = context;
    const { analyser } = upToDateCorpus(context);
    const sample = [
      ...evenSample(() => project.pairs.batches(), progress),
      ...evenSample(() => project.learning.extraBatches(), progress),
    ];
    const table = new PhraseTable(analyser, leadingSide(analyser));
    for (const [n, texts] of sample.entries()) {
      for (const passage of passagesOf(texts, analyser)) {
        progress('Finding term pairs', n / sample.length);
        table.add(passage);
      }
    }
    return { read: sample.length, pairs: table.glossary() };
  },
};
