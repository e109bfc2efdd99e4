import type { Page } from '@playwright/test';
import { addDocuments, madeUp, madeUpRows, slippedRows } from '../electron/features/corpus/review/reviewing.ts';
import { button, expectPair, press } from './annotating.ts';
import { expect, expectAccessible, test, type App } from './fixtures.ts';
import { currentRow, expectRow, sentenceIn, texts } from './reviewing.ts';
import { expectAccessibleInBothThemes } from './transferring.ts';

const inNavigation = (page: Page) => page.getByRole('navigation').getByRole('button', { name: 'Review' });

async function openWith(app: App, documents: Record<string, string[]>, target = 'fr') {
  const { path } = await app.call('project.create', { languages: { source: 'en', target }, annotator: 'A' });
  await app.stop();
  addDocuments(path, documents);
  app.project = path;
  await app.open();
}

async function review(app: App, page: Page, documents: Record<string, string[]>, target?: string) {
  await openWith(app, documents, target);
  await inNavigation(page).click();
  await expect(currentRow(page)).toBeVisible();
}

test('keys lead through the places, correct them, and go on to annotating', async ({ app, page }) => {
  await review(app, page, {
    first: [
      'It rained. = Il a plu. ?',
      ...madeUpRows(0, 20),
      'The court sat. = La cour siégea et entendit le témoin. ?',
      'It heard the witness. = ?',
      ...madeUpRows(20, 40),
      'Bail was refused. / He left the room. = La caution fut refusée. / Il quitta la salle. ?',
    ],
    second: [
      'He spoke. = Il parla. / Elle se tut. ?',
      'She was silent and left. = Elle partit. ?',
      'Page one = Annexe ?',
    ],
  });
  await expect(inNavigation(page)).toHaveText('Review4');
  await expect(page.getByText('1 of 4 places')).toBeVisible();
  await expectAccessibleInBothThemes(page);
  await press(page, 'Enter');
  await expect(page.getByText('2 of 4 places')).toBeVisible();
  await expect(currentRow(page)).toBeInViewport();

  await press(page, 'm');
  await expectRow(page, 'The court sat. / It heard the witness. = La cour siégea et entendit le témoin.');
  await press(page, 'Enter');
  await expect(currentRow(page)).toContainText('Bail');
  await press(page, 's');
  await expect(button(page, 'Split here')).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Enter');
  await expectRow(page, 'He left the room. = Il quitta la salle.');
  await press(page, 'Enter');
  await expect(page.getByLabel('Document')).toHaveValue('second');

  await press(page, 'Control+z');
  await expect(currentRow(page)).toContainText('Bail was refused.');
  await expect(inNavigation(page)).toHaveText('Review2');
  await press(page, 'Control+y');
  await expectRow(page, 'He left the room. = Il quitta la salle.');

  await page.reload();
  await expect(currentRow(page)).toContainText('He spoke.');
  await press(page, 'Shift+ArrowDown ArrowDown ArrowDown x');
  await expectRow(page, 'She was silent and left. = Elle se tut. / Elle partit.');
  await expect(button(page, 'Take back in')).toBeVisible();
  await expect(page.getByText('No doubtful place is left')).toBeVisible();
  await press(page, '?');
  await expect(page.getByRole('dialog')).toContainText('Merge with the row below');
  await press(page, 'Escape Enter');
  await expectPair(page, 1);
  expect((await app.exported()).slice(-2).map(({ target }) => target)).toEqual([
    'Il parla.',
    'Elle se tut. Elle partit.',
  ]);
});

test('two clicks mend a slip, which the annotation screen points to', async ({ app, page }) => {
  await openWith(app, { report: [...slippedRows(0, 12, 'Note du traducteur.'), ...madeUpRows(12, 30)] });
  await button(page, 'Review this place').click();
  for (const text of madeUp(0)) await sentenceIn(page, text).click();
  await expectAccessibleInBothThemes(page);
  await button(page, 'Pair these two').click();
  await expect(page.getByText('Paired the rest again: 11 new pairs')).toBeVisible();
  await expectRow(page, madeUp(11).join(' = '));
  await press(page, 'Alt+1');
  await expectPair(page, 1);
  await expect(button(page, 'Review this place')).toBeHidden();
});

test('a sentence is cut at a word, in right-to-left text and a narrow window', async ({ app, page }) => {
  await page.setViewportSize({ width: 640, height: 400 });
  await review(app, page, { report: ['The court sat. / It rose. = انعقدت المحكمة ثم رفعت الجلسة. ?'] }, 'ar');
  await expect(texts(page).locator('[lang=ar]')).toHaveAttribute('dir', 'rtl');
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(640);
  await press(page, 's');
  await sentenceIn(page, 'It').click();
  await sentenceIn(page, 'ثم').click();
  await press(page, 'ArrowRight Shift+ArrowDown Shift+ArrowUp');
  await button(page, 'Split here').click();
  await expectRow(page, 'It rose. = ثم رفعت الجلسة.');
});

test('the whole document can be read, and Enter confirms only what was on screen', async ({ app, page }) => {
  const annex = Array.from({ length: 2000 }, (_, n) => `Line ${n} of the annex. =`);
  const doubtful = madeUpRows(0, 30).map((row) => `${row} ?`);
  await review(app, page, { report: [...doubtful, ...madeUpRows(30, 300), ...annex, 'End. = Fin.'] });
  await press(page, 'Enter');
  await expect(texts(page).getByRole('img', { name: 'Checked' }).first()).toBeAttached();
  expect(await texts(page).getByRole('img', { name: 'Doubtful' }).count()).toBeGreaterThan(10);

  await texts(page).hover();
  const fold = button(page, '1,996 more left-out rows');
  await expect(async () => {
    await page.mouse.wheel(0, 1500);
    await expect(fold).toBeInViewport({ timeout: 100 });
  }).toPass({ intervals: [50] });
  await fold.click();
  await expect(currentRow(page)).toContainText('Line 2 of');
  for (let n = 0; n < 10; n++) await press(page, 'PageDown');
  await expect(currentRow(page)).toContainText('Line 82 of');
  await expect(currentRow(page)).toBeInViewport();
  await press(page, 'Home');
  await expect(sentenceIn(page, madeUp(0)[0])).toBeInViewport();
});

test('a correction asks before it removes work', async ({ app, page }) => {
  await review(app, page, { report: ['Page one = Annexe ?', 'End. = Fin.'] });
  const { revision } = await app.call('pair.open', { at: { no: 1 } });
  await app.call('pair.edit', { no: 1, revision, edits: [{ type: 'note', note: 'Odd' }] });
  await press(page, 'x');
  await expect(page.getByRole('dialog')).toContainText('would be removed');
  await button(page, 'Correct it all the same').click();
  await expect(button(page, 'Take back in')).toBeVisible();
});

test('a project without paired documents has no review', async ({ app, page }) => {
  await app.open({ records: [{ source: 'the court', target: 'न्यायालय' }] });
  await expectPair(page, 1);
  await expect(inNavigation(page)).toBeHidden();
});
