import { expect, test } from 'vitest';
import { alongCorpus, calibration, plot, summarise } from '../../../bench/replay/figures.ts';
import { replay } from '../../../bench/replay/simulate.ts';
import { madeUpCorpus, TERMS } from '../../madeUpCorpus.ts';
import { spanOf } from '../../testProject.ts';

test('the simulated annotator marks each term by hand once with look-up, and does less with learnt suggestions', async () => {
  const pairs = madeUpCorpus(40).map(({ texts: [source, target], nouns }) => {
    const mark = (sentence, text) => ({ spans: [spanOf(sentence, text)], text, variants: [] });
    const terms = nouns
      .filter(([noun]) => noun in TERMS)
      .map(([a, b]) => ({ source: mark(source, a), target: mark(target, b) }));
    return { source, target, terms };
  });
  const set = { settings: { languages: { source: 'en', target: 'eo' }, tokenizer: 'unicode' }, pairs };
  const figures = async (offer) => summarise(await replay(set, offer));
  const gold = pairs.flatMap(({ terms }) => terms).length;
  const byLookUp = (3 * Object.keys(TERMS).length) / gold;
  expect(await figures('off')).toMatchObject({ gold, actions: 3, precision: null, recall: 0, sure: 0 });
  expect(await figures('termbank')).toMatchObject({ gold, actions: byLookUp, precision: 1 });
  expect((await figures('normal')).actions).toBeLessThan(byLookUp);
});

test('the figures of a run worked out by hand', () => {
  const offer = (score, isRight) => ({ score, isRight, confident: score > 0.6 });
  const miss = (pointed, isFirstPartner) => ({ pointed, isFirstPartner, sure: true, isChoice: pointed >= 0 });
  const run = [
    // A wrong doubtful suggestion costs nothing, and the rest 1, 1, 2, 2 and 3.
    {
      suggested: [offer(0.3, false), offer(0.3, true)],
      missed: [miss(0, true), miss(2, false), miss(-1, true), miss(-1, false)],
    },
    // Only the wrong one of two likely suggestions costs an action.
    { suggested: [offer(0.9, true), offer(0.9, false)], missed: [] },
    { suggested: [], missed: [] },
  ];
  expect(summarise(run)).toMatchObject({
    gold: 6,
    actions: 10 / 6,
    precision: 0.5,
    recall: 2 / 6,
    confidentPrecision: 0.5,
    reachable: 4 / 6,
    surePrecision: 0.5,
  });
  expect(alongCorpus(run).map(({ y }) => y)).toEqual([9 / 5, 1, null]);
  expect(calibration(run).error).toBeCloseTo(0.3);
  expect(plot([{ name: 'Ours', run }])).not.toMatch(/NaN|undefined|var\(/);
});
