import type { Sided } from '../../../../shared/model.ts';
import type { ReadContext } from '../../context.ts';

/** The size of a sample, in characters of both sides. The corpus and the extra text are sampled separately. */
const MOST_TEXT = 2_500_000;
/** A longer "sentence" is a paragraph: slow to align, and aligned badly. */
const LONGEST_PAIR = 3000;

const sizeOf = ({ source, target }: Sided<string>): number => source.length + target.length;

export function evenSample(
  batches: () => Iterable<Sided<string>[]>,
  progress: ReadContext['progress'],
): Sided<string>[] {
  function* usable(): Generator<Sided<string>> {
    for (const batch of batches()) {
      progress('Finding term pairs', null);
      yield* batch.filter((texts) => sizeOf(texts) <= LONGEST_PAIR);
    }
  }
  const share = Math.min(1, MOST_TEXT / usable().reduce((sum, texts) => sum + sizeOf(texts), 0));
  return usable()
    .filter((_, n) => Math.floor((n + 1) * share) > Math.floor(n * share))
    .toArray();
}
