import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { placeOf } from '../../../../shared/text/spans.ts';
import { openTestProject, wording } from '../../testProject.ts';

const LIEN = ['a lien and a writ', 'un gage et un bref'];
const COURT = ['the high court fee', 'les frais de haute cour'];

function openBench(pairs, options = {}) {
  const app = openTestProject(pairs, options);
  const [a, b] = [app.as('a'), app.as('b')];
  const open = (show = 'open', rest = {}) => a.call('gold.open', { filter: { show }, ...rest });
  const rule = ({ pair, revision }, action) => a.call('gold.rule', { orders: [{ no: pair.no, revision, action }] });
  const records = async (who, gold) => {
    const out = join(app.folder, 'out.jsonl');
    await who.call('corpus.export', { format: 'jsonl', out, gold });
    return readFileSync(out, 'utf8')
      .split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  };
  return {
    app,
    a,
    b,
    open,
    rule,
    records,
    counts: async () => (await open()).summary.counts,
    gold: async () => (await records(a, {})).map(({ id, terms }) => `${id}: ${terms.map(wording).join(', ')}`),
    /** Takes a version of the first question shown, or none. */
    async take(version, show = 'open') {
      const { view } = await open(show);
      const action = {
        type: 'take',
        key: view.question.key,
        places: view.question.versions[version]?.terms.map(placeOf) ?? [],
      };
      await rule(view, action);
      return { no: view.pair.no, action };
    },
    async reimport(annotator, ...terms) {
      const file = join(app.folder, 'in.jsonl');
      const record = {
        id: '1',
        source: pairs[0][0],
        target: pairs[0][1],
        terms: terms.map(([source, target]) => ({ source, target })),
      };
      writeFileSync(file, JSON.stringify(record));
      await a.call('corpus.import', { files: [file], annotator });
    },
  };
}

test('turning down a disputed term keeps the undisputed one, and nobody’s work or agreement changes', async () => {
  const { a, b, take, gold, records } = openBench([['the loan and its rate', 'le prêt et son taux']]);
  await a.finish(1, ['loan', 'prêt'], ['rate', 'taux']);
  await b.finish(1, ['loan', 'prêt']);
  await a.call('gold.setRule', { quorum: 'union', singles: false });
  const untouched = async () => [await records(a), await records(b), await a.call('agreement.report')];
  const before = await untouched();
  expect(await gold()).toEqual(['1: loan=prêt, rate=taux']);
  await take(null);
  expect(await gold()).toEqual(['1: loan=prêt']);
  expect(await untouched()).toEqual(before);
});

test('an annotator who has finished nothing does not empty the gold set', async () => {
  const { a, gold } = openBench([LIEN, COURT]);
  await a.finish(1, ['writ', 'bref'], ['lien', 'gage']);
  expect(await gold()).toEqual(['1: writ=bref, lien=gage']);
});

test('a ruling is undone and redone, also after a restart, and the background thread follows', async () => {
  const { app, a, b, take, gold, counts } = openBench([LIEN], { threads: true });
  await a.finish(1, ['writ', 'bref']);
  await b.finish(1);
  await take(0);
  expect(await counts()).toMatchObject({ open: 0, ruled: 1 });
  await app.restart();
  expect(await gold()).toEqual(['1: writ=bref']);
  expect(await counts()).toMatchObject({ open: 0, ruled: 1 });
  expect(await a.call('history.undo')).toMatchObject({ label: 'Rule on a difference in pair 1', no: 1 });
  expect(await counts()).toMatchObject({ open: 1, ruled: 0 });
  await a.call('history.redo');
  expect(await gold()).toEqual(['1: writ=bref']);
});

test('a ruling survives a re-import, and is set aside while its versions differ', async () => {
  const { a, take, gold, counts, open, reimport } = openBench([COURT]);
  await a.finish(1, ['high court', 'haute cour']);
  await reimport('b', ['court', 'cour']);
  await take(0);
  await reimport('b', ['court', 'cour'], ['fee', 'frais']);
  expect(await counts()).toMatchObject({ open: 1, ruled: 1, flagged: 0 });

  await reimport('b', ['court', 'haute cour']);
  expect(await counts()).toMatchObject({ open: 0, ruled: 0, flagged: 1 });
  expect((await open('flagged')).view.taken.map(wording)).toEqual(['high court=haute cour']);
  expect(await gold()).toEqual(['1: ']);
  await take(0, 'flagged');
  expect(await counts()).toMatchObject({ ruled: 1, flagged: 0 });
  expect(await gold()).toEqual(['1: high court=haute cour']);
});

test('a ruling whose difference has vanished is flagged, and can be kept or withdrawn', async () => {
  const { a, take, gold, counts, open, rule, reimport } = openBench([LIEN]);
  await a.finish(1, ['writ', 'bref']);
  await reimport('b');
  await take(null);
  await reimport('b', ['writ', 'bref']);
  expect((await open('flagged')).view.question.kind).toBe('vanished');
  expect(await gold()).toEqual(['1: writ=bref']);
  await take(null, 'flagged');
  expect(await gold()).toEqual(['1: ']);
  const { view } = await open('ruled');
  await rule(view, { type: 'withdraw', key: view.question.key });
  expect(await counts()).toEqual({ open: 0, flagged: 0, ruled: 0, variants: 0 });
});

