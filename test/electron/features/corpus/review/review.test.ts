import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { openTestProject, spanOf } from '../../../testProject.ts';
import { addDocuments, madeUp, madeUpRows, slippedRows, spellRow } from './reviewing.ts';

const START = { no: 1, index: 0 };

function reviewing(documents, options) {
  const project = openTestProject([], options);
  addDocuments(project.path, Array.isArray(documents) ? { report: documents } : documents);
  const user = project.as('a');
  const open = async (go = 'here', at = START, more = {}) => (await user.call('review.open', { at, go, ...more })).view;
  /** All rows of a document, read a view at a time. */
  async function all(no = 1) {
    let view = await open('start', { no, index: 0 }, { folding: false });
    const rows = [...view.rows];
    while (view.more.down) {
      view = await open('here', rows.at(-1).at, { folding: false });
      rows.push(
        ...view.rows.slice(view.rows.findIndex(({ at }) => at.no === view.at.no && at.index === view.at.index) + 1),
      );
    }
    return rows;
  }
  const rowWith = async (text) => (await all()).find((row) => spellRow(row).includes(text));
  async function correct(text, correction, more) {
    const { at } = await rowWith(text);
    return user.call('review.correct', { at, correction, seen: (await open('here', at)).seen, ...more });
  }
  const link = async (source, target) =>
    correct(source, { type: 'link', n: 0, target: { at: (await rowWith(target)).at, n: 0 } });
  const rows = async (no) => (await all(no)).map(spellRow);
  return { project, user, call: user.call, open, all, rows, rowWith, correct, link };
}

const texts = (lines) => lines.map((line) => line.replace(/ [?!]$/, ''));

describe('places', () => {
  const DOCUMENTS = {
    first: ['A. = a. ?', 'B. = b.', 'C. = c. ?', 'D. = ?', 'E. = e. ?', 'F. = f.', '= g. ?'],
    second: ['H. = h. ?', 'I. = i.'],
  };

  test('neighbouring doubtful rows are one place, but not across documents', async () => {
    expect(await reviewing(DOCUMENTS).call('review.state')).toEqual({
      documents: [
        { name: 'first', first: 1, places: 3 },
        { name: 'second', first: 6, places: 1 },
      ],
      places: 4,
    });
  });

  test('next and previous lead from place to place, and round', async () => {
    const { open } = reviewing(DOCUMENTS);
    async function walk(go) {
      const met = [];
      for (let at = START, n = 0; n < 4; n++) {
        const view = await open(go, at);
        at = view.at;
        met.push(spellRow(view.rows.find((row) => row.at.no === at.no && row.at.index === at.index)));
      }
      return met;
    }
    expect(await walk('next')).toEqual(['C. = c. ?', '= g. ?', 'H. = h. ?', 'A. = a. ?']);
    expect(await walk('previous')).toEqual(['H. = h. ?', '= g. ?', 'C. = c. ?', 'A. = a. ?']);
  });

  test('confirming keeps the pairs and their ids, and outlasts an undo and a redo', async () => {
    const { call, correct, rows, rowWith, user } = reviewing(DOCUMENTS);
    expect((await user.open(3)).doubtful).toBe(true);
    await correct('C.', { type: 'confirm', until: (await rowWith('E.')).at });
    expect((await rows()).slice(2, 5)).toEqual(['C. = c. !', 'D. = !', 'E. = e. !']);
    expect(await user.open(3)).not.toHaveProperty('doubtful');
    expect((await user.open(3)).pair.id).toBe('3');
    expect(await call('history.undo')).toMatchObject({ label: 'Confirm a place', no: 3 });
    expect((await call('review.state')).places).toBe(4);
    await call('history.redo');
    expect((await call('review.state')).places).toBe(3);
  });

  test('a project without paired documents has nothing to show', async () => {
    const { call } = openTestProject([['A.', 'a.']]).as('a');
    expect(await call('review.open', { at: START, go: 'from' })).toEqual({
      state: { documents: [], places: 0 },
      view: null,
    });
  });

  test('a left-out chapter of 2,000 rows is folded, can be read, and gives up a row', async () => {
    const chapter = Array.from({ length: 2000 }, (_, n) => `Line ${n} of the annex. =`);
    const { open, correct, rows } = reviewing(['A. = a.', ...chapter, 'B. = b. ?']);
    const view = await open('from');
    expect(view.rows.map(spellRow)).toEqual([
      'A. = a.',
      ...chapter.slice(0, 2),
      '1996 folded',
      ...chapter.slice(-2),
      'B. = b. ?',
    ]);
    const unfolded = await open('here', { no: 2, index: 1000 }, { folding: false });
    expect(unfolded.rows.map(spellRow)).toEqual(chapter.slice(940, 1061));
    expect(unfolded.more).toEqual({ up: true, down: true });
    await correct('B.', { type: 'merge', way: 'up' });
    expect(await rows()).toEqual(['A. = a.', ...chapter.slice(0, -1), 'Line 1999 of the annex. / B. = b. !']);
  });
});

