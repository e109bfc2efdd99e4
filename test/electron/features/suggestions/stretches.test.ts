import { describe, expect, test } from 'vitest';
import { placeOf } from '../../../../shared/text/spans.ts';
import { madeUpCorpus } from '../../madeUpCorpus.ts';
import { openTestProject } from '../../testProject.ts';

const PAIR = ['The oral testimony ended .', 'buxa atesto finis .'];
const [LONG, SHORT] = [
  ['oral testimony', 'buxa atesto'],
  ['testimony', 'atesto'],
];
const written = ({ suggestions }) =>
  suggestions.map(({ source }) => source.text).filter((text) => /oral|testimony/.test(text));

describe.for(['normal', 'termbank'])('with suggestions set to %s', (offer) => {
  async function open(glossary) {
    const pairs = [...Array(8).fill(PAIR), ...madeUpCorpus(40).map(({ texts }) => texts)];
    const app = openTestProject(pairs, { languages: ['en', 'eo'], glossary });
    await app.call('assistance.set', { offer, order: 'corpus' });
    await app.call('learning.update');
    return app;
  }

  test('a stretch of text gets one suggestion, and answering it brings no other', async () => {
    const app = await open([LONG, SHORT]);
    for (const [n, verdict] of ['skip', 'accept', 'reject'].entries()) {
      const view = await app.open(n + 1);
      expect(written(view)).toHaveLength(1);
      const place = placeOf(view.suggestions.find(({ source }) => source.text === written(view)[0]));
      expect(written(await app.edit(n + 1, { type: 'decide-pair', place, verdict }))).toEqual([]);
    }
  });

  test('marking a term withdraws its fragment at once', async () => {
    const app = await open([SHORT]);
    expect(written(await app.open(1))).toEqual(['testimony']);
    expect(written(await app.edit(1, { type: 'mark', place: app.place(1, ...LONG) }))).toEqual([]);
  });

  test('an annotator who marks nested terms is offered them, and no other is', async () => {
    const app = await open([LONG, SHORT]);
    for (let no = 1; no <= 4; no++) await app.finish(no, LONG, SHORT);
    await app.call('learning.update');
    expect(written(await app.open(8))).toEqual(['oral testimony', 'testimony']);
    expect(written(await app.as('b').open(8))).toHaveLength(1);
  });
});