test('an edited ruling and its variants follow a corrected typo, and are flagged when their words go', async () => {
  const { a, b, open, rule, records, counts } = openBench([['teh hihg court fee', 'les frais de haute cour']]);
  await a.finish(1, ['court', 'haute cour', 'tribunal', 'juge']);
  await b.finish(1);
  const place = a.place(1, 'hihg court', 'haute cour');
  const { view } = await open();
  await rule(view, { type: 'take', key: view.question.key, places: [place] });
  await rule({ pair: view.pair }, { type: 'variant', place, side: 'target', variant: 'juge', keep: false });
  const correct = async (source) =>
    a.call('pair.correct', {
      no: 1,
      revision: (await a.open(1)).revision,
      texts: { source, target: view.pair.target },
    });
  await correct('Now the high court fee');
  expect((await records(a, {}))[0].terms).toMatchObject([
    { source: { spans: [[8, 18]], text: 'high court' }, target: { variants: ['tribunal'] } },
  ]);
  await a.call('history.undo');
  await rule({ pair: view.pair }, { type: 'take', key: view.question.key, places: [a.place(1, 'fee', 'frais')] });
  expect(await counts()).toMatchObject({ ruled: 1, flagged: 0 });
  await correct('teh hihg court');
  expect(await counts()).toMatchObject({ ruled: 0, flagged: 1 });
});

test('variants of an agreed term are struck, everywhere if asked, and added', async () => {
  const { a, b, rule, records, counts } = openBench([LIEN, LIEN]);
  for (const no of [1, 2]) {
    await a.finish(no, ['lien', 'gage', 'lien']);
    await b.finish(no, ['lien', 'gage', 'privilège']);
  }
  const change = (variant, keep) => ({
    type: 'variant',
    place: a.place(1, 'lien', 'gage'),
    side: 'target',
    variant,
    keep,
  });
  const variants = async () => (await records(a, {})).map(({ terms }) => terms[0].target.variants);
  await rule({ pair: { no: 1 } }, change('lien', false));
  await rule({ pair: { no: 1 } }, change('nantissement', true));
  expect(await variants()).toEqual([
    ['privilège', 'nantissement'],
    ['lien', 'privilège'],
  ]);
  await a.call('gold.rule', { orders: await a.call('gold.same', { no: 1, action: change('lien', false) }) });
  expect((await variants())[1]).toEqual(['privilège']);
  await expect(rule({ pair: { no: 1 } }, change('gage', true))).rejects.toThrow('the term itself');

  for (const who of [a, b]) await who.edit(1, { type: 'unmark', place: a.place(1, 'lien', 'gage') });
  expect(await counts()).toMatchObject({ flagged: 1 });
});

test('a rejected sentence is kept with its finisher’s terms', async () => {
  const { a, b, open, rule, gold, counts } = openBench([LIEN]);
  await a.finish(1, ['lien', 'gage']);
  await b.edit(1, { type: 'status', status: 'rejected', reason: 'garbled' });
  const { view } = await open();
  expect(view.rejections).toEqual([{ annotator: 'b', reason: 'garbled' }]);
  expect(await gold()).toEqual([]);
  await rule(view, { type: 'sentence', keep: true });
  expect(await gold()).toEqual(['1: lien=gage']);
  await b.finish(1, ['lien', 'gage']);
  expect(await counts()).toMatchObject({ flagged: 1 });
});

test('the same ruling goes to the open places with the same difference, whoever marked what, as one undo step', async () => {
  const { a, b, take, gold } = openBench([COURT, ['A High Court', 'une haute cour'], COURT, COURT]);
  await a.finish(1, ['high court', 'haute cour']);
  await b.finish(1, ['court', 'cour']);
  await a.finish(2, ['Court', 'cour']);
  await b.finish(2, ['High Court', 'haute cour']);
  await a.finish(3, ['high court', 'haute cour']);
  await b.finish(3, ['court', 'cour']);
  await a.finish(4, ['high court', 'haute cour']);
  await b.finish(4);
  const orders = await a.call('gold.same', await take(0));
  expect(orders.map(({ no }) => no)).toEqual([2, 3]);
  await a.call('gold.rule', { orders });
  expect(await gold()).toEqual([
    '1: high court=haute cour',
    '2: High Court=haute cour',
    '3: high court=haute cour',
    '4: ',
  ]);
  await a.call('history.undo');
  expect(await gold()).toEqual(['1: high court=haute cour', '2: ', '3: ', '4: ']);
});

test('an edited ruling is repeated only where the same whole words stand', async () => {
  const { a, b, open } = openBench(
    ['court fee', 'pay the court fee', 'court feedback', 'the court'].map((source) => [source, 'frais de cour']),
  );
  for (const no of [1, 2, 3, 4]) {
    await a.finish(no, ['court', 'cour']);
    await b.finish(no);
  }
  const action = {
    type: 'take',
    key: (await open()).view.question.key,
    places: [a.place(1, 'court fee', 'frais de cour')],
  };
  expect(await a.call('gold.same', { no: 1, action })).toMatchObject([
    { no: 2, action: { places: [{ source: [[8, 17]] }] } },
  ]);
});

test('stepping wraps around, and a ruling on what has changed meanwhile is refused', async () => {
  const { a, b, open, rule } = openBench([LIEN, COURT]);
  await a.finish(1, ['writ', 'bref'], ['lien', 'gage']);
  await a.finish(2, ['fee', 'frais']);
  for (const no of [1, 2]) await b.finish(no);
  const { view } = await open();
  const at = { no: 1, key: view.question.key };
  expect(wording(view.question.versions[0].terms[0])).toBe('lien=gage');
  expect(await open('open', { go: 'after', at })).toMatchObject({ position: 2, total: 3 });
  expect(await open('open', { go: 'before', at })).toMatchObject({ position: 3 });
  await b.finish(1, ['lien', 'un gage']);
  await expect(rule(view, { type: 'take', key: at.key, places: [] })).rejects.toThrow('changed elsewhere');
});
