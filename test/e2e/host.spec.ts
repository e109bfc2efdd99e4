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
