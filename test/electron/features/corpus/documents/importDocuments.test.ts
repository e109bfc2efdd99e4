import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { Project } from '../../../../../electron/project/Project.ts';
import { file } from '../../../formats/files.ts';
import { zip } from '../../../formats/opened.ts';
import { asLines, asPage, ENGLISH, fill, GERMAN, LEASE } from '../../../formats/paired/lease.ts';
import { engine, newProject, send } from '../projects.ts';

const languages = { source: 'en', target: 'de' };
const pages = (english = ENGLISH, german = GERMAN, name = 'lease') => [
  file(`${name}_en.html`, asPage(english)),
  file(`${name}_de.html`, asPage(german)),
];
const textsOf = (records) => records.map(({ source, target }) => [source, target]);
const said = ({ notices }) => notices.map(({ message, places }) => `${message}: ${places.join('; ')}`);

async function imported(files, options = {}) {
  const project = await newProject(languages);
  const report = await project.call('corpus.import', { files, ...options });
  return { ...project, report, pairs: await project.records() };
}

test('two documents of different formats become pairs that know their document', async () => {
  const english = file('lease_en.html', asPage([ENGLISH.slice(0, 5).join(' '), ENGLISH.slice(5).join(' ')]));
  const german = file('lease_de.txt', `${GERMAN.slice(0, 5).join(' ')}\n\n${GERMAN.slice(5).join(' ')}\n`);
  const { report, pairs } = await imported([english, german]);
  expect(textsOf(pairs)).toEqual(LEASE);
  expect(new Set(pairs.map(({ document }) => document))).toEqual(new Set(['lease']));
  expect(report).toMatchObject({ format: 'documents', added: 14, documents: 1, notices: [] });
});

test('what is untranslated or has no words is counted, and kept beside the pairs', async () => {
  const same = ['Mill Road Holdings Limited, London', '4.2'];
  const { report, pairs, call } = await imported(pages([...same, ...ENGLISH, '✓'], [...same, ...GERMAN, '✓']));
  expect(textsOf(pairs)).toEqual(LEASE);
  expect(report.leftOut).toEqual({ alone: 0, untranslated: 1, wordless: 2 });
  const project = new Project((await call('project.info')).path, 'read');
  const [first, last] = [project.pairings.get(1), project.pairings.get(14)];
  project.close();
  expect([...first.before, ...last.after].map(({ target, leftOut }) => [target[0].text, leftOut])).toEqual(
    [...same, '✓'].map((text) => [text, true]),
  );
});

test('the same text is not added again, under any name or division; a revision is added whole', async () => {
  const { call, records } = await imported(pages());
  const again = await call('corpus.import', { files: pages([ENGLISH.join(' ')], GERMAN, 'copy') });
  expect(again).toMatchObject({ added: 0, known: again.read, doubtful: 0 });
  expect(said(again)).toEqual([expect.stringMatching(/not added again: lease$/)]);

  const revised = LEASE.with(1, ['The rent is 900 euros a month.', 'Die Miete beträgt 900 Euro im Monat.']);
  const report = await call('corpus.import', {
    files: pages(
      revised.map(([en]) => en),
      revised.map(([, de]) => de),
    ),
  });
  expect(said(report).join()).toMatch(/given another: lease \(2\).*there twice/);
  const added = (await records()).slice(14);
  expect(textsOf(added)).toEqual(revised);
  expect(added.every(({ document }) => document === 'lease (2)')).toBe(true);
});

test('a dry run and a cancelled import leave the documents to be imported', async () => {
  const { call, pairs } = await imported(pages(), { dryRun: true });
  expect(pairs).toEqual([]);
  const stop = engine.onEvent(({ job }) => void send({ command: 'job.cancel', input: { job } }));
  const long = pages(Array(300).fill(ENGLISH).flat(), Array(300).fill(GERMAN).flat());
  await expect(call('corpus.import', { files: long }, { job: 'long' })).rejects.toMatchObject({ code: 'cancelled' });
  stop();
  expect(await call('corpus.import', { files: pages() })).toMatchObject({ added: 14 });
});

test('a project with several annotators need not be told who imports', async () => {
  const { add, call } = await newProject(languages);
  for (const annotator of ['A', 'B']) await add([{ source: 'a', target: 'b', terms: [] }], { annotator });
  expect(await call('corpus.import', { files: pages() })).toMatchObject({ added: 14 });
});

