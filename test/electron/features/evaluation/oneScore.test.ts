import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { openTestProject } from '../../testProject.ts';

/** Scores one output against the rows as a file, and against a project that has imported them. */
async function scoreBothWays(rows, lines, [source, target], settings = {}) {
  const app = openTestProject([], { languages: [source, target] });
  const save = (name, texts) => (writeFileSync(join(app.folder, name), texts.join('\n')), join(app.folder, name));
  const files = [
    save(
      'gold.jsonl',
      rows.map((row) => JSON.stringify(row)),
    ),
  ];
  const request = { outputs: [save('out.txt', lines)], ...settings };
  await app.call('corpus.import', { files, annotator: 'a' });
  const [file, project] = [
    await app.call('terms.evaluate', { ...request, gold: { files, languages: { source, target } } }),
    await app.call('terms.evaluate', request),
  ].map(
    ({
      report: {
        systems: [{ terms, correct }],
        signature,
      },
      notices,
    }) => ({
      score: [correct, terms],
      gold: /gold:(\w+)/.exec(signature)[1],
      signature,
      notices: Object.fromEntries(notices.map(({ message, count }) => [message, count])),
    }),
  );
  return { app, request, file, project };
}

const POLISH = [
  { en: 'He paid the invoices.', pl: 'Nie zapłacił faktury.', proper: { invoice: 'faktura' } },
  { en: 'A loan, a credit.', pl: 'Jeden kredyt.', proper: { loan: ['pożyczka', 'kredyt'], LOAN: 'kredyt' } },
  { en: 'The rate fell.', pl: 'Oprocentowanie spadło.', proper: { rate: 'stopa', bond: 'obligacja' } },
];

test.each([
  [{}, ['To jest faktura.', 'Pożyczka.', 'Stopa spadła.']],
  [{ reverse: true }, ['One invoice.', 'A loan.', 'It fell.']],
])('a term list scores alike as a file and as a project (%o)', async (settings, lines) => {
  const { file, project } = await scoreBothWays(POLISH, lines, ['en', 'pl'], settings);
  expect([file.score, project.score]).toEqual([
    [2, 2],
    [2, 2],
  ]);
  expect(file.gold).toBe(project.gold);
});

test('so does JSONL whose terms have no spans', async () => {
  const terms = [{ source: { text: 'complaint' }, target: { text: 'жалоба' } }];
  const rows = [{ source: 'text of the complaint', target: 'текст жалобы', terms }];
  const { file, project } = await scoreBothWays(rows, ['это жалоба'], ['en', 'ru']);
  expect([file.score, project.score, file.gold]).toEqual([[1, 1], [1, 1], project.gold]);
});

test('a document is not held to the terms of its glossary that it lacks, and they are counted', async () => {
  const proper = {
    股東: ['shareholder', 'stockholder'],
    股息: ['dividend'],
    債券: ['bond'],
    通脹: ['inflation'],
    收到: ['collect'],
  };
  const rows = [{ zh: '股東收到股息。', en: 'Stockholders got a dividend.', proper }];
  const { file, project } = await scoreBothWays(rows, ['The shareholder got a payout.'], ['zh', 'en']);
  expect([file.score, project.score]).toEqual([
    [1, 2],
    [1, 2],
  ]);
  expect(file.notices).toEqual({
    'Listed terms that the source lacks were left out': 2,
    'Listed terms that the reference lacks were left out': 1,
  });
});

test('the signature changes with a variant, and with the text that the aligner learns from', async () => {
  const { app, request, project } = await scoreBothWays(POLISH, ['a', 'b', 'c'], ['en', 'pl']);
  const signature = async () => (await app.call('terms.evaluate', request)).report.signature.split('|');
  const changed = (before, after) => after.filter((part) => !before.includes(part)).map((part) => part.split(':')[0]);
  const place = { source: [[12, 20]], target: [[13, 20]] };
  await app.edit(1, { type: 'set-variants', place, side: 'target', variants: ['rachunek'] });
  const withVariant = await signature();
  expect(changed(project.signature.split('|'), withVariant)).toEqual(['gold']);
  writeFileSync(join(app.folder, 'more.tsv'), 'The fee is due today.\tOpłata jest należna dzisiaj.\n');
  await app.call('extraText.add', { files: [join(app.folder, 'more.tsv')] });
  expect(changed(withVariant, await signature())).toEqual(['resources']);
});

test('listed terms take places of their own, and are not found inside other words or in lower case', async () => {
  const both = ['tasa', 'cargo'];
  const rows = [
    { en: 'a fee and a charge', es: 'una tasa y un cargo', proper: { fee: both, charge: both } },
    {
      en: 'the data base and the data',
      es: 'la base de datos y los datos',
      proper: { data: 'datos', 'data base': 'base de datos' },
    },
    { en: 'it is a corporate tip', es: 'la TI es un tipo', proper: { rate: 'tipo', IT: 'TI' } },
  ];
  const { file, project } = await scoreBothWays(
    rows,
    ['una tasa y nada', 'la base de datos y los hechos', 'TI tipo'],
    ['en', 'es'],
  );
  expect([file.score, project.score]).toEqual([
    [2, 4],
    [2, 4],
  ]);
  expect(file.notices).toEqual({ 'Listed terms that the source lacks were left out': 2 });
});

test('an output whose lines name their sources is refused if they are in another order', async () => {
  const lines = POLISH.toReversed().map(({ en, pl }) => JSON.stringify({ en, pl }));
  await expect(scoreBothWays(POLISH, lines, ['en', 'pl'])).rejects.toThrow('out.txt, sentence 1: it translates pair 3');
});
