import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { MAIN } from '../electron/hosts/server.ts';
import { expect, expectAccessible, test } from './fixtures.ts';

const LIEN = { source: 'a lien', target: 'un gage', terms: [{ source: 'lien', target: 'gage' }] };
const WRIT = { source: 'the writ', target: 'le bref' };
const SEED = {
  annotator: 'A',
  languages: { source: 'en', target: 'fr' },
  records: [LIEN, { source: 'no lien', target: 'nul gage' }, WRIT],
};

async function showTeam(page: Page) {
  await page.getByRole('button', { name: 'Tools' }).click();
  await page.getByRole('menuitem', { name: 'Team' }).click();
  await expect(page.getByRole('row', { name: /A you/ })).toContainText('1 of 3');
}

async function chooseWork(page: Page, path: string) {
  await page.getByRole('button', { name: 'Import an annotator’s work' }).click();
  const chooser = page.waitForEvent('filechooser');
  await page.getByText('Choose files, or drop them here').click();
  await (await chooser).setFiles(path);
}

test('a copy goes out, and comes back under its annotator’s name', async ({ app, page }) => {
  await app.open(SEED);
  await showTeam(page);
  await expectAccessible(page);
  await page.keyboard.press('c');
  await page.getByRole('combobox', { name: 'For' }).fill('B');
  await page.getByLabel('A range').check();
  await page.getByLabel('From pair').fill('2');
  await expectAccessible(page);
  const download = page.waitForEvent('download');
  await page.getByRole('button', { name: 'Make the copy' }).click();
  const copy = join(app.folder, 'b.termloom');
  await (await download).saveAs(copy);
  await page.getByRole('button', { name: 'Done' }).click();

  const work = app.file('work.jsonl', JSON.stringify({ ...WRIT, terms: [{ source: 'writ', target: 'bref' }] }));
  expect(spawnSync(process.execPath, [MAIN, 'import', copy, work], { env: app.env }).status).toBe(0);
  await chooseWork(page, copy);
  await expect(
    page.getByRole('region', { name: 'What will change' }).getByRole('row', { name: 'B 1 0 0 1 0 0' }),
  ).toBeVisible();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('button', { name: 'Done' }).click();
  await expect(page.getByRole('row', { name: /^B/ })).toContainText('1 of 3');
  expect((await app.exported('A')).map(({ terms }) => terms.length)).toEqual([1, 0, 0]);

  await chooseWork(page, app.file('older.jsonl', JSON.stringify({ ...WRIT, terms: [] })));
  await expect(page.getByText('does not say whose work')).toBeVisible();
  await expect(page.getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
  await page.getByLabel('as the work of').fill('B');
  await expect(page.getByRole('alert')).toContainText('removes 1 term in the work of B');
  await expect(page.getByRole('button', { name: 'Import', exact: true })).toBeDisabled();
  await page.getByLabel('Import it all the same').check();
  await page.getByRole('button', { name: 'Import', exact: true }).click();
  await page.getByRole('button', { name: 'Done' }).click();
  expect((await app.exported('B')).flatMap(({ terms }) => terms)).toEqual([]);
});

test('guidelines are one key away, and a second annotator sees them but no marks', async ({ app, page }) => {
  await app.open(SEED);
  const cards = page.getByRole('list', { name: 'Terms and suggestions' });
  await expect(cards).toContainText('gage');
  await page.keyboard.press('g');
  await page.getByRole('button', { name: 'Write the guidelines' }).click();
  await page.getByRole('textbox', { name: 'Guidelines' }).fill('Mark nouns.');
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();

  await showTeam(page);
  await page.getByLabel('Name of a new annotator').fill('B');
  await page.keyboard.press('Enter');
  await expect(page.getByRole('row', { name: /^B/ })).toContainText('0 of 3');
  await page.getByRole('button', { name: 'Switch annotator' }).click();
  await page.getByRole('button', { name: 'B', exact: true }).click();
  await expect(page.getByRole('heading', { name: 'Pair 1 of 3' })).toBeVisible();
  await expect(cards.getByRole('listitem')).toHaveCount(0);
  await page.keyboard.press(']');
  await expect(page.getByRole('heading', { name: 'Pair 2 of 3' })).toBeVisible();
  await expect(cards.getByRole('listitem')).toHaveCount(0);
  await page.keyboard.press('g');
  await expect(page.getByRole('dialog')).toContainText('Mark nouns.');
  await expectAccessible(page);
  await page.keyboard.press('Escape');
  await expect(page.getByRole('dialog')).toBeHidden();
});
