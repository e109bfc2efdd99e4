import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { choicesAt } from '../../../../shared/choices.ts';
import { madeUpCorpus } from '../../madeUpCorpus.ts';
import { openTestProject, scratchFolder, spanOf } from '../../testProject.ts';

const FIRST = ['The tribunal saw the money in the house .', 'pishu gofa tamu ekto .'];
const TEXTS = madeUpCorpus(60).map(({ texts }) => texts);
async function open(options = {}) {
  const app = openTestProject([FIRST, ...TEXTS], { languages: ['en', 'eo'], ...options });
  await app.call('learning.update');
  return app;
}
const pointed = (view, side, word) =>
  choicesAt(view, side, view.pair[side].indexOf(word)).map(
    ({ source, target }) => `${view.pair.source.slice(...source)}=${view.pair.target.slice(...target)}`,
  );

describe('choices', () => {
  test('every word of either side has some, in a finished pair too', async () => {
    const app = await open();
    await app.finish(1);
    const view = await app.open(1);
    expect([pointed(view, 'source', 'money')[0], pointed(view, 'target', 'gofa')[0]]).toEqual([
      'money=gofa',
      'money=gofa',
    ]);
    for (const side of ['source', 'target']) {
      for (const { index } of view.pair[side].matchAll(/\w+/g)) expect(choicesAt(view, side, index)).toHaveLength(3);
    }
  });

  test('a wording that was rejected elsewhere is neither a choice nor a partner', async () => {
    const app = await open();
    const no = 2 + TEXTS.findIndex(([source]) => source.includes('money'));
    await app.edit(no, { type: 'decide-pair', place: app.place(no, 'money', 'gofa'), verdict: 'reject' });
    expect(pointed(await app.open(1), 'source', 'money')).not.toContain('money=gofa');
    const { partners } = await app.call('pair.partners', { no: 1, side: 'source', spans: [spanOf(FIRST[0], 'money')] });
    expect(partners).not.toContainEqual(spanOf(FIRST[1], 'gofa'));
  });

  test('with the termbank only they are its matches, and with no help there are none', async () => {
    const app = await open({ glossary: [['house', 'tamu']] });
    await app.call('assistance.set', { offer: 'termbank', order: 'corpus' });
    expect((await app.open(1)).choices).toMatchObject([{ source: [34, 39], target: [11, 15] }]);
    await app.call('assistance.set', { offer: 'off', order: 'corpus' });
    expect((await app.open(1)).choices).toEqual([]);
  });

  test('a name that is seen once finds its romanisation, though the dictionary joins it to the next word', async () => {
    const pairs = [['李明天走了。', 'Then Li Ming went away.'], ...Array(30).fill(['他走了。', 'He went away.'])];
    const app = openTestProject(pairs, { languages: ['zh', 'en'] });
    await app.call('learning.update');
    const { partners } = await app.call('pair.partners', { no: 1, side: 'target', spans: [[5, 12]] });
    expect(partners).toContainEqual([0, 2]);
  });
});

test('a partner is sure where the corpus shows it, and not where it has been taken', async () => {
  const app = await open();
  const partners = (word) => app.call('pair.partners', { no: 1, side: 'source', spans: [spanOf(FIRST[0], word)] });
  expect(await partners('money')).toMatchObject({ partners: expect.arrayContaining([[6, 10]]), sure: true });
  expect((await partners('The')).sure).toBe(false);
  await app.edit(1, { type: 'mark', place: app.place(1, 'house', 'gofa') });
  expect((await partners('money')).sure).toBe(false);
});

describe('the next pair', () => {
  test('is prepared as it would be opened, and the pair in view stays in view', async () => {
    const app = openTestProject([FIRST, ...TEXTS], { languages: ['en', 'eo'] });
    expect((await app.open(1)).suggestions).toEqual([]);
    await app.call('learning.update');
    const prepared = await app.call('pair.prepare', { after: 1 });
    expect((await app.call('pair.open', { at: 'resume' })).suggestions).toEqual([]);
    expect(prepared).toEqual(await app.open(2));
  });

  test('is not prepared if it is a whole document', async () => {
    const app = openTestProject([FIRST, FIRST.map((text) => `${text} `.repeat(200))]);
    expect(await app.call('pair.prepare', { after: 1 })).toBeNull();
  });

  test('is a skipped one when no other is open, and null when there is no other', async () => {
    const app = openTestProject(TEXTS.slice(0, 2));
    await app.edit(2, { type: 'status', status: 'skipped' });
    expect((await app.call('pair.prepare', { after: 1 })).pair.no).toBe(2);
    await app.finish(2);
    expect(await app.call('pair.prepare', { after: 1 })).toBeNull();
  });
});

describe('a file of places', () => {
  function at(app, ...lines) {
    const file = join(scratchFolder(), 'places.jsonl');
    writeFileSync(file, lines.map((line) => `${typeof line === 'string' ? line : JSON.stringify(line)}\n`).join(''));
    return app.call('suggestions.at', { file });
  }

  test('gets the screen’s choices less its suggestions, line by line', async () => {
    const app = await open({ glossary: [['house', 'tamu']] });
    const view = await app.open(1);
    const lines = [
      { id: '2', side: 'target', offset: 0 },
      { id: 1, side: 'source', offset: 34 },
      { id: '1', side: 'target', spans: [[11, 15]] },
    ];
    const { pairs } = await at(app, ...lines);
    const [, byPointing, bySelecting] = pairs.map(({ terms }) =>
      terms.map(({ source, target }) => `${source.text}=${target.text}`),
    );
    expect(pairs.map(({ id }) => id)).toEqual(['2', '1', '1']);
    expect(['house=tamu', ...byPointing]).toEqual(pointed(view, 'source', 'house'));
    expect(bySelecting).toContain('the house=tamu');
    expect(bySelecting).not.toContain('house=tamu');
  });

  test.for([
    ['{"id":"1",', /not valid JSON/],
    [{ id: '99', side: 'source', offset: 0 }, /no sentence pair has the id “99”/],
    [{ id: '1', side: 'left', offset: 0 }, /"side" is wrong/],
    [{ id: '1', side: 'source' }, /give "offset"/],
    [{ id: '1', side: 'source', offset: 0, spans: [[0, 3]] }, /not both/],
    [{ id: '1', side: 'source', offset: -1 }, /count from 0/],
    [{ id: '1', side: 'target', offset: 22 }, /offset 22 is beyond the target text of pair 1, which has 22 characters/],
    [{ id: '1', side: 'target', spans: [[20, 23]] }, /span \[20, 23\] reaches beyond/],
    [{ id: '1', side: 'target', spans: [[4, 4]] }, /does not end after its start/],
  ])('is refused with the line and the cause: %j', async ([line, cause]) => {
    const failure = await at(openTestProject([FIRST]), { id: '1', side: 'source', offset: 0 }, line).catch(
      (error) => error,
    );
    expect(failure).toMatchObject({ code: 'bad-input', message: expect.stringMatching(/^places\.jsonl, line 2: /) });
    expect(failure.message).toMatch(cause);
  });
});
