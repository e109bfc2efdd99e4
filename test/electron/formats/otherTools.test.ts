import { expect, test } from 'vitest';
import { file, readCorpus, readGlossary } from './files.ts';

const xliff = (units) =>
  file(
    'a.xlf',
    `<xliff version="1.2" xmlns:mq="MQXliff"><file source-language="en" target-language="fr"><body>${units}</body></file></xliff>`,
  );
const entries = async (name, text) => (await readGlossary(file(name, text))).records;

test.each([
  ['<ph>&lt;br/></ph>', 'court fee'],
  [String.raw`<ph>{\line }</ph>`, 'court fee'],
  ['<ph>&lt;w:tab/></ph>', 'court fee'],
  ['<ph>&amp;nbsp;</ph>', 'court fee'],
  ['<x id="1" equiv-text=" "/>', 'court fee'],
  ['<x id="1" ctype="x-tab"/>', 'court fee'],
  ['<ph>&lt;b></ph>', 'courtfee'],
])('the code %s between two words gives "%s"', async (code, source) => {
  const path = xliff(`<trans-unit><source>court${code}fee</source><target>frais</target></trans-unit>`);
  expect((await readCorpus(path)).pairs).toEqual([[source, 'frais']]);
});

test('a break that XLIFF 2 keeps in the original data parts words', async () => {
  const unit = `<unit id="1"><originalData><data id="d">&lt;br/></data></originalData>
    <segment><source>court<ph id="1" dataRef="d"/>fee</source><target>frais</target></segment></unit>`;
  const path = file('a.xlf', `<xliff version="2.0" srcLang="en" trgLang="fr"><file>${unit}</file></xliff>`);
  expect((await readCorpus(path)).pairs).toEqual([['court fee', 'frais']]);
});

test("copied sources, a PO header and memoQ's deletions are no translations", async () => {
  const { pairs, notices } = await readCorpus(
    xliff(`<trans-unit restype="x-gettext-domain-header"><source>a: b</source><target>a: b</target></trans-unit>
    <trans-unit><source>Pay</source><target state="needs-translation">Pay</target></trans-unit>
    <trans-unit><source>Paris</source><target state="final">Paris</target></trans-unit>
    <trans-unit><source>lien</source><target><mrk mtype="x-mq-tc" mq:tctype="del">droit</mrk>gage</target></trans-unit>`),
  );
  expect(pairs).toEqual([
    ['Paris', 'Paris'],
    ['lien', 'gage'],
  ]);
  expect(notices.map(({ message }) => message).join()).toMatch(/copy of the source.*tracked change/);
});

test.each([
  'Term [en],Term [fr]',
  'English_US,French_FR',
  'English_United_Kingdom,French_France',
  'Ausgangstext,Zieltext',
  'Source,Cible',
  'Terme,Traduction',
])('%s is a header', async (header) => {
  expect(await entries('g.csv', `${header}\nlien,gage\n`)).toMatchObject([{ source: 'lien', target: 'gage' }]);
});

test.each([
  'en,fr,Forbidden\nlien,gage,FALSE\nlien,droit,TRUE\n',
  'English,French,Term_Info,French,Term_Info\nlien,gage,,droit,NonTerm;CasePermissive\n',
  'English,French,Term_Info,French,Term_Info\nlien,droit,NonTerm,gage,\n',
  'en,fr,Status\nlien,gage,\nlien,droit,interdit\n',
  'English,Status,French,Status\nlien,preferred,gage,preferred\nlien,preferred,droit,deprecated\n',
])('a forbidden row is a form to avoid: %j', async (text) => {
  expect(await entries('g.csv', text)).toMatchObject([
    { target: 'gage', deprecated: { source: [], target: ['droit'] } },
  ]);
});

test('our own list of forms to avoid may hold the word "non"', async () => {
  expect(await entries('g.csv', 'en,fr,fr deprecated\nnot,pas,non\n')).toMatchObject([
    { deprecated: { target: ['non'] } },
  ]);
});