describe('corrections', () => {
  const shift = (side, way) => ({ type: 'shift', side, way });
  const split = (source, target) => ({ type: 'split', sizes: { source, target } });
  const sentenceOut = (side, n) => ({ type: 'leave-out', sentence: { side, n } });

  // prettier-ignore
  test.each([
    ['merge down', ['One. = Un deux. ?', 'Two. = ?'], 'One', { type: 'merge', way: 'down' }, ['One. / Two. = Un deux. !']],
    ['merge up', ['One. = Un. ?', 'Two. = Deux. ?'], 'Two', { type: 'merge', way: 'up' }, ['One. / Two. = Un. / Deux. !']],
    ['split at sentences', ['One. / Two. = Un. / Deux. ?'], 'One', split(4, 3), ['One. = Un. !', 'Two. = Deux. !']],
    ['split inside a sentence', ['One. / Two. = 𠮷一。二。 ?'], 'One', split(4, 3), ['One. = 𠮷一。 !', 'Two. = 二。 !']],
    ['split the sides apart', ['One. = Autre. ?'], 'One', split(4, 0), ['One. = !', '= Autre. !']],
    ['shift down', ['One. = Un. / Deux. ?', 'Two three. = Trois. ?'], 'One', shift('target', 'down'), ['One. = Un. !', 'Two three. = Deux. / Trois. !']],
    ['shift up', ['One. = Un deux. ?', 'Two. / Three. = Trois. ?'], 'Two', shift('source', 'up'), ['One. / Two. = Un deux. !', 'Three. = Trois. !']],
    ['shift a lone sentence', ['One. = Un.', '= Aussi. ?'], 'Aussi', shift('target', 'up'), ['One. = Un. / Aussi. !']],
    ['leave a row out', ['One. = Autre. ?'], 'One', { type: 'leave-out' }, ['One. = Autre. !x']],
    ['leave a sentence out', ['One. = Note. / Un. ?'], 'One', sentenceOut('target', 0), ['= Note. !', 'One. = Un. !']],
    ['take a row back in', ['Linux = Linux x'], 'Linux', { type: 'take-in' }, ['Linux = Linux !']],
    ['make no pair of what is untranslated', ['Linux = ?', '= Linux ?'], 'Linux', { type: 'merge', way: 'down' }, ['Linux = Linux !x']],
  ])('%s', async (_, before, row, correction, after) => {
    const around = (lines) => ['Start. = Début.', ...lines, 'End. = Fin.'];
    const { correct, rows, call } = reviewing(around(before));
    await correct(row, correction);
    expect(await rows()).toEqual(around(after));
    await call('history.undo');
    expect(await rows()).toEqual(around(before));
  });

  // prettier-ignore
  test.each([
    ['One', { type: 'merge', way: 'up' }, 'first row of its document'],
    ['Two', { type: 'merge', way: 'down' }, 'last row of its document'],
    ['Two', shift('target', 'up'), 'no sentence on the target side'],
    ['One', split(0, 0), 'needs some text'],
    ['One', sentenceOut('target', 1), 'cannot have a gap'],
    ['One', sentenceOut('source', 1), 'no such sentence'],
    ['Two', { type: 'take-in' }, 'no counterpart'],
    ['One', { type: 'leave-out' }, 'At least one pair must stay'],
    ['One', { type: 'link', n: 0, target: { at: { no: 2, index: 0 }, n: 0 } }, 'no such row'],
  ])('refuses at %s: %j', async (row, correction, message) => {
    const first = ['One. = Un. / Et. / Puis. ?', 'Two. = ?'];
    const { correct, rows } = reviewing({ first, second: ['Next. = Suite.'] });
    await expect(correct(row, correction)).rejects.toThrow(message);
    expect(await rows()).toEqual(first);
  });

  test('are refused if the rows are no longer as they were shown', async () => {
    const { open, correct, project } = reviewing(['A. = a. ?', 'B. = b. ?', 'C. = c.']);
    const { seen } = await open();
    await correct('B.', { type: 'confirm', until: { no: 2, index: 0 } });
    const late = project
      .as('b')
      .call('review.correct', { at: START, correction: { type: 'merge', way: 'down' }, seen });
    await expect(late).rejects.toMatchObject({ code: 'conflict' });
  });

  test('move marks with their words, and ask before they part a term', async () => {
    const { user, correct, rows } = reviewing(['The court. = Bonjour. / La cour. ?', 'The bail. = La caution.']);
    const place = { source: [spanOf('The court.', 'court')], target: [spanOf('Bonjour. La cour.', 'cour')] };
    await user.edit(1, { type: 'mark', place });
    await correct('court', sentenceOut('target', 0));
    expect((await user.open(1)).annotation.terms).toMatchObject([{ target: { text: 'cour', spans: [[3, 7]] } }]);
    await correct('court', { type: 'merge', way: 'down' });
    const before = await rows();
    const parting = split('Thecourt.'.length, 'La'.length);
    const { warning } = await correct('court', parting);
    expect(warning).toMatch('different pairs');
    expect(await rows()).toEqual(before);
    expect(await correct('court', parting, { agreed: warning })).toHaveProperty('at');
    expect((await rows()).slice(1)).toEqual(['The court. = La !', 'The bail. = cour. / La caution. !']);
  });
});

