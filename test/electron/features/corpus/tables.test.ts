import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { parse } from 'csv-parse/sync';
import { strFromU8, unzipSync } from 'fflate';
import { expect, test } from 'vitest';
import { file } from '../../formats/files.ts';
import { newProject } from './projects.ts';

const FORMULAS = ['=1+1', '+A1', '-itis', '@SUM(1)', "'=quoted", ' =2', '\t=3', 'a;=4'];
const records = FORMULAS.map((source, i) => ({ id: String(i + 1), source, target: 'x', status: 'open', terms: [] }));

async function exported(format) {
  const [first, second] = [await newProject(), await newProject()];
  await first.add(records);
  const files = await first.exportTo('corpus.export', format);
  await second.call('corpus.import', { files });
  expect(await second.records()).toEqual(records);
  return readFileSync(files[0]);
}

test('no cell of a CSV file starts a formula, and the text comes back', async () => {
  const cells = parse(await exported('csv'), { bom: true }).flat();
  expect(cells).toContain("'=1+1");
  expect(cells.filter((cell) => /^\s*[=+@-]/.test(cell))).toEqual([]);
});

test('a workbook holds such text as strings', async () => {
  const sheet = strFromU8(unzipSync(await exported('xlsx'))['xl/worksheets/sheet1.xml']);
  expect(sheet).toMatch(/t="inlineStr"><is><t[^>]*>=1\+1</);
  expect(sheet).not.toContain('<f');
});

test.each(['csv', 'xlsx'])('%s keeps a rejection, and which of two like words was marked', async (format) => {
  const [first, second] = [
    await newProject({ source: 'en', target: 'id' }),
    await newProject({ source: 'en', target: 'id' }),
  ];
  await first.add([
    { source: 'a', target: '', status: 'rejected', reason: 'Empty' },
    { source: '🙂 fee or fee', target: 'biaya', terms: [{ source: { spans: [[9, 12]] }, target: 'biaya' }] },
  ]);
  await second.call('corpus.import', { files: await first.exportTo('corpus.export', format) });
  expect(await second.records()).toEqual(await first.records());
});

test('text that is too long for a cell, or for a sentence, is refused', async () => {
  const project = await newProject();
  await project.add([{ source: 'a '.repeat(20_000), target: 'b' }]);
  await expect(project.exportTo('corpus.export', 'xlsx')).rejects.toThrow(/Cell B2.*32,767/);
  await expect(project.add([{ source: 'a'.repeat(200_001), target: 'b' }])).rejects.toThrow(/line 1.*200,000/);
});

test('an export can be kept from replacing files beside the chosen one', async () => {
  const project = await newProject();
  await project.add([{ source: 'a', target: 'b' }]);
  const out = file('laws');
  writeFileSync(`${out}.fr`, 'precious');
  const refused = project.call('corpus.export', { format: 'tagged', out, keepOthers: true });
  await expect(refused).rejects.toMatchObject({ code: 'conflict', message: expect.stringContaining('laws.fr') });
  expect([readFileSync(`${out}.fr`, 'utf8'), existsSync(`${out}.en`)]).toEqual(['precious', false]);

  await project.call('corpus.export', { format: 'jsonl', out: `${out}.fr`, keepOthers: true });
  expect(readFileSync(`${out}.fr`, 'utf8')).toContain('"source":"a"');
});
