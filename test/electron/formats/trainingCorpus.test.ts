import { expect, test } from 'vitest';
import { Notices } from '../../../electron/formats/notices.ts';
import { parallelWriter } from '../../../electron/formats/trainingCorpus.ts';

async function written(variants) {
  const forms = (letter) => Array.from({ length: variants }, (_, n) => `${letter}${n}`);
  const entry = { source: 's', target: 't', variants: { source: forms('s'), target: forms('t') } };
  const files = { '.en': '', '.fr': '' };
  const output = { open: async (suffix) => async (text) => void (files[suffix] += text) };
  const notices = new Notices();
  await parallelWriter.write([[entry]], { output, notices, languages: { source: 'en', target: 'fr' } });
  const [sources, targets] = Object.values(files).map((text) => text.trimEnd().split('\n'));
  return { pairs: sources.map((source, n) => `${source} ${targets[n]}`), notices: notices.list() };
}

test('each form is paired with each translation', async () => {
  expect(await written(1)).toEqual({ pairs: ['s t', 's t0', 's0 t', 's0 t0'], notices: [] });
});

test('a huge entry keeps every form, and counts the pairs that it leaves out', async () => {
  const { pairs, notices } = await written(5000);
  expect(pairs).toHaveLength(10_001);
  expect(pairs).toEqual(expect.arrayContaining(['s t', 's t4999', 's4999 t']));
  expect(notices[0].places[0]).toContain('25,000,000 pairs');
});