test('documents the wrong way round, or the same twice, are refused', async () => {
  await expect(imported(pages(GERMAN, ENGLISH))).rejects.toThrow(/lease_en.html and lease_de.html: .*wrong way round/);
  await expect(imported(pages(ENGLISH, ENGLISH))).rejects.toThrow(/the same in both/);
  await expect(imported(pages(ENGLISH, []))).rejects.toThrow(/lease_de.html: .*no text/);
  const preview = await send({ command: 'corpus.preview', input: { files: pages(GERMAN, ENGLISH), languages } });
  expect(said(preview).join()).toMatch(/wrong way round/);
});

test('plain text is paired only when that is asked for, and its lines then stay apart', async () => {
  const bare = (lines) => lines.map((line) => line.toLowerCase().replace(/[.!?]$/, ''));
  const files = [file('a.en', asLines(bare(ENGLISH))), file('a.de', asLines(bare(GERMAN).toSpliced(7, 1)))];
  await expect(imported(files)).rejects.toMatchObject({ detail: 'needs-pairing' });
  const { report, pairs } = await imported(files, { format: 'documents' });
  expect(textsOf(pairs)).toEqual(LEASE.toSpliced(7, 1).map(bare));
  expect(report.leftOut.alone).toBe(1);
});

test('a zip may hold the two documents', async () => {
  const { pairs } = await imported([zip({ 'lease.de.html': asPage(GERMAN), 'lease.en.html': asPage(ENGLISH) })]);
  expect(textsOf(pairs)).toEqual(LEASE);
});

test('a preview gives the first pairs and the languages, with no project', async () => {
  const files = [ENGLISH, GERMAN].map((text, n) => file(`${n}.html`, asPage(Array(500).fill(text).flat())));
  const preview = await send({ command: 'corpus.preview', input: { files } });
  expect(preview).toMatchObject({ format: 'documents', languages });
  expect(textsOf(preview.rows)).toEqual(LEASE.slice(0, 8));
});

test('a preview looks past a long preface on one side', async () => {
  const preface = Array.from({ length: 160 }, (_, n) => `Label ${'abcdefg'.slice(n % 7)}`);
  const [english, german] = [ENGLISH, GERMAN].map((text) => Array(60).fill(text).flat());
  const { rows } = await send({ command: 'corpus.preview', input: { files: pages([...preface, ...english], german) } });
  expect(LEASE).toEqual(expect.arrayContaining(textsOf(rows)));
  expect(rows).toHaveLength(8);
});

test('extra text and a translation memory may be two documents', async () => {
  const { call } = await newProject(languages);
  expect(await call('extraText.add', { files: pages() })).toMatchObject({ added: 14 });
  expect(await call('memory.open', { file: { files: pages() }, method: 'majority' })).toMatchObject({ pairs: 14 });
});

function folders() {
  const litter = { '.DS_Store': 'x', '~$part 2.docx': 'x', 'logo.png': 'x', '.git/config': 'x' };
  const lonely = Object.fromEntries([1, 2, 3, 4, 5, 6].map((n) => [`only ${n}.html`, asPage(ENGLISH)]));
  const english = fill(file('originals'), {
    ...litter,
    ...lonely,
    'part 10_en.html': asPage(ENGLISH.slice(4, 10)),
    'part 2_en.html': asPage(ENGLISH.slice(0, 5)),
    'annex/rules.txt': asLines(ENGLISH.slice(10)),
    'broken.docx': 'PK\x03\x04 and no more',
  });
  const german = fill(file('translations'), {
    ...litter,
    'part 10_de.txt': GERMAN.slice(4, 10).join('\n\n'),
    'part 2_de.html': asPage(GERMAN.slice(0, 5)),
    'annex/rules.txt': asLines(GERMAN.slice(10)),
    'broken.html': asPage(GERMAN),
  });
  symlinkSync(english, join(english, 'annex', 'loop'), 'junction');
  return [english, german];
}

test('two folders give a document for each match, and name every file that is left out', async () => {
  const files = folders();
  const { report, pairs, call } = await imported(files);
  expect([...Map.groupBy(pairs, ({ document }) => document)].map(([name, own]) => [name, textsOf(own)])).toEqual([
    ['annex/rules', LEASE.slice(10)],
    ['part 2', LEASE.slice(0, 5)],
    ['part 10', LEASE.slice(4, 10)],
  ]);
  expect(report.notices.map(({ places }) => places)).toEqual([
    [1, 2, 3, 4, 5, 6].map((n) => `originals/only ${n}.html`),
    [expect.stringMatching(/^originals\/broken.docx: /)],
  ]);
  expect(await call('corpus.import', { files })).toMatchObject({ added: 0, known: 15 });
  const { matched } = await call('corpus.preview', { files });
  expect(matched.at(-1)).toEqual({ source: 'part 10_en.html', target: 'part 10_de.txt' });
});

