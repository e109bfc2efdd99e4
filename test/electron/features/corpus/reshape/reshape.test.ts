import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { quote } from '../../../../../shared/text/spans.ts';
import { openTestProject } from '../../../testProject.ts';
import { PAIRS, reshaping } from './reshaping.ts';

function team(pairs = PAIRS, options = {}) {
  const project = openTestProject(pairs, options);
  return { project, a: reshaping(project.call), b: reshaping(project.as('b').call) };
}

test('a split takes everyone’s marks along, renumbers the later pairs, and is one undo step', async () => {
  const { project, a, b } = team();
  await a.finish(1, ['lien', 'gage'], ['writ', 'bref']);
  await b.finish(1, ['writ', 'bref']);
  await b.finish(4, ['deed', 'acte']);
  const before = [await a.texts(), await a.work(), await b.work()];
  await a.split(1, 'The writ', 'Le bref');
  expect((await a.texts()).slice(0, 2)).toEqual([
    '1a: A lien arose. | Un gage naquit.',
    '1b: The writ came. | Le bref arriva.',
  ]);
  expect(await a.work()).toEqual(['1a done lien=gage', '1b done writ=bref', '2 open', '3 open', '4 open']);
  expect(await b.work()).toEqual(['1a done', '1b done writ=bref', '2 open', '3 open', '4 done deed=acte']);
  expect((await b.open(2)).annotation.terms[0].source.spans).toEqual([[4, 8]]);
  expect((await b.open(5)).counts).toMatchObject({ total: 5, done: 3, open: 2 });
  expect((await a.call('pair.list', { search: 'deed' })).rows).toMatchObject([{ no: 5 }]);
  expect((await a.call('pair.open', { at: { id: '1' } })).pair.id).toBe('1a');
  await project.restart();
  expect(await a.call('history.undo')).toMatchObject({ label: 'Split pair 1', no: 1 });
  expect([await a.texts(), await a.work(), await b.work()]).toEqual(before);
});

test('pairs that are put back as they were get their ids again', async () => {
  const { a } = team();
  const before = await a.texts();
  await a.merge(3);
  await a.split(3, 'The deed', 'L’acte');
  expect(await a.texts()).toEqual(before);
});

test('another annotator goes on where they were, and their undo finds its pair under the new number', async () => {
  const { a, b } = team();
  await b.finish(1, ['lien', 'gage']);
  await b.finish(4, ['deed', 'acte']);
  const shown = await b.open(4);
  await a.split(1, 'The writ', 'Le bref');
  const stale = b.call('pair.edit', { no: 4, revision: shown.revision, edits: [{ type: 'note', note: 'x' }] });
  await expect(stale).rejects.toMatchObject({ code: 'conflict' });
  expect((await b.call('pair.open', { at: 'resume' })).pair).toMatchObject({ no: 5, id: '4' });
  expect(await b.call('history.undo')).toMatchObject({ no: 5 });
  expect((await b.work())[4]).toBe('4 open');
  await expect(b.call('history.undo')).rejects.toThrow('its pair has been split or merged since');
});

test('a merged pair is finished only if both were, keeps both notes, and is no longer rejected', async () => {
  const { a, b } = team();
  await a.finish(2, ['court', 'cour']);
  await a.finish(3, ['Bail', 'caution']);
  await b.edit(2, { type: 'note', note: 'Too long' }, { type: 'status', status: 'done' });
  await b.edit(3, { type: 'note', note: 'Too short' }, { type: 'status', status: 'rejected', reason: 'Garbled' });
  expect(await a.move(3, { type: 'merge', to: 'previous' })).toEqual({ no: 2 });
  expect((await a.work())[1]).toBe('2a done court=cour Bail=caution');
  expect((await b.open(2)).annotation).toEqual({
    status: 'open',
    terms: [],
    decisions: [],
    note: 'Too long\nToo short',
  });
});

test('a sentence is passed with its marks, and a pair that gains unread text is open again', async () => {
  const { a } = team();
  await a.finish(2, ['court', 'cour']);
  await a.edit(3, { type: 'mark', place: await a.place(3, 'fee', null) });
  await a.move(3, { type: 'pass', to: 'previous', side: 'source' });
  expect((await a.texts()).slice(1, 3)).toEqual([
    '2a: The court sat. The fee stays. | La cour siégea. Les frais restent.',
    '3a: Bail was set. | La caution fut fixée.',
  ]);
  expect((await a.work()).slice(1, 3)).toEqual(['2a open court=cour fee=∅', '3a open']);
  await expect(a.move(3, { type: 'pass', to: 'next', side: 'target' })).rejects.toThrow('no sentence to spare');
});