describe('pairing again', () => {
  const EXTRA = 'Note du traducteur.';
  const slipped = (length) => [
    ...madeUpRows(0, 10),
    ...slippedRows(10, 10 + length, EXTRA),
    ...madeUpRows(10 + length, 20 + length),
  ];
  const mended = (length) => [...madeUpRows(0, 10), `= ${EXTRA}`, ...madeUpRows(10, 20 + length)];
  const leaveExtraOut = { type: 'leave-out', sentence: { side: 'target', n: 0 } };

  test.each([12, 200])('one correction mends a slip of %i rows, and is one undo step', async (length) => {
    const { correct, rows, call } = reviewing(slipped(length), { threads: length === 12 });
    expect(await correct(EXTRA, leaveExtraOut)).toMatchObject({ repaired: length });
    expect(texts(await rows())).toEqual(mended(length));
    await call('history.undo');
    expect(await rows()).toEqual(slipped(length));
  });

  test('so does pairing two sentences', async () => {
    const { link, rows } = reviewing(slipped(12));
    await link(...madeUp(10));
    expect(texts(await rows())).toEqual(mended(12));
    expect((await rows())[11]).toBe(`${madeUp(10).join(' = ')} !`);
  });

  test('asks before a link across sure pairs leaves them out', async () => {
    const [source, target] = madeUp(30);
    const crossed = [
      ...madeUpRows(0, 5),
      `${source} = ?`,
      ...madeUpRows(5, 10),
      `= ${target} ?`,
      ...madeUpRows(10, 15),
    ];
    const { link, rows } = reviewing(crossed);
    expect((await link(source, target)).warning).toContain('the text of 5 pairs');
    expect(await rows()).toEqual(crossed);
  });

  test('leaves a pair that another annotator has worked on, and the next document', async () => {
    const { correct, link, rows, project } = reviewing({ report: slipped(12), other: slipped(12) });
    await project.as('b').edit(16, { type: 'note', note: 'Odd' });
    const { pair } = await project.as('b').open(16);
    await expect(link(madeUp(12)[0], madeUp(18)[1])).rejects.toThrow('Somebody has worked on a pair between');
    await correct(EXTRA, leaveExtraOut);
    expect((await rows()).slice(11, 14).map((row) => texts([row])[0])).toEqual(madeUpRows(10, 13));
    expect(await rows()).toContain(`${pair.source} = ${pair.target}`);
    expect(await rows(50)).toEqual(slipped(12));
  });

  test('does not touch sure rows that the correction does not force, however wrong they look', async () => {
    const odd = slippedRows(12, 20, EXTRA).map((row) => texts([row])[0]);
    const { correct, rows } = reviewing([...madeUpRows(0, 10), ...madeUpRows(10, 12).map((row) => `${row} ?`), ...odd]);
    await correct(madeUp(10)[0], { type: 'leave-out' });
    expect((await rows()).slice(12)).toEqual(odd);
  });

  test('does not make pairs of untranslated or wordless rows', async () => {
    const [a, b] = [madeUp(10), madeUp(11)];
    const code = 'SELECT name FROM plots WHERE id = 7'.replace('=', 'IS');
    const slip = [
      `${a[0]} = ${EXTRA} ?`,
      `${code} = ${a[1]} ?`,
      `4.2.1 = ${code} ?`,
      `${b[0]} = 4.2.1 ?`,
      `= ${b[1]} ?`,
    ];
    const { correct, rows } = reviewing([...madeUpRows(0, 10), ...slip, ...madeUpRows(12, 20)]);
    await correct(EXTRA, leaveExtraOut);
    expect(texts(await rows()).slice(11, 15)).toEqual([
      a.join(' = '),
      `${code} = ${code} x`,
      '4.2.1 = 4.2.1 x',
      b.join(' = '),
    ]);
  });
});

