import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { expect, test } from 'vitest';
import { fingerprintOf } from '../../../../electron/project/backups/contents.ts';
import { file } from '../../formats/files.ts';
import { MAIN } from '../../hosts/server.ts';
import { newProject, send } from './projects.ts';

const LAW = 'قانون "الرسوم" <1> & 2';
const DOCUMENTS = ['=Décret', '=Décret', '=Décret', LAW, undefined, undefined, '1', '=Décret'];
const BARE = DOCUMENTS.map((_, n) => ({
  id: `s${n + 1}`,
  source: `the ${n % 2 ? 'lien' : 'writ'} ${n}`,
  target: `le ${n % 2 ? 'gage' : 'bref'} ${n}`,
}));
const RECORDS = BARE.map((record, n) => ({ ...record, document: DOCUMENTS[n] }));
const LIEN = { source: 'lien', target: 'gage' };

async function projectOf(records) {
  const project = await newProject();
  await project.add(records);
  return project;
}

const documentsOf = async (project) => (await project.records()).map(({ document }) => document);
const textOf = async (project, format) => readFileSync((await project.exportTo('corpus.export', format))[0], 'utf8');
const messages = ({ notices }) => notices.map(({ message, count }) => `${count} ${message}`);
const inProject =
  (project) =>
  (command, input = {}) =>
    send({ command, input, project });

test.each(['jsonl', 'csv', 'xlsx', 'xliff', 'tmx', 'wmt21'])('documents come back from %s', async (format) => {
  for (const records of [RECORDS, BARE]) {
    const files = await (await projectOf(records)).exportTo('corpus.export', format);
    const again = await newProject();
    await again.call('corpus.import', { files });
    expect(
      (await again.records()).map(({ id, source, target, document }) => ({ id, source, target, document })),
    ).toEqual(records);
  }
});

test('a table has a last column for documents only if there are some', async () => {
  expect(await textOf(await projectOf(BARE), 'csv')).toMatch(/^.*,fr position\r?\n/);
  expect(await textOf(await projectOf(RECORDS), 'csv')).toMatch(/^.*,fr position,document\r?\n/);
});

test('CoNLL and the web page name the documents, and other formats say that they cannot', async () => {
  const project = await projectOf(RECORDS);
  expect((await textOf(project, 'conll')).match(/^#.*/gm)).toEqual([
    '# newdoc id = =Décret',
    `# newdoc id = ${LAW}`,
    '# newdoc',
    '# newdoc id = 1',
    '# newdoc id = =Décret',
  ]);
  expect(await textOf(project, 'html')).toContain('Pair <bdi>s8</bdi> · <bdi>=Décret</bdi>');
  for (const format of ['tagged', 'brat']) {
    expect(messages(await project.call('corpus.export', { format, out: file('out') }))).toContain(
      '6 This format cannot hold the names of documents, so they were left out',
    );
  }
});

test('the gold set has its documents, and its card counts them', async () => {
  const project = await projectOf(RECORDS.map((record, n) => ({ ...record, terms: n % 2 ? [LIEN] : [] })));
  const { files } = await project.call('corpus.export', { format: 'jsonl', gold: {}, out: file('gold.jsonl') });
  const [gold, card] = files.map((path) => readFileSync(path, 'utf8'));
  expect(
    gold
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line).document),
  ).toEqual(DOCUMENTS);
  expect(card).toContain('The gold set draws on 3 documents. It also has 2 sentence pairs without a document.');
  expect(card).toContain('| =Décret | 4 | 2 |');
});

