import { expect, expectAccessible, test, type App } from './fixtures.ts';
import { activeRow, expectPairShown, press, rowsOf, showScreen, term } from './lists.ts';

const GROUPS = 'Terms with findings';
const unmarked = [
  { source: 'The advocate spoke.', target: 'अधिवक्ता बोला।', terms: [term('advocate', 'अधिवक्ता')] },
  { source: 'The advocate left.', target: 'अधिवक्ता चला गया।', terms: [] },
  { source: 'No advocate came.', target: 'कोई अधिवक्ता नहीं आया।', terms: [] },
  { source: 'Her advocate agreed.', target: 'उसका अधिवक्ता मान गया।', terms: [] },
  { source: 'The advocates met.', target: 'अधिवक्ताओं ने बैठक की।', terms: [] },
];
const termCounts = async (app: App) => (await app.exported()).map(({ terms }) => terms.length);

test('applies a whole group in one undoable step, with stem matches apart', async ({ app, page }) => {
  await app.open({ records: unmarked });
  await showScreen(page, 'Check-up');
  await expect(rowsOf(page, GROUPS)).toHaveText([/^Unmarked terms.*advocate.*3$/, /^Possible terms.*1$/]);
  await expect(page.getByRole('listitem').first().locator('mark')).toHaveText(['advocate', 'अधिवक्ता']);
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Mark all 3' }).click();
  await expect(rowsOf(page, GROUPS)).toHaveCount(1);
  expect(await termCounts(app)).toEqual([1, 1, 1, 1, 0]);
  await press(page, 'Control+z');
  await expect(rowsOf(page, GROUPS)).toHaveCount(2);
  expect(await termCounts(app)).toEqual([1, 0, 0, 0, 0]);
});

test('is cleared finding by finding from the keyboard, with a look at a pair between', async ({ app, page }) => {
  await app.open({ records: unmarked });
  await showScreen(page, 'Check-up');
  await expect(page.getByRole('listitem')).toHaveCount(3);
  await press(page, 'ArrowRight', 'j', 'Enter');
  await expectPairShown(page, 'No advocate came.');
  await press(page, 'Alt+3');
  await expect(page.getByRole('listitem').nth(1)).toHaveAttribute('aria-current', 'true');

  await press(page, 's', 'y', 'y');
  await expect(activeRow(page, GROUPS)).toContainText('Possible terms');
  expect(await termCounts(app)).toEqual([1, 1, 0, 1, 0]);
  await press(page, 'Shift+s');
  await expect(page.getByRole('heading', { name: 'All clear' })).toBeVisible();
  await expectAccessible(page);
});

test('adds only the variants that are ticked', async ({ app, page }) => {
  await app.open({
    records: [
      { source: 'The court rose.', target: 'न्यायालय उठ गया।', terms: [term('court', 'न्यायालय', ['अदालत', 'कोर्ट'])] },
      { source: 'The court sat.', target: 'न्यायालय बैठा।', terms: [term('court', 'न्यायालय')] },
    ],
  });
  await showScreen(page, 'Check-up');
  await page.getByRole('checkbox', { name: 'कोर्ट' }).uncheck();
  await expectAccessible(page);
  await page.getByRole('button', { name: 'Add to this one' }).click();
  await expect(page.getByRole('heading', { name: 'All clear' })).toBeVisible();
  expect((await app.exported())[1].terms[0].target.variants).toEqual(['अदालत']);
});
