import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { file, jsonl } from '../../formats/files.ts';
import { engine, newProject, send } from './projects.ts';

const LIEN = { source: 'a lien', target: 'un gage' };
const WRIT = { source: 'the writ', target: 'le bref' };
const term = (source, target) => ({ source: source && { text: source }, target: target && { text: target } });
const MARKED = { id: '1', ...LIEN, terms: [term('lien', 'gage')] };
const ids = async (project) => (await project.records()).map(({ id }) => id);

describe('identity', () => {
  test('the n-th repeat is the n-th repeat', async () => {
    const project = await newProject();
    expect(await project.add([LIEN, WRIT, LIEN])).toMatchObject({ added: 3, known: 0, annotator: null });
    const again = await project.add([LIEN, { ...LIEN, terms: MARKED.terms }, LIEN]);
    expect(again).toMatchObject({ added: 1, known: 2, annotated: 1, terms: 1 });
    expect((await project.records()).map(({ id, status }) => `${id} ${status}`)).toEqual([
      '1 open',
      '2 open',
      '3 done',
      '4 open',
    ]);
  });

  test('repeated ids are made unique, the same way each time', async () => {
    const project = await newProject();
    const records = [LIEN, WRIT, LIEN].map((pair) => ({ id: '7', ...pair }));
    await project.add(records);
    expect(await project.add(records)).toMatchObject({ added: 0, known: 3 });
    expect(await ids(project)).toEqual(['7', '7-2', '7-3']);
  });

  test('numbering passes over ids that are taken', async () => {
    const project = await newProject();
    await project.add([{ id: '2', ...LIEN }, WRIT]);
    expect(await ids(project)).toEqual(['2', '3']);
  });

  test('the same id with other texts is reported, not merged', async () => {
    const project = await newProject();
    await project.add([{ id: '1', ...WRIT }]);
    const report = await project.add([MARKED]);
    expect(report).toMatchObject({ read: 1, added: 0, known: 0, annotated: 0 });
    expect(report.notices[0].places[0]).toContain('line 1');
    expect(await project.records()).toEqual([{ id: '1', ...WRIT, status: 'open', terms: [] }]);
  });

  test.each([{ id: '1' }, {}])('a corrected pair is known by its original texts (%j), and marks move', async (id) => {
    const project = await newProject();
    const original = { source: 'teh old lien', target: 'un gage' };
    await project.add([{ id: '1', source: 'the very old lien', target: 'un gage', original }]);
    const terms = [{ source: { spans: [[8, 12]] }, target: { text: 'gage' } }];
    expect(await project.add([{ ...id, ...original, terms }])).toMatchObject({ added: 0, known: 1 });
    expect(await project.records()).toMatchObject([
      { source: 'the very old lien', original, terms: [{ source: { spans: [[13, 17]], text: 'lien' } }] },
    ]);
  });
});

