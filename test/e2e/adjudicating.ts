import { readFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { expect } from './fixtures.ts';

export async function showTool(page: Page, title: string) {
  await page.getByRole('navigation').getByRole('button', { name: 'Tools' }).click();
  await page.getByRole('menuitem', { name: title }).click();
  await expect(page.getByRole('heading', { level: 1, name: title })).toBeVisible();
}

export async function expectHeading(page: Page, name: string | RegExp) {
  await expect(page.getByRole('heading', { level: 2, name })).toBeVisible();
}

/** Exports from the dialog that is open. Gives each sentence's terms as "court=cour", and the data card. */
export async function exportGold(page: Page) {
  const files = new Map<string, string>();
  page.on('download', async (file) =>
    files.set(file.suggestedFilename().split('.').at(-1)!, readFileSync(await file.path(), 'utf8')),
  );
  await page.getByRole('dialog').getByRole('button', { name: 'Export', exact: true }).click();
  await expect.poll(() => files.size).toBe(2);
  const records = files
    .get('jsonl')!
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));
  const words = ({ source, target }: Record<string, { text: string; variants: string[] }>) =>
    [`${source!.text}=${target!.text}`, ...target!.variants].join('/');
  return { terms: records.map(({ terms }) => terms.map(words)), card: files.get('md')! };
}