test('stored pairs gain a document once, and an open pair can still be edited', async () => {
  const project = await projectOf(BARE);
  await project.call('project.join', { name: 'A' });
  const asA = (command, input) => project.call(command, input, { annotator: 'A' });
  const { revision } = await asA('pair.open', { at: { no: 1 } });
  expect(await asA('pair.list', { document: LAW })).toMatchObject({ total: 0, hasDocuments: false });
  expect(await asA('pair.documents', {})).toEqual([]);

  await project.add(RECORDS, { dryRun: true });
  expect(await documentsOf(project)).toEqual(BARE.map(() => undefined));
  expect(messages(await project.add(RECORDS))).toEqual([expect.stringMatching(/^6 .*now have the document/)]);
  expect(await asA('pair.list', { document: LAW })).toMatchObject({ total: 1, hasDocuments: true });
  const edited = await asA('pair.edit', { no: 1, revision, edits: [{ type: 'note', note: 'seen' }] });
  expect(edited.pair.document).toBe('=Décret');

  expect(messages(await project.add(RECORDS))).toEqual([]);
  await project.add(BARE);
  expect(messages(await project.add([{ ...BARE[0], document: 'other' }]))).toEqual([
    expect.stringMatching(/stayed there/),
  ]);
  expect(await documentsOf(project)).toEqual(DOCUMENTS);
});

test('gaining documents is a change that the next backup must hold', async () => {
  const project = await projectOf(BARE);
  const database = new Database((await project.call('project.info')).path, { readonly: true });
  const before = fingerprintOf(database);
  await project.add(RECORDS);
  expect(fingerprintOf(database)).not.toBe(before);
  database.close();
});

test('neighbours stop at the edge of a document, and a pair knows its place in it', async () => {
  const project = await projectOf(RECORDS);
  await project.call('project.join', { name: 'A' });
  const seen = [];
  for (let no = 1; no <= RECORDS.length; no++) {
    const { neighbours, inDocument } = await project.call('pair.open', { at: { no } }, { annotator: 'A' });
    const [before, after] = [neighbours.before, neighbours.after].map((pairs) => pairs.map((pair) => pair.no).join(''));
    seen.push(`${before}|${after} ${inDocument ? `${inDocument.position}/${inDocument.pairs}` : 'none'}`);
  }
  expect(seen).toEqual(['|23 1/4', '1|3 2/4', '12| 3/4', '| 1/1', '|6 none', '5| none', '| 1/1', '| 4/4']);
});

test('the list is filtered by document together with the search and the status', async () => {
  const project = await projectOf(RECORDS.with(1, { ...RECORDS[1], terms: [LIEN] }));
  const listed = async (filter) => (await project.call('pair.list', filter)).rows.map(({ no }) => no);
  expect(await project.call('pair.documents')).toEqual([
    { name: '=Décret', pairs: 4 },
    { name: LAW, pairs: 1 },
    { name: '1', pairs: 1 },
    { name: null, pairs: 2 },
  ]);
  expect(await listed({ document: '=Décret' })).toEqual([1, 2, 3, 8]);
  expect(await listed({ document: null })).toEqual([5, 6]);
  expect(await listed({ document: '=Décret', search: 'lien' })).toEqual([2, 8]);
  expect(await listed({ document: '=Décret', search: 'lien', status: 'open' })).toEqual([8]);
  const { choices } = await project.call('pair.list', { document: '=Décret', status: 'done' });
  expect(choices.statuses).toMatchObject({ total: 4, open: 3, done: 1 });
});

test('a copy holds the chosen documents, and gives them to a project that has none', async () => {
  const project = await projectOf(RECORDS);
  const out = file('b.termloom');
  const portion = { kind: 'documents', names: ['=Décret'.normalize('NFD'), null] };
  await project.call('team.copy', { out, annotator: 'B', portion });
  const older = await projectOf(BARE);
  await older.call('corpus.import', { files: [out] });
  expect(await documentsOf(older)).toEqual(DOCUMENTS.map((name) => (name === '=Décret' ? name : undefined)));
  const { rows } = await inProject(out)('pair.list');
  expect(rows.map(({ id }) => id)).toEqual(['s1', 's2', 's3', 's5', 's6', 's8']);
});

test('copy --document takes several names, and says which there are', async () => {
  const { path } = await (await projectOf(RECORDS)).call('project.info');
  const copy = (...flags) =>
    spawnSync(process.execPath, [MAIN, 'copy', path, '--annotator', 'B', '--out', file('b.termloom'), ...flags], {
      encoding: 'utf8',
    });
  expect(copy('--document', LAW, '--document', '1').stderr).toContain('Wrote 2 pairs');
  expect(copy('--document', 'décret')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('no document “décret”. It has “=Décret”.'),
  });
  expect(copy('--document', '1', '--sample', '1').status).toBe(2);
});