test('no corrections lose or reorder text, and undo restores everything', async () => {
  const [side, way, n] = [fc.constantFrom('source', 'target'), fc.constantFrom('up', 'down'), fc.nat(1)];
  const type = fc.constant;
  const correction = fc.oneof(
    fc.record({ type: type('confirm') }),
    fc.record({ type: type('merge'), way }),
    fc.record({ type: type('split'), sizes: fc.record({ source: fc.nat(60), target: fc.nat(60) }) }),
    fc.record({ type: type('shift'), side, way }),
    fc.record({ type: type('leave-out'), sentence: fc.option(fc.record({ side, n }), { nil: undefined, freq: 2 }) }),
    fc.record({ type: type('take-in') }),
    fc.record({ type: type('link'), n }),
  );
  const shape = fc.constantFrom([1, 1], [1, 1], [2, 1], [1, 2], [1, 0], [0, 1]);
  const document = fc.array(fc.tuple(shape, fc.constantFrom('', ' ?')), { minLength: 2, maxLength: 10 });
  const script = fc.array(fc.tuple(fc.nat(), fc.nat(), correction), { minLength: 4, maxLength: 10 });
  const textOf = (rows) =>
    ['source', 'target'].map((it) =>
      rows.flatMap((row) => row[it].map(({ text }) => text.replace(/\s/g, ''))).join(''),
    );
  let made = 0;

  await fc.assert(
    fc.asyncProperty(document, script, async (shapes, steps) => {
      const lines = shapes.map(([sizes, flag], row) => {
        const sides = sizes.map((size, at) =>
          Array.from({ length: size }, (_, k) => madeUp(2 * row + k)[at]).join(' / '),
        );
        return sides.join(' = ').trim() + flag;
      });
      const { all, open, call, rows } = reviewing({ report: [...lines, 'End. = Fin.'], other: ['Next. = Suite. ?'] });
      const states = [await all()];
      for (const [first, second, given] of steps) {
        const now = states.at(-1);
        const [{ at }, other] = [now[first % now.length], now[second % now.length].at];
        const order = {
          at,
          correction: { ...given, until: other, target: { at: other, n: 0 } },
          seen: (await open()).seen,
        };
        const result = await call('review.correct', order).catch((error) =>
          expect(error.code).toMatch(/bad-input|usage/),
        );
        const after = await all();
        expect(textOf(after)).toEqual(textOf(states[0]));
        if (!result) expect(after).toEqual(now);
        else if (JSON.stringify(after) !== JSON.stringify(now)) states.push(after);
        expect(await rows(1000)).toEqual(['Next. = Suite. ?']);
      }
      made += states.length - 1;
      for (const state of states.slice(0, -1).toReversed()) {
        await call('history.undo');
        expect(await all()).toEqual(state);
      }
      for (const state of states.slice(1)) {
        await call('history.redo');
        expect(await all()).toEqual(state);
      }
    }),
    { seed: 19, numRuns: 40 },
  );
  expect(made).toBeGreaterThan(100);
}, 120_000);