test('Chinese sentences are joined without a space, and offsets count code points', async () => {
  const pairs = [
    ['𠮷田到了。', 'Yoshida came.'],
    ['法院开庭。', 'The court sat.'],
  ];
  const { a } = team(pairs, { languages: ['zh', 'en'] });
  await a.finish(2, ['法院', 'court']);
  await a.merge(1);
  const { pair, annotation } = await a.open(1);
  expect(pair).toMatchObject({ source: '𠮷田到了。法院开庭。', target: 'Yoshida came. The court sat.' });
  expect(annotation.terms).toMatchObject([{ source: { spans: [[5, 7]] }, target: { spans: [[18, 23]] } }]);
});

test('a cut through a mark is refused, without naming another annotator’s words', async () => {
  const { a, b } = team();
  await b.finish(1, ['writ came', 'bref']);
  await expect(b.split(1, 'came', 'arriva')).rejects.toThrow('the term “writ came”');
  await expect(a.split(1, 'came', 'arriva')).rejects.toThrow(/^(?!.*writ).*another annotator/);
  await expect(a.split(1, 'A lien', 'Le bref')).rejects.toThrow('needs words on both sides');
  expect(await a.texts()).toHaveLength(4);
});

test('parting a term from its translation needs agreement, and keeps both sides', async () => {
  const { a, b } = team();
  await b.finish(1, ['lien', 'bref']);
  const { warning } = await a.split(1, 'The writ', 'Le bref');
  expect(warning).toContain('1 marked term');
  expect(await a.texts()).toHaveLength(4);
  await a.split(1, 'The writ', 'Le bref', warning);
  expect((await b.work()).slice(0, 2)).toEqual(['1a open lien=∅?', '1b open ∅=bref?']);
});

test('a ruling moves with its words, and still holds', async () => {
  const { a, b } = team();
  await a.finish(1, ['lien', 'gage'], ['writ', 'bref']);
  await b.finish(1, ['lien', 'gage']);
  const { view } = await a.call('gold.open', { filter: { show: 'open' } });
  const take = { type: 'take', key: view.question.key, places: [await a.place(1, 'writ', 'bref')] };
  await a.call('gold.rule', { orders: [{ no: 1, action: take }] });
  await a.correct(1, (text) => `Then ${text}`);
  await a.split(1, 'The writ', 'Le bref');
  const ruled = await a.call('gold.open', { filter: { show: 'ruled' } });
  expect(ruled.summary).toMatchObject({ sentences: 2, terms: 2 });
  expect(ruled.view).toMatchObject({ pair: { id: '1b' }, question: { state: 'ruled', scope: [{ source: [[4, 8]] }] } });
  expect((await a.open(1)).pair.original).toEqual({ source: 'A lien arose.', target: 'Un gage naquit.' });
  expect((await a.open(2)).pair.original).toBeUndefined();
});

test('machine translations are joined with their judgements, and are given up only with agreement', async () => {
  const { project, a } = team();
  await a.finish(3, ['Bail', 'caution']);
  await a.finish(4, ['deed', 'acte']);
  const file = join(project.folder, 'mt.txt');
  writeFileSync(file, 'Un.\nDeux.\nLe gage est fixé.\nLe titre est nul.\n');
  await a.call('evaluation.add', { files: [file], into: 'target' });
  const { subject } = (await a.call('judgement.open')).view;
  await a.call('judgement.set', { subject, class: 'ILS' });
  const stored = (sql) => {
    const database = new Database(project.path, { readonly: true });
    const rows = database.prepare(sql).raw().all();
    database.close();
    return rows;
  };
  await a.merge(3);
  const joined = [
    [1, 'Un.'],
    [2, 'Deux.'],
    [3, 'Le gage est fixé. Le titre est nul.'],
  ];
  expect(stored('SELECT pair, text FROM outputs')).toEqual(joined);
  expect(stored(`SELECT pair, output, body ->> '$[0].class' FROM judgements`)).toEqual([[...joined[2], 'ILS']]);
  const { warning } = await a.split(3, 'The deed', 'L’acte');
  expect(warning).toContain('Machine translations');
  await a.split(3, 'The deed', 'L’acte', warning);
  expect(stored('SELECT pair, text FROM outputs')).toEqual(joined.slice(0, 2));
  await a.call('history.undo');
  expect(stored('SELECT pair, text FROM outputs')).toEqual(joined);
  expect(stored('SELECT count(*) FROM judgements')).toEqual([[1]]);
});