test('TBX may give a status as true or false', async () => {
  const term = (text, type, value) => `<tig><term>${text}</term><termNote type="${type}">${value}</termNote></tig>`;
  const french =
    term('droit', 'forbidden', true) + term('sûreté', 'forbidden', false) + term('gage', 'preferred', true);
  const concept = `<langSet xml:lang="en"><tig><term>lien</term></tig></langSet><langSet xml:lang="fr">${french}</langSet>`;
  expect(await entries('g.tbx', `<martif><termEntry>${concept}</termEntry></martif>`)).toMatchObject([
    { target: 'gage', variants: { target: ['sûreté'] }, deprecated: { target: ['droit'] } },
  ]);
});

test('JSON Lines may keep the languages under "translation"', async () => {
  const path = file('a.jsonl', '{"translation":{"en":"a lien","fr":"un gage"}}\n');
  expect((await readCorpus(path)).pairs).toEqual([['a lien', 'un gage']]);
});

test.each(['{"en":"a lien","fr":"un g', 'lien","fr":"un gage"}', '{"en":"a lien"}'])(
  'a WMT25 file that starts with %s is refused as one',
  async (first) => {
    const path = file('a.txt', `${first}\n{"en":"a writ","fr":"un bref","proper":{"writ":"bref"}}\n`);
    await expect(readCorpus(path)).rejects.toThrow(/line 1: (this is not a JSON object .*"proper"|"fr" is missing)/);
  },
);

test.each(['en,fr variants,definition', 'Term,Definition,Note'])(
  'under %s, the second column is not taken for translations unasked',
  async (header) => {
    const path = file('g.csv', `${header}\nlien,charge,Of land.\n`);
    await expect(readGlossary(path)).rejects.toThrow(/line 1: the header does not name both languages.*--columns/);
    const table = { columns: { source: 'A', target: 'B' } };
    expect((await readGlossary(path, { table })).pairs).toEqual([['lien', 'charge']]);
  },
);

test.each(['Key,Value', 'Term,Definition'])('the only two columns are the pair, even under %s', async (header) => {
  const { pairs, notices } = await readGlossary(file('g.csv', `${header}\nlien,gage\n`), { table: { header: true } });
  expect(pairs).toEqual([['lien', 'gage']]);
  expect(notices[0].message).toMatch(/title that names no language, but was read as one of the two/);
});

test('a deprecated row without its translation is reported', async () => {
  const { records, notices } = await readGlossary(file('g.csv', 'en,fr,status\nlien,gage,\nlien,,deprecated\n'));
  expect(records.map(({ target, deprecated }) => [target, deprecated])).toEqual([['gage', undefined]]);
  expect(notices).toMatchObject([{ message: expect.stringContaining('left out'), places: ['g.csv, line 3'] }]);
});

test('"unsure" may be a no in the words of another spreadsheet', async () => {
  const rows = ['FAUX', 'VRAI', '?', ''].map((unsure, i) => `${i},a lien,un gage,lien,gage,${unsure}\n`);
  const { records } = await readCorpus(file('a.csv', `id,en,fr,en term,fr term,unsure\n${rows.join('')}`));
  expect(records.map(({ terms }) => terms[0].unsure)).toEqual([undefined, true, true, undefined]);
});

test('an unknown field inside a term is reported, and what suggest adds is not', async () => {
  const added = { score: 1, reason: 'known', match: 'exact' };
  const term = JSON.stringify({ source: { text: 'lien', varients: ['charge'] }, target: 'gage', ...added });
  const { notices } = await readCorpus(file('a.jsonl', `{"source":"a lien","target":"un gage","terms":[${term}]}\n`));
  expect(notices).toMatchObject([{ message: expect.stringContaining('"varients"'), places: ['a.jsonl, line 1'] }]);
});
