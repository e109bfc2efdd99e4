import { expect, test } from './fixtures.ts';

test('the page keeps its way in without the token in its address', async ({ app, page }) => {
  await app.open({ records: [{ source: 'A lien arose', target: 'धारणाधिकार बना' }] });
  await page.goto(new URL(app.url).origin);
  await expect(page.locator('body')).toContainText('A lien arose');
  expect(await page.evaluate('document.cookie')).toBe('');

  await page.context().clearCookies();
  await page.reload();
  await expect(page.locator('body')).toContainText('Open the address that it printed.');
});

test('releasing Alt is left to the menu bar only if it was pressed alone', async ({ app, page }) => {
  await app.open({ records: [{ source: 'A lien arose', target: 'धारणाधिकार बना' }] });
  await expect(page.locator('body')).toContainText('A lien arose');
  await page.evaluate(`window.handled = [];
    addEventListener('keyup', (event) => event.key === 'Alt' && handled.push(event.defaultPrevented))`);
  await page.keyboard.down('Alt');
  await page.keyboard.down('2');
  await page.keyboard.up('Alt');
  await page.keyboard.up('2');
  await page.keyboard.press('Alt');
  expect(await page.evaluate('handled')).toEqual([true, false]);
});
