import type { Sided } from '../../../../shared/model.ts';
import type { ReadContext } from '../../context.ts';

/** The size of a sample, in characters of both sides. The corpus and the extra text are sampled separately. */
const MOST_TEXT = 2_500_000;

const sizeOf = ({ source, target }: Sided<string>): number => source.length + target.length;

export function evenSample(
  batches: () => Iterable<Sided<string>[]>,
  progress: ReadContext['progress'],
): Sided<string>[] {
  function* all(): Generator<Sided<string>> {
    for (const batch of batches()) {
      progress('Finding term pairs', null);
      yield* batch;
    }
  }
  const share = Math.min(1, MOST_TEXT / all().reduce((sum, texts) => sum + sizeOf(texts), 0));
  const sample = all()
    .filter((_, n) => Math.floor((n + 1) * share) > Math.floor(n * share))
    .toArray();
  // Each pair may be larger than the whole sample.
  return sample.length > 0 ? sample : all().take(1).toArray();
}
