import { inlineRows, workbook } from '../electron/formats/xlsx/workbooks.ts';
import { expect, test } from './fixtures.ts';
import { button, choose, expectAccessibleInBothThemes, fromProjectMenu } from './transferring.ts';

const PAIR = { source: 'The court rose .', target: 'न्यायालय उठ गया ।' };

test('a wrong guess at a workbook is corrected, and what was previewed is imported', async ({ app, page }) => {
  await app.open({ records: [PAIR] });
  await fromProjectMenu(page, 'Import sentences');
  const sheets = {
    Drafts: inlineRows([['An early draft.', 'पहला मसौदा।']]),
    Final: inlineRows([
      ['Ours', 'Earlier', 'Theirs'],
      ['Bail was refused.', 'ज़मानत मना हुई।', 'ज़मानत नहीं मिली।'],
      ['The appeal failed.', 'अपील हार गई।', 'अपील विफल रही।'],
    ]),
  };
  await choose(page, 'Choose files', app.file('rulings.xlsx', workbook(sheets)));
  const preview = page.getByRole('region', { name: 'The first sentences' });
  await expect(preview).toContainText('An early draft.');
  await expect(page.getByText('Several sheets hold a table')).toBeVisible();

  await expect(button(page, 'Import')).toBeDisabled();

  await page.getByLabel(/^Sheet/).selectOption('Final');
  await expect(preview).toContainText('ज़मानत मना हुई।');
  await page.getByLabel('Target column').selectOption('C: Theirs');
  await page.getByLabel('The first row is a header').check();
  await expect(preview).toContainText('ज़मानत नहीं मिली।');
  await expect(preview).not.toContainText('Ours');
  await expectAccessibleInBothThemes(page);

  await button(page, 'Import').click();
  await expect(page.getByRole('dialog')).toContainText('2 added');
  expect(await app.exported()).toMatchObject([
    PAIR,
    { source: 'Bail was refused.', target: 'ज़मानत नहीं मिली।' },
    { source: 'The appeal failed.', target: 'अपील विफल रही।' },
  ]);
});

test('a guess is imported only once the user has confirmed it', async ({ app, page }) => {
  await app.open({ records: [PAIR] });
  await fromProjectMenu(page, 'Import sentences');
  const table = 'Bail was refused.,ज़मानत नहीं मिली।,जमानत नामंज़ूर हुई।\nThe appeal failed.,अपील विफल रही।,अपील खारिज हुई।\n';
  await choose(page, 'Choose files', app.file('rulings.csv', table));
  await expect(page.getByRole('alert')).toContainText('The preview is only a guess.');
  await expect(button(page, 'Import')).toBeDisabled();
  await expectAccessibleInBothThemes(page);
  await page.getByLabel('The preview is right').check();
  await button(page, 'Import').click();
  await expect(page.getByRole('dialog')).toContainText('2 added');
});

test('an export asks before it replaces files beside the chosen name', async ({ app, page }) => {
  await app.open({ records: [PAIR] });
  // The same place each time, as a save dialog on the desktop can give.
  let place;
  await page.route('**/api/outbox*', async (route) =>
    route.fulfill({ json: (place ??= await (await route.fetch()).json()) }),
  );
  const exportTagged = async () => {
    await fromProjectMenu(page, 'Export the annotations');
    await page.getByRole('radio', { name: /^Tagged/ }).check();
    await button(page.getByRole('dialog'), 'Export').click();
  };
  await exportTagged();
  await button(page, 'Done').click();
  await exportTagged();
  await expect(page.getByRole('alert')).toContainText(/would replace .*\.en and .*\.hi/);
  await button(page, 'Replace and export').click();
  await expect(page.getByRole('dialog')).toContainText('Wrote 1 sentence pair');
});
