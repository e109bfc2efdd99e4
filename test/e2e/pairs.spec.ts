import { expect, expectAccessible, test } from './fixtures.ts';
import { activeRow, expectPairShown, press, rowsOf, showScreen, term } from './lists.ts';

const LIST = 'Sentence pairs';
const numbered = (count: number) =>
  Array.from({ length: count }, (_, i) => ({ source: `Order ${i + 1} stands.`, target: `आदेश ${i + 1} कायम है।` }));

test('filters by status, searches both sides, and opens a pair by a click', async ({ app, page }) => {
  await app.open({
    records: [
      { source: 'The court rose.', target: 'न्यायालय उठ गया।', terms: [term('court', 'न्यायालय')] },
      { source: 'The witness left.', target: 'गवाह चला गया।', status: 'skipped' },
      { source: 'The court sat late.', target: 'न्यायालय देर तक बैठा।' },
      { source: 'Bail was refused.', target: 'ज़मानत नहीं मिली।' },
    ],
  });
  await showScreen(page, 'Sentences');
  await expect(rowsOf(page, LIST).first()).toContainText(/Finished.*1 term/);
  await expect(page.getByRole('main')).toContainText('1 of 4 sentence pairs finished');
  await expectAccessible(page);

  await page.getByRole('button', { name: 'Open 2' }).click();
  await expect(rowsOf(page, LIST)).toHaveText([/sat late/, /Bail/]);
  await page.getByRole('searchbox').fill('गवाह');
  await page.getByRole('button', { name: 'Show all pairs' }).click();
  await page.getByRole('searchbox').fill('न्यायालय');
  await expect(rowsOf(page, LIST)).toHaveText([/rose/, /sat late/]);
  await rowsOf(page, LIST).first().click();
  await expectPairShown(page, 'The court rose.');
});

test('works by keyboard, and is found again as it was left', async ({ app, page }) => {
  await app.open({ records: [{ source: 'Nothing here.', target: 'यहाँ कुछ नहीं।' }, ...numbered(300)] });
  await showScreen(page, 'Sentences');
  await press(page, 'f', '/');
  await page.keyboard.type('stands');
  await expect(page.getByText('300 pairs found')).toBeVisible();
  await press(page, 'Enter', 'End', 'k', 'ArrowUp', 'PageUp', 'j');
  await expect(activeRow(page, LIST)).toContainText('Order 291 ');
  await expect(activeRow(page, LIST)).toBeInViewport({ ratio: 0.9 });
  await press(page, 'Enter');
  await expectPairShown(page, 'Order 291 stands.');

  await press(page, 'Alt+2');
  await expect(page.getByRole('searchbox')).toHaveValue('stands');
  await expect(page.getByRole('button', { name: /^Open \d/ })).toHaveAttribute('aria-pressed', 'true');
  await expect(activeRow(page, LIST)).toContainText('Order 291 ');
  await expect(activeRow(page, LIST)).toBeInViewport({ ratio: 0.9 });
});

test('reaches every part of a list that is taller than its element', async ({ app, page }) => {
  await app.open({ records: numbered(150_000) });
  await showScreen(page, 'Sentences');
  await expect(activeRow(page, LIST)).toContainText('Order 1 ');
  await page.getByRole('listbox').evaluate((list) => list.scrollTo(0, (list.scrollHeight - list.clientHeight) / 2));
  await expect(page.getByText('Order 75000 stands.')).toBeInViewport();
  await press(page, 'End');
  await expect(page.getByText('Order 150000 stands.')).toBeInViewport();
  await press(page, 'PageUp', 'PageUp');
  await expect(activeRow(page, LIST)).toContainText('Order 149984 ');
  await expect(activeRow(page, LIST)).toBeInViewport({ ratio: 0.9 });
  expect(await rowsOf(page, LIST).count()).toBeLessThan(40);
});
