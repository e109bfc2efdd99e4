import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { MAIN } from '../electron/hosts/server.ts';
import { expect, expectAccessible, test } from './fixtures.ts';

const DECREE = 'Décret sur les frais de justice et leur recouvrement, partie 2.docx';
const RECORDS = [
  { source: 'a lien', target: 'un gage', document: 'liens.pdf' },
  { source: 'the fee', target: 'les frais', document: DECREE },
  { source: 'no lien', target: 'nul gage', document: DECREE },
  { source: 'the writ', target: 'le bref' },
];
const SEED = { annotator: 'A', languages: { source: 'en', target: 'fr' }, records: RECORDS };

test('a document is found, listed, and annotated up to its edge', async ({ app, page }) => {
  await app.open(SEED);
  await expect(page.locator('.pair-header')).toContainText('liens.pdf · 1 of 1');
  await page.keyboard.press('Alt+2');
  const rows = page.getByRole('listbox', { name: 'Sentence pairs' }).getByRole('option');
  await expect(rows).toHaveCount(4);
  await page.keyboard.press('d');
  const documents = page.getByRole('listbox', { name: 'Documents' }).getByRole('option');
  await expect(documents).toHaveText([/liens.pdf1 pair/, /2 pairs/, /without a document1 pair/]);
  await expectAccessible(page);
  await page.keyboard.type('partie decret');
  await page.keyboard.press('Enter');
  await expect(rows).toHaveText([/the fee/, /no lien/]);
  await expectAccessible(page);
  await page.keyboard.press('Shift+D');
  await expect(rows).toHaveCount(4);

  await page.keyboard.press('d');
  await documents.nth(1).click();
  await expect(rows).toHaveCount(2);
  await page.keyboard.press('Enter');
  await expect(page.locator('.pair-header').getByTitle(DECREE)).toBeVisible();
  await page.keyboard.press('b');
  await expect(page.locator('.neighbour')).toHaveText([/no lien/]);
  await expect(page.getByText('Start of the document')).toBeVisible();
  await expectAccessible(page);
});

test('a copy holds the documents that were ticked', async ({ app, page }) => {
  await app.open(SEED);
  await page.getByRole('button', { name: 'Tools' }).click();
  await page.getByRole('menuitem', { name: 'Team' }).click();
  await page.getByRole('button', { name: 'Make a copy for an annotator' }).click();
  await page.getByRole('combobox', { name: 'For' }).fill('B');
  await page.getByLabel('Some documents').check();
  await expect(page.getByRole('button', { name: 'Make the copy' })).toBeDisabled();
  await page.getByRole('button', { name: 'Choose all listed' }).click();
  await page.getByLabel('Find a document').fill('liens');
  await page.keyboard.press('Enter');
  await expect(page.getByText('Chosen: 1 document, 3 pairs')).toBeVisible();
  await expectAccessible(page);
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Make the copy' }).click();
  const copy = join(app.folder, 'b.termloom');
  await (await download).saveAs(copy);
  const { stdout } = spawnSync(process.execPath, [MAIN, 'export', copy, '--format', 'jsonl'], { env: app.env });
  expect(
    String(stdout)
      .trim()
      .split('\n')
      .map((line) => JSON.parse(line)),
  ).toMatchObject(RECORDS.slice(1));
});

test('a project without documents shows nothing of them', async ({ app, page }) => {
  await app.open({ ...SEED, records: RECORDS.slice(3) });
  await expect(page.locator('.pair-header')).toBeVisible();
  await expect(page.locator('.pair-document')).toHaveCount(0);
  await page.keyboard.press('Alt+2');
  await expect(page.getByRole('option')).toHaveCount(1);
  await expect(page.getByRole('main')).not.toContainText(/document/i);
});
