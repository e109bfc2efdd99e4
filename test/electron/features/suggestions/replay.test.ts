import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { alongCorpus, calibration, plot, summarise } from '../../../bench/replay/figures.ts';
import { replay } from '../../../bench/replay/simulate.ts';
import { madeUpCorpus, TERMS } from '../../madeUpCorpus.ts';
import { scratchFolder, spanOf } from '../../testProject.ts';

test('the simulated annotator marks each term by hand once with look-up, and less with learnt suggestions', async () => {
  const records = madeUpCorpus(40).map(({ texts: [source, target], nouns }, n) => {
    const mark = (sentence, text) => ({ spans: [spanOf(sentence, text)], text, variants: [] });
    const terms = nouns
      .filter(([noun]) => noun in TERMS)
      .map(([a, b]) => ({ source: mark(source, a), target: mark(target, b) }));
    return { id: `${n}`, source, target, terms };
  });
  const file = join(scratchFolder(), 'gold.jsonl');
  writeFileSync(file, records.map((record) => `${JSON.stringify(record)}\n`).join(''));
  const settings = { languages: { source: 'en', target: 'eo' }, tokenizer: 'unicode' };
  const [off, lookUp, learnt] = (await replay([file], settings, ['off', 'termbank', 'normal'])).map(summarise);
  const gold = records.flatMap(({ terms }) => terms).length;
  expect(off).toMatchObject({ gold, actions: 3, precision: null, recall: 0, partnerRight: 0 });
  expect(lookUp).toMatchObject({ gold, actions: (gold + 2 * Object.keys(TERMS).length) / gold, precision: 1 });
  expect(learnt.gold).toBe(gold);
  expect(learnt.recall).toBeGreaterThan(lookUp.recall);
});

test('the figures of a run worked out by hand', () => {
  const answer = (score, accepted) => ({ score, accepted, confident: score > 0.6 });
  const run = [
    { answered: [answer(0.3, false), answer(0.3, true)], byHand: [{ partner: 'right' }] },
    { answered: [answer(0.9, true), answer(0.9, true)], byHand: [] },
    { answered: [], byHand: [] },
  ];
  expect(summarise(run)).toMatchObject({
    gold: 4,
    actions: 7 / 4,
    precision: 0.75,
    recall: 0.75,
    confidentPrecision: 1,
  });
  expect(alongCorpus(run).map(({ y }) => y)).toEqual([2.5, 1, null]);
  expect(calibration(run).error).toBeCloseTo(0.15);
  expect(plot([{ name: 'Ours', run }])).not.toMatch(/NaN|undefined|var\(/);
});
