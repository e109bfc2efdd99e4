import { join } from 'node:path';
import { asLines, asPage, ENGLISH, fill, GERMAN, LEASE } from '../electron/formats/paired/lease.ts';
import { expect, test } from './fixtures.ts';
import { button, choose, expectAccessibleInBothThemes, fromProjectMenu } from './transferring.ts';

const seed = { records: [{ source: 'A lease', target: 'Ein Mietvertrag' }], languages: { source: 'en', target: 'de' } };
const textsOf = (records) => records.map(({ source, target }) => [source, target]);

function folders(root: string) {
  const files = (code: string, text: string[]) => ({
    [`rent_${code}.html`]: asPage(text.slice(0, 7)),
    [`annex/rules_${code}.html`]: asPage(text.slice(7)),
    [`${code} notes on ${text.length + code.charCodeAt(0)}.html`]: asPage(text),
    'logo.png': '',
  });
  return [fill(join(root, 'Originals'), files('en', ENGLISH)), fill(join(root, 'Translated'), files('de', GERMAN))];
}

test('makes a project from a document and its translation', async ({ app, page }) => {
  await app.open();
  await choose(page, 'New from files', app.file('Lease (English).html', asPage(['1.', ENGLISH.join(' ')])));
  await expect(page.getByRole('alert')).toContainText('Add its translation');
  await choose(page, 'Add the file of translations', app.file('Mietvertrag.html', asPage(['1.', GERMAN.join(' ')])));
  await expect(page.getByRole('cell')).toHaveText(LEASE.slice(0, 8).flat());
  await expect(page.getByLabel('Target language')).toHaveValue('German');
  await page.getByLabel('Your name').fill('Annotator B');
  await expectAccessibleInBothThemes(page);
  await button(page, 'Create the project').click();
  const report = page.getByRole('dialog', { name: '“Lease” is ready' });
  await expect(report).toContainText('14 added');
  await expect(report).toContainText('1 without words');
  await expect(report).toContainText(/places? (is|are) doubtful/);
});

test('takes two folders that are chosen, and shows which files were matched', async ({ app, page }) => {
  await app.open();
  const [english, german] = folders(app.folder);
  await choose(page, 'Choose a folder', english!);
  await choose(page, 'Add the folder of translations', german!);
  await expect(page.getByRole('region', { name: 'Matched files' }).getByRole('cell')).toHaveText([
    'annex/rules_en.html',
    'annex/rules_de.html',
    'rent_en.html',
    'rent_de.html',
  ]);
  await expect(page.getByRole('list', { name: 'Left out or changed' })).toContainText(
    /no partner.*Originals\/en notes/,
  );
  await page.getByLabel('Your name').fill('Annotator B');
  await expectAccessibleInBothThemes(page);
  await button(page, 'Create the project').click();
  await expect(page.getByRole('dialog')).toContainText('14 added');
});

test('takes two folders that are dropped', async ({ app, page }) => {
  await app.open(seed);
  await fromProjectMenu(page, 'Import sentences');
  const { x, y } = (await button(page, 'Choose files, or drop').boundingBox())!;
  // Only the browser itself can drag a folder.
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: folders(app.folder), dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop'] as const)
    await browser.send('Input.dispatchDragEvent', { type, x: x + 20, y: y + 20, data });
  await expect(page.getByText('2 documents matched by name')).toBeVisible();
  await button(page.getByRole('dialog'), /^Import$/).click();
  await expect(page.getByRole('dialog', { name: 'Imported' })).toContainText('14 added');
  expect((await app.exported()).map(({ document }) => document).slice(7, 9)).toEqual(['annex/rules', 'rent']);
});

for (const [fault, german, warning] of [
  ['differ in length', GERMAN.toSpliced(2, 1), /14 lines.*13 lines/],
  ['slip out of step', [...GERMAN.toSpliced(2, 1), '* * *'], /slip out of step.*line 3 to the end/],
] as const) {
  test(`pairs files that ${fault} with one click`, async ({ app, page }) => {
    await app.open(seed);
    await fromProjectMenu(page, 'Import sentences');
    await choose(page, 'Choose files', app.file('a.en', asLines(ENGLISH)), app.file('a.de', asLines(german)));
    await expect(page.getByRole('alert')).toContainText(warning);
    await expectAccessibleInBothThemes(page);
    await button(page, 'Pair the sentences').click();
    await expect(page.getByRole('alert')).toBeHidden();
    await button(page.getByRole('dialog'), /^Import$/).click();
    await expect(page.getByRole('dialog', { name: 'Imported' })).toContainText('1 with no counterpart');
    expect(textsOf(await app.exported()).slice(1)).toEqual(LEASE.toSpliced(2, 1));
  });
}