test('folders that give nothing say why', async () => {
  const [a, b] = [fill(file('a'), { 'one.txt': asLines(ENGLISH) }), fill(file('b'), { 'eins.txt': 'Eins.' })];
  await expect(imported([a, b])).rejects.toThrow(/a has one.txt. b has eins.txt/);
  await expect(imported([a])).rejects.toMatchObject({ detail: 'needs-two-files' });
  await expect(imported([a, pages()[1]])).rejects.toThrow(/two folders, or two files/);
  fill(b, { 'one.txt': asLines(GERMAN.slice(1)) });
  await expect(imported([a, b])).rejects.toMatchObject({ detail: 'needs-pairing' });
  expect((await imported([a, b], { format: 'documents' })).report.documents).toBe(1);
});

const srt = (name, texts, pace = 3) =>
  file(
    name,
    texts.map((text, n) => `${n + 1}\n00:00:${n * pace},000 --> 00:00:${n * pace + 2},000\n${text}\n`).join('\n'),
  );

test('subtitles get a document, and another film of that name another', async () => {
  const film = (from, to) => [srt('film.en.srt', ENGLISH.slice(from, to)), srt('film.de.srt', GERMAN.slice(from, to))];
  const { call, records, report } = await imported(film(0, 3));
  expect(report.format).toBe('subtitles');
  for (const files of [film(3, 5), film(3, 5)]) await call('corpus.import', { files });
  expect((await records()).map(({ document }) => document)).toEqual(['film', 'film', 'film', 'film (2)', 'film (2)']);
});

test('subtitles whose times disagree are offered pairing as running text', async () => {
  const late = GERMAN.map((text, n) => `${n + 1}\n00:${n * 2 + 9}:00,000 --> 00:${n * 2 + 9}:09,000\n${text}\n`);
  const files = [srt('film.en.srt', ENGLISH), file('film.de.srt', late.join('\n'))];
  await expect(imported(files)).rejects.toMatchObject({ detail: 'needs-pairing' });
  expect(textsOf((await imported(files, { format: 'documents' })).pairs)).toEqual(LEASE);
});

test.each([
  ['below', ([en, de]) => `${de}\n${en.replace('850', '800').replace('Only with consent', 'If allowed')}`],
  ['above', ([en, de]) => `${en}\n${de.replace(' ', '\n')}`],
])('the original that subtitles repeat %s its translation is left out', async (_, cue) => {
  const { report, pairs } = await imported([srt('film.en.srt', ENGLISH), srt('film.de.srt', LEASE.map(cue))]);
  expect(textsOf(pairs)).toEqual(LEASE);
  expect(said(report)).toEqual([expect.stringMatching(/repeat.*film.de.srt/)]);
});

test('a warning of the wrong language comes first, and names the file that is in it', async () => {
  const [english, german] = pages();
  const withMenu = file('menu_en.html', `<nav>Home</nav>${asPage(ENGLISH)}`);
  const preview = (files, target) =>
    send({ command: 'corpus.preview', input: { files, languages: { source: 'en', target } } });
  expect((await preview([withMenu, german], 'nl')).notices[0]).toMatchObject({
    message: 'The target seems not to be in Dutch, but perhaps in German',
    places: ['lease_de.html'],
    detail: 'wrong-files',
  });
  expect(said(await preview([english, german], 'ru'))).toEqual([
    'The target is in Latin letters. Check that it is Russian: lease_de.html',
  ]);
});

test('folders that are named after their languages do not name the project', async () => {
  const root = dirname(file('any.txt', ''));
  const folder = (path, lines) => {
    mkdirSync(join(root, path), { recursive: true });
    writeFileSync(join(root, path, 'lease.html'), asPage(lines));
    return join(root, path);
  };
  const nameOf = async (english, german) =>
    (await send({ command: 'corpus.preview', input: { files: [folder(english, ENGLISH), folder(german, GERMAN)] } }))
      .name;
  expect(await nameOf('Housing/en', 'Housing/de')).toBe('Housing');
  expect(await nameOf('one/en', 'two/de')).toBe('lease');
  expect(await nameOf('Housing/laws_en', 'Housing/laws_de')).toBe('laws');
});
