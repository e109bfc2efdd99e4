import type { Page } from '@playwright/test';
import { expect } from './fixtures.ts';

export const texts = (page: Page) => page.getByRole('region', { name: 'The two texts' });
export const currentRow = (page: Page) => texts(page).locator('li[aria-current]');
export const sentenceIn = (page: Page, text: string) => texts(page).getByRole('list').getByText(text, { exact: true });

/** The row that holds some words, as "One. / Two. = Un deux.". */
export function rowWith(page: Page, words: string) {
  return texts(page)
    .getByRole('listitem')
    .filter({ hasText: words })
    .evaluateAll(([row]) =>
      [...(row?.querySelectorAll('.review-cell') ?? [])]
        .map((cell) => [...cell.querySelectorAll('p')].map((it) => it.textContent).join(' / '))
        .join(' = ')
        .trim(),
    );
}

export async function expectRow(page: Page, row: string) {
  await expect.poll(() => rowWith(page, row.split(/ ?[/=] ?/).find(Boolean)!)).toBe(row);
}