test('a neighbour that has changed, or is in another document, is not merged', async () => {
  const { project, a, b } = team();
  const { pair, neighbours } = await a.call('pair.surroundings', { no: 1 });
  await b.correct(2, (text) => `${text}!`);
  const merging = a.call('pair.reshape', {
    no: 1,
    seen: [pair, neighbours.next.pair],
    move: { type: 'merge', to: 'next' },
  });
  await expect(merging).rejects.toMatchObject({ code: 'conflict' });
  const file = join(project.folder, 'more.jsonl');
  writeFileSync(file, '{"source":"A new text.","target":"Un autre texte.","document":"annex"}\n');
  await a.call('corpus.import', { files: [file] });
  await expect(a.merge(4)).rejects.toThrow('no neighbour on that side in its document');
});

test('one pair can be split until the index has no room beside it, and every word is still found in order', async () => {
  const sentences = Array.from({ length: 40 }, (_, n) => `Clause${n} holds.`);
  const { a } = team([[sentences.join(' '), sentences.join(' ')], ...PAIRS, ['It holds.', 'Il tient.']]);
  for (let n = 39; n > 0; n--) await a.split(1, `Clause${n} `, `Clause${n} `);
  const { rows } = await a.call('pair.concordance', { side: 'source', text: 'holds' });
  expect(rows.map(({ pair }) => [pair.no, pair.source])).toEqual([
    ...sentences.map((text, n) => [n + 1, text]),
    [45, 'It holds.'],
  ]);
  expect(new Set(rows.map(({ pair }) => pair.id)).size).toBe(41);
});

test('any run of moves keeps all the text in order and every mark on its word, and undo restores all', async () => {
  const moves = fc.array(
    fc.record({
      type: fc.constantFrom('split', 'merge', 'pass', 'pass'),
      to: fc.constantFrom('previous', 'next'),
      side: fc.constantFrom('source', 'target'),
      sizes: fc.record({ source: fc.nat(25), target: fc.nat(25) }),
      pair: fc.nat(9),
    }),
    { minLength: 8, maxLength: 12 },
  );
  const { a, b } = team();
  await a.finish(1, ['lien', 'gage'], ['writ', 'bref']);
  await b.finish(2, ['court', 'cour'], [null, 'frais']);
  await b.finish(3, ['Bail', 'caution']);
  const state = async () => [await a.texts(), await a.work(), await b.work()];
  const start = await state();
  let made = 0;
  await fc.assert(
    fc.asyncProperty(moves, async (list) => {
      let steps = 0;
      for (const { pair, ...move } of list) {
        const no = 1 + (pair % (await a.texts()).length);
        const result = await a.move(no, move).catch((error) => void expect(error.code).toBe('bad-input'));
        if (result?.warning) await a.move(no, move, result.warning);
        if (result) steps++;
      }
      const { rows } = await a.call('pair.list');
      for (const [n, side] of ['source', 'target'].entries()) {
        const letters = (texts) => texts.join('').replaceAll(' ', '');
        expect(letters(rows.map((row) => row[side]))).toBe(letters(PAIRS.map((texts) => texts[n])));
        const views = await Promise.all([a, b].flatMap((who) => rows.map(({ no }) => who.open(no))));
        const words = views.flatMap(({ pair, annotation }) =>
          annotation.terms.flatMap((term) => (term[side] ? quote(pair[side], term[side].spans) : [])),
        );
        expect(words.toSorted().join()).toBe(['Bail,court,lien,writ', 'bref,caution,cour,frais,gage'][n]);
      }
      made += steps;
      for (; steps > 0; steps--) await a.call('history.undo');
      expect(await state()).toEqual(start);
    }),
    { seed: 1, numRuns: 15 },
  );
  expect(made).toBeGreaterThan(40);
});
