import type { Sided } from '../../../shared/model.ts';
import type { Handlers, ReadContext } from '../../engine/context.ts';
import { leadingSide } from '../../learning/core/features.ts';
import { upToDateCorpus } from '../../learning/corpusModel.ts';
import { PhraseTable } from './core/PhraseTable.ts';

/** Of the corpus, and again of the extra text, in characters of both sides. Past it, an even sample is read. */
const MOST_TEXT = 2_500_000;
/** A longer "sentence" is a paragraph: slow to align, and aligned badly. */
const LONGEST_PAIR = 3000;
const LABEL = 'Finding term pairs';

const sizeOf = ({ source, target }: Sided<string>): number => source.length + target.length;

export function evenSample(
  batches: () => Iterable<Sided<string>[]>,
  progress: ReadContext['progress'],
): Sided<string>[] {
  function* usable(): Generator<Sided<string>> {
    for (const batch of batches()) {
      progress(LABEL, null);
      yield* batch.filter((texts) => sizeOf(texts) <= LONGEST_PAIR);
    }
  }
  const share = Math.min(1, MOST_TEXT / usable().reduce((sum, texts) => sum + sizeOf(texts), 0));
  return usable()
    .filter((_, n) => Math.floor((n + 1) * share) > Math.floor(n * share))
    .toArray();
}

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
      progress(LABEL, n / sample.length);
      table.add(texts);
    }
    return { read: sample.length, pairs: table.terminology() };
  },
};
