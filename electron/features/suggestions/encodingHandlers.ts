// The language model's part in suggestions. It runs in a thread of its own, and leaves its vectors in the cache.
import type { Pair } from '../../../shared/model.ts';
import { PAIRS_FOR_TRUST } from '../../nlp/encoder/trust.ts';
import { ProjectCache } from '../../project/ProjectCache.ts';
import type { Handlers, ReadContext } from '../context.ts';
import type { Encoder } from '../Encoder.ts';
import { ENCODING, encoderFor } from '../languageModel.ts';
import { TrustSample } from '../TrustSample.ts';
import { pairsToLearnFrom, textsOf } from './encodedPairs.ts';

/** Below this, suggestions were no better with the model than without. Measured with one side of a gold set in a cipher. */
const LEAST_TRUST = 0.3;
const PAIRS_AHEAD = 10;
/** In characters. A call does little, so that a pair that the annotator jumps to has not long to wait. */
const AT_ONCE = 2000;
/** A project with no more pairs and characters than this is read whole, bit by bit, in well under a minute. */
const SMALL = { pairs: 1000, characters: 400_000 };

const trusts = new ProjectCache<Promise<number>>({ outlastsLayout: true });
const sweeps = new ProjectCache<{ next: number; characters: number }>();

function measureTrust({ project: { pairs }, progress }: ReadContext, encoder: Encoder): Promise<number> {
  const sample = new TrustSample();
  const count = Math.min(PAIRS_FOR_TRUST, pairs.count());
  for (let n = 0; n < count; n++) sample.offer(pairs.get(1 + Math.floor((n * pairs.count()) / count)));
  return sample.measure(encoder, progress);
}

/** The pairs that the annotator may open next, the likeliest first. */
function* pairsAhead({ project, annotator }: ReadContext, no: number, encoder: Encoder): Generator<Pair> {
  const count = project.pairs.count();
  const open = project.statuses.next(annotator, 'open', no, PAIRS_AHEAD);
  for (const one of new Set([open[0], no + 1, no - 1, ...open])) if (one && one <= count) yield project.pairs.get(one);
  if (count > SMALL.pairs) return;
  const sweep = sweeps.get(project, { stamp: encoder.label }, () => ({ next: 1, characters: 0 }));
  while (sweep.next <= count && sweep.characters < SMALL.characters) {
    const pair = project.pairs.get(sweep.next++);
    sweep.characters += pair.source.length + pair.target.length;
    yield pair;
  }
}

export const handlers: Handlers<'suggestions/encoding'> = {
  async 'learning.measure'(_, context) {
    const { project, annotator, progress } = context;
    const encoder = await encoderFor(context);
    if (!encoder) return null;
    const stamp = `${encoder.label} ${project.pairs.count()}`;
    const isTrusted = (await trusts.get(project, { stamp }, () => measureTrust(context, encoder))) >= LEAST_TRUST;
    if (isTrusted) {
      const inView = project.pairs.get(project.annotators.position(annotator) ?? 1);
      const texts = textsOf([inView, ...pairsToLearnFrom(context)]).filter((text) => !encoder.hasWords(text));
      await encoder.words(texts, { step: (done) => progress(ENCODING, done) });
    }
    return { label: encoder.label, isTrusted };
  },

  async 'learning.encode'({ numbers }, context) {
    const encoder = await encoderFor(context);
    const isMissing = (text: string): boolean => encoder?.hasWords(text) === false;
    const texts = textsOf(numbers.map((no) => context.project.pairs.get(no))).filter(isMissing);
    let characters = texts.length > 0 ? AT_ONCE : 0;
    for (const pair of encoder && characters === 0 ? pairsAhead(context, numbers[0]!, encoder) : []) {
      const missing = textsOf([pair]).filter(isMissing);
      texts.push(...missing);
      if ((characters += missing.join('').length) >= AT_ONCE) break;
    }
    await encoder?.words(texts, { step: (done) => context.progress(ENCODING, done) });
    // Where the cache cannot be written, asking again would never end.
    return { more: characters >= AT_ONCE && !texts.some(isMissing) };
  },
};
