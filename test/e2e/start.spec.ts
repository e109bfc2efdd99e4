import { readdirSync } from 'node:fs';
import { expect, test } from './fixtures.ts';
import { button, choose, expectAccessibleInBothThemes, fromProjectMenu, lines } from './transferring.ts';

const ENGLISH = lines('The court heard the appeal.', 'The witness was absent.');
const HINDI = lines('न्यायालय ने अपील सुनी।', 'गवाह अनुपस्थित था।');

test('makes a project from two files, chosen one after the other and the wrong way round', async ({ app, page }) => {
  await app.open();
  await expect(page.getByText(app.workspace)).toBeVisible();
  await expectAccessibleInBothThemes(page);
  await choose(page, 'New from files', app.file('appeal.hi', HINDI));
  await page.getByLabel('Your name').fill('Annotator B');
  await choose(page, 'Add the file of translations', app.file('appeal.en', ENGLISH));
  await expect(page.getByLabel('Source language')).toHaveValue('Hindi');
  await button(page, 'Swap').click();
  await expect(page.getByLabel('Source language')).toHaveValue('English');
  await expect(page.getByLabel('Target language')).toHaveValue('Hindi');
  await expect(page.getByRole('cell')).toHaveText([/court/, /न्यायालय/, /witness/, /गवाह/]);
  await expect(page.getByLabel('already tokenised')).not.toBeChecked();
  await choose(page, 'Add a glossary', app.file('terms.tsv', lines('court\tन्यायालय', 'bail\t')));
  await expect(page.getByRole('region', { name: 'The first entries' })).toContainText('न्यायालय');
  await expectAccessibleInBothThemes(page);

  await button(page, 'Create the project').click();
  const report = page.getByRole('dialog', { name: '“appeal” is ready' });
  await expect(report).toContainText('Read 2 sentence pairs: 2 added.');
  await expect(report.getByRole('listitem')).toContainText('terms.tsv, line 2');
  await expectAccessibleInBothThemes(page);
  await button(report, 'Start annotating').click();
  await expect(page.getByRole('listitem', { name: 'Suggestion 1' })).toContainText('court');
  await expect(page).toHaveTitle('appeal – Termloom');

  await fromProjectMenu(page, 'Close the project');
  await choose(page, 'New from files', app.file('more.tsv', lines('a writ\tरिट')));
  await expect(page.getByLabel('Your name')).toHaveValue('Annotator B');
});

test('takes a dropped file as text only, in languages given by name and by tag', async ({ app, page }) => {
  await app.open();
  const terms = [{ source: { text: 'fee' }, target: { text: 'taxa' } }];
  const dataTransfer = await page.evaluateHandle(
    (text) => {
      const transfer = new DataTransfer();
      transfer.items.add(new File([text], 'fees.jsonl'));
      return transfer;
    },
    JSON.stringify({ source: 'Pay the fee', target: 'Pague a taxa', terms }),
  );
  await button(page, 'New from files').dispatchEvent('drop', { dataTransfer });
  await expect(page.getByRole('cell').getByRole('listitem')).toHaveText(['fee', 'taxa']);
  await page.getByLabel('Take the annotations too').uncheck();
  await page.getByLabel('Source language').fill('english');
  await page.getByLabel('Target language').fill('Brazilianish');
  await expect(page.getByText('not recognised')).toBeVisible();
  await page.getByLabel('Target language').fill('pt-br');
  await page.getByLabel('Your name').fill('Annotator C');
  await button(page, 'Create the project').click();
  await button(page, 'Start annotating').click();
  await expect(page.getByText('Pague a taxa')).toHaveAttribute('lang', 'pt-BR');
  app.project = (await app.call('app.start', {})).recent[0]!.path;
  expect(await app.exported()).toMatchObject([{ status: 'open', terms: [] }]);
});

test('refuses files of different lengths with both counts, and keeps what was typed', async ({ app, page }) => {
  await app.open();
  const english = app.file('long.en', 'The court rose.\n'.repeat(900));
  await choose(page, 'New from files', english, app.file('short.hi', 'न्यायालय उठ गया।\n'.repeat(899)));
  await page.getByLabel('Project name').fill('High Court');
  await page.getByLabel('Your name').fill('Annotator B');
  await expect(page.getByRole('alert')).toContainText(/long\.en.*900.*short\.hi.*899/);
  await expectAccessibleInBothThemes(page);
  expect((await app.call('app.start', {})).recent).toEqual([]);

  await button(page, 'Remove short.hi').click();
  await choose(page, 'Add the file of translations', app.file('long.hi', 'न्यायालय उठ गया।\n'.repeat(900)));
  await expect(page.getByRole('alert')).toBeHidden();
  await button(page, 'Create the project').click();
  await expect(page.getByRole('dialog', { name: '“High Court” is ready' })).toContainText('900 added');
});

test('opens the sample, comes back to it on a reload, and lists it as recent', async ({ app, page }) => {
  await app.open();
  await expect(button(page, 'Open the sample')).toContainText('Model-labelled');
  await button(page, 'Open the sample').click();
  await button(page, 'Termbank').click();
  await expect(page.getByRole('heading', { name: 'Termbank' })).toBeVisible();
  await page.reload();
  await expect(page.getByRole('heading', { name: 'Termbank' })).toBeVisible();

  await fromProjectMenu(page, 'Close the project');
  const recent = page.getByRole('region', { name: 'Recent projects' }).getByRole('button');
  await expect(recent).toHaveText([/sample/i]);
  await expect
    .poll(() => readdirSync(app.workspace), 'a closed project is one file')
    .toEqual([expect.stringMatching(/\.termloom$/)]);
  await page.reload();
  await recent.click();
  await expect(page.getByRole('group', { name: 'Source sentence' })).toBeVisible();
});

test('asks who is working where nobody or several people have', async ({ app, page }) => {
  app.project = (await app.call('project.create', { languages: { source: 'en', target: 'hi' } })).path;
  await app.open();
  await page.getByLabel('Your name').fill('Annotator A');
  await page.keyboard.press('Enter');
  await expect(button(page, /^Project:/)).toContainText('Annotator A');
  await fromProjectMenu(page, 'Switch annotator');
  await page.getByLabel('Someone new').fill('Annotator C');
  await page.keyboard.press('Enter');
  await expect(button(page, /^Project:/)).toContainText('Annotator C');
  await page.reload();
  await expect(button(page, /^Project:/)).toContainText('Annotator C');

  await app.restart();
  await expect(button(page, 'Annotator C')).toContainText('worked last');
  await expectAccessibleInBothThemes(page);
  await button(page.getByRole('dialog'), 'Annotator A').click();
  await expect(button(page, /^Project:/)).toContainText('Annotator A');
});
