import type { Page } from '@playwright/test';
import { expect } from './fixtures.ts';

export const term = (source: string, target: string, variants: string[] = []) => ({
  source: { text: source },
  target: { text: target, variants },
});

export async function showScreen(page: Page, title: string) {
  await page.getByRole('navigation').getByRole('button', { name: title }).click();
  await expect(page.getByRole('heading', { level: 1, name: title })).toBeVisible();
}

export const rowsOf = (page: Page, list: string) => page.getByRole('listbox', { name: list }).getByRole('option');

export const activeRow = (page: Page, list: string) =>
  page.getByRole('listbox', { name: list }).getByRole('option', { selected: true });

/** The annotation screen has taken over, and shows this sentence. */
export async function expectPairShown(page: Page, sentence: string) {
  await expect(page.getByRole('navigation').locator('[aria-current]')).toContainText('Annotate');
  await expect(page.getByRole('main')).toContainText(sentence);
}

export async function press(page: Page, ...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key);
}
