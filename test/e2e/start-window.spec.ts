import { expectPair } from './annotating.ts';
import { expect, test } from './fixtures.ts';
import { button, expectAccessibleInBothThemes, fromProjectMenu } from './transferring.ts';

const records = [
  { source: 'The court rose.', target: 'न्यायालय उठ गया।' },
  { source: 'The witness left.', target: 'गवाह चला गया।' },
];

test('keeps the theme and the text size across a restart', async ({ app, page }) => {
  await app.open({ records });
  const sentence = page.getByText('The court rose.');
  await expect(sentence).toHaveCSS('font-size', '22px');
  for (const key of ['Control+=', 'Control+=', 'Control+=', 'Control+-']) await page.keyboard.press(key);
  await button(page, 'Theme').click();
  await expectAccessibleInBothThemes(page);
  await page.getByRole('menuitemradio', { name: 'Dark' }).click();
  await expect.poll(async () => (await app.call('app.start', {})).preferences.theme).toBe('dark');
  await app.restart();
  await expect(sentence).toHaveCSS('font-size', '26px');
  await expect(page.locator('html')).toHaveCSS('color-scheme', 'dark');
});

test('lists the keys of the screen in view', async ({ app, page }) => {
  await app.open({ records });
  await expectPair(page, 1);
  await page.keyboard.press('?');
  const keys = page.getByRole('dialog', { name: 'Keys' });
  await expect(keys).toContainText('Mark the pair in hand');
  await expectAccessibleInBothThemes(page);
  await page.keyboard.press('Escape');
  await page.keyboard.press('Alt+3');
  await expect(page.getByRole('heading', { name: 'Check-up' })).toBeVisible();
  await page.keyboard.press('?');
  await expect(keys).toContainText('Dismiss this finding');
  await expect(keys).not.toContainText('Mark the pair in hand');
});

test('keeps keys from the screen while a menu is open, and gives them back', async ({ app, page }) => {
  await app.open({ records });
  await expectPair(page, 1);
  await button(page, /^Project:/).click();
  await page.keyboard.press('l');
  await page.keyboard.press('ArrowUp');
  await expect(page.getByRole('menuitem', { name: 'Close the project' })).toBeFocused();
  await page.keyboard.press('Escape');
  await page.keyboard.press('Enter');
  await expectPair(page, 2);
  expect(await app.exported()).toMatchObject([{ status: 'done' }, { status: 'open' }]);

  await button(page, /^Undo: /).click();
  await expectPair(page, 1);
  await expect(page.getByRole('status').filter({ hasText: 'Undone' })).toBeVisible();
  await button(page, /^Redo: /).click();
  await expect.poll(async () => (await app.exported())[0].status).toBe('done');
});

test('shows a failed save until it is closed, also above a dialog', async ({ app, page }) => {
  await app.open({ records });
  await expectPair(page, 1);
  await app.kill();
  await page.keyboard.press('Enter');
  await expect(page.getByRole('alert')).toContainText('This may not have been saved. Termloom is not answering');
  await expect(page.getByRole('banner')).toContainText('Not saved');
  await expectAccessibleInBothThemes(page);
  await fromProjectMenu(page, 'Switch annotator');
  await button(page.getByRole('alert'), 'Close this message').click();
  await expect(page.getByRole('alert')).toBeHidden();
  await expect(page.getByRole('dialog')).toBeVisible();
});
