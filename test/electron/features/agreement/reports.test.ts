import { spawnSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from 'csv-parse/sync';
import { expect, test } from 'vitest';
import { csvReport } from '../../../../electron/formats/report/csv.ts';
import { MAIN } from '../../hosts/server.ts';
import { openTestProject, wording } from '../../testProject.ts';

async function study() {
  const app = openTestProject([
    ['🙂 the <b>Court fee</b> and a lien', 'les frais de justice & un gage'],
    ['a writ', 'un bref'],
  ]);
  await app.finish(1, ['Court fee', 'frais de justice'], ['lien', 'gage']);
  await app.as('b').finish(1, ['fee', 'frais'], ['lien', 'gage']);
  await app.finish(2, ['writ', 'bref']);
  return app;
}

test('a disputed term leads to what each annotator marked there', async () => {
  const app = await study();
  const [{ annotators, disputed }] = (await app.call('agreement.report')).pairs;
  const { key, pairs } = disputed.find(({ source }) => source === 'Court fee');
  const [{ terms }] = await app.call('agreement.versions', { annotators, term: key, pairs });
  expect(terms.map((own) => own.map(wording))).toEqual([['Court fee=frais de justice'], ['fee=frais']]);
});

test('the HTML report keeps text as text, and refers to no other file', async () => {
  const { text } = await (await study()).call('agreement.export', { format: 'html' });
  expect(text).toContain('🙂 the &#60;b&#62;<mark>Court fee</mark>&#60;/b&#62; and a lien');
  expect(text).toContain('1 left out: 1 finished only by a.');
  expect(text).not.toMatch(/<script|src=|href=|url\(|NaN/);
});

test('in CSV, text never becomes a formula and numbers stay numbers', () => {
  const text = csvReport([['=1+1', ' @x', '-itis', 'a,"b"', -0.5, 0, null]]);
  expect(parse(text, { bom: true })).toEqual([["'=1+1", "' @x", "'-itis", 'a,"b"', '-0.5', '0', '']]);
});

test('`agree` writes a table, JSON and CSV', { timeout: 60_000 }, async () => {
  const app = await study();
  await app.close();
  const agree = (...args) => spawnSync(process.execPath, [MAIN, 'agree', app.path, ...args], { encoding: 'utf8' });

  expect(agree().stdout).toMatch(/F1, exact pairs +0\.500 +4 term pairs/);
  expect(JSON.parse(agree('--json', '--seed', '5').stdout)).toMatchObject({
    signature: expect.stringMatching(/^termloom:\d.*\|tokenizer:unicode\|seed:5\|resamples:1000$/),
    pairs: [
      {
        annotators: ['a', 'b'],
        sentences: 1,
        // Of seven tokens, both put two in a term and one put two more.
        kappa: { target: expect.closeTo(6 / 13, 12) },
        f1: 0.5,
        overlapF1: 1,
        variantOverlap: null,
        variantOverlapReason: 'The pairs marked alike have no variants.',
      },
    ],
  });

  const out = join(app.folder, 'report.csv');
  expect(agree('--format', 'csv', '--out', out)).toMatchObject({ status: 0, stdout: '' });
  const rows = parse(readFileSync(out), { bom: true, columns: true });
  expect(rows[1]).toMatchObject({
    measure: 'kappa',
    side: 'target',
    unit: 'token',
    count: '7',
    only_first: '2',
    left_out: '1',
  });
  expect(agree('--out', out).status).toBe(2);
});
