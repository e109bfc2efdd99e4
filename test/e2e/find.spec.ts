import { ENGLISH, FRENCH } from '../electron/features/mining/finding/documents.ts';
import { showTool } from './adjudicating.ts';
import { expect, expectAccessible, test } from './fixtures.ts';
import { showScreen } from './lists.ts';
import { button, choose, downloads, expectAccessibleInBothThemes } from './transferring.ts';

test('builds a glossary from documents alone', async ({ app, page }) => {
  test.slow();
  await app.open();
  await button(page, 'Build a glossary from documents').click();
  await page.getByLabel('Source language').fill('English');
  await page.getByLabel('Target language').fill('French');
  await page.getByLabel('Your name').fill('A');
  await expectAccessible(page);
  await button(page, 'Create the project').click();

  const find = button(page, 'Find terms in these documents');
  await choose(page, 'English documents', app.file('heart.txt', ENGLISH), app.file('rest.txt', 'She rested.\n'));
  await expect(page.getByText('2 documents')).toBeVisible();
  await expect(find).toBeDisabled();
  await choose(page, 'French documents', app.file('coeur.txt', FRENCH));
  await expectAccessible(page);
  await find.click();
  await expect(page.getByText('There is no tagger for French')).toBeVisible({ timeout: 30_000 });
  await expectAccessibleInBothThemes(page);

  const terms = page.getByRole('region', { name: 'Pair to review' }).getByRole('heading', { level: 2 });
  const decide = async (key: string, counts: string) => {
    const shown = await terms.allTextContents();
    await page.keyboard.press(key);
    await expect(page.locator('.screen > header')).toContainText(counts);
    return shown;
  };
  const accepted = await decide('y', '1 accepted');
  const rejected = await decide('r', '1 rejected');
  await page.keyboard.press('Control+z');
  await expect(terms).toHaveText(rejected);
  await decide('r', '1 rejected');
  const skipped = await decide('s', '1 skipped');
  await app.kill();
  await app.restart();
  await button(page, /^Glossary/).click();
  await button(page, /1 skipped pair/).click();
  await expect(terms).toHaveText(skipped);
  await page.keyboard.press('e');
  await page.getByLabel('French term').fill('terme corrigé');
  await expectAccessible(page);
  await decide('Enter', '2 accepted');

  await showScreen(page, 'Termbank');
  await button(page, /^Export/).click();
  const files = await downloads(page, 1, () => button(page.getByRole('dialog'), 'Export').click());
  const [exported] = Object.values(files);
  for (const words of [...accepted, 'terme corrigé']) expect(exported).toContain(words);
  expect(exported).not.toContain(rejected[1]);
  await page.keyboard.press('Escape');

  for (const title of ['Sentences', 'Check-up', 'Progress']) await showScreen(page, title);
  for (const title of ['Agreement', 'Team', 'Evaluation', 'Find terms']) await showTool(page, title);
  await expect(page.getByRole('alert')).toHaveCount(0);
});