describe('annotations', () => {
  test('twice changes nothing, and a record without annotation wipes nothing', async () => {
    const project = await newProject();
    await project.add([{ ...MARKED, note: 'check' }]);
    const before = await project.records();
    for (const record of [{ ...MARKED, note: 'check' }, LIEN, { id: '1', ...LIEN, status: 'open', terms: [] }]) {
      expect(await project.add([record])).toMatchObject({ added: 0, known: 1, annotated: 0 });
    }
    expect(await project.records()).toEqual(before);
  });

  test('a tagged file keeps the notes that it cannot hold', async () => {
    const project = await newProject();
    await project.add([{ ...MARKED, status: 'skipped', note: 'ask', terms: [{ ...MARKED.terms[0], unsure: true }] }]);
    const before = await project.records();
    await project.call('corpus.import', { files: await project.exportTo('corpus.export', 'tagged') });
    expect(await project.records()).toEqual(before);
  });

  test('they go to the one named, the only one, or one named after the file', async () => {
    const project = await newProject();
    expect((await project.call('corpus.import', { files: [jsonl([MARKED], 'Annotator A.jsonl')] })).annotator).toBe(
      'Annotator A',
    );
    expect((await project.add([MARKED])).annotator).toBe('Annotator A');
    await project.add([MARKED], { annotator: 'Annotator C', textOnly: true });
    expect((await project.records('Annotator C'))[0].terms).toEqual([]);
    await expect(project.add([MARKED])).rejects.toMatchObject({ code: 'usage' });
    expect(await project.add([WRIT])).toMatchObject({ added: 1 });
  });

  test('text is located as a whole word, then folded, then inside a word; repeats move on', async () => {
    const project = await newProject({ source: 'en', target: 'de' });
    const terms = [term('fee', 'Gebühr'), term('fee', 'gebühr'), term('COURT', 'gericht'), term('levy', 'Abgabe')];
    const pair = { source: 'feeble court fee or fee', target: 'Gerichts-GEBÜHR, Gebühr', terms };
    const { notices } = await project.add([pair]);
    const [record] = await project.records();
    expect(record.terms.map(({ source, target }) => [...source.spans, ...target.spans].join(' '))).toEqual([
      '13,16 17,23',
      '20,23 9,15',
      '7,12 0,7',
    ]);
    expect(notices).toMatchObject([{ count: 1, places: [expect.stringContaining('"levy"')] }]);
  });
});

describe('all or nothing', () => {
  const many = Array.from({ length: 30_000 }, (_, i) => ({ source: `writ ${i}`, target: `bref ${i}` }));

  test('a bad last line leaves the project as it was', async () => {
    const project = await newProject();
    await expect(project.add([MARKED, ...many, { source: 'x' }], { annotator: 'Annotator C' })).rejects.toThrow(
      'line 30002',
    );
    expect(await project.call('project.info')).toMatchObject({ pairs: 0, annotators: [] });
  });

  test('a long one reports its progress', async () => {
    const project = await newProject();
    const events = [];
    const stop = engine.onEvent((event) => events.push(event));
    expect(await project.call('corpus.import', { files: [jsonl(many)] }, { job: 'j' })).toMatchObject({
      added: 30_000,
    });
    stop();
    expect(events).toContainEqual(
      expect.objectContaining({ job: 'j', fraction: expect.toSatisfy((part) => part > 0 && part < 1) }),
    );
  });

  test('cancelling leaves the project as it was', async () => {
    const project = await newProject();
    const stop = engine.onEvent(() => void send({ command: 'job.cancel', input: { job: 'j' } }));
    const importing = project.call('corpus.import', { files: [jsonl(many)] }, { job: 'j' });
    await expect(importing).rejects.toMatchObject({ code: 'cancelled' });
    stop();
    expect(await project.records()).toEqual([]);
  });

  test('a project whose first import fails is not left behind', async () => {
    const path = file('new.termloom');
    const input = {
      project: { path, languages: { source: 'en', target: 'fr' } },
      corpus: { files: [file('a.en', 'a\nb\n'), file('a.fr', 'c\n')] },
    };
    await expect(send({ command: 'project.createFromFiles', input })).rejects.toThrow('2 lines');
    expect(existsSync(path)).toBe(false);
  });
});

test('a preview needs no project', async () => {
  const files = [
    file('a.en', 'a lien . ||| trm1:lien:| ||| 1:1-1\n'),
    file('a.fr', 'un gage . ||| trm1:gage:| ||| 1:1-1\n'),
  ];
  expect(await send({ command: 'corpus.preview', input: { files } })).toEqual({
    format: 'tagged',
    encoding: 'utf-8',
    rows: [{ source: 'a lien .', target: 'un gage .', terms: [{ source: 'lien', target: 'gage' }] }],
    annotated: true,
    languages: { source: 'en', target: 'fr' },
    tokenizer: 'whitespace',
    notices: [],
  });
});
