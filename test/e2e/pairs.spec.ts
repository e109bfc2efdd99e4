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

const REMARKED = [
  { source: 'The court rose.', target: '法院休庭了。', terms: [{ ...term('court', '法院'), category: 'Body' }] },
  {
    source: 'The witness lied in court.',
    target: '证人在法庭上撒谎。',
    terms: [
      { ...term('witness', '证人'), category: 'Person', unsure: true },
      { ...term('court', '法庭'), category: 'Body' },
    ],
  },
  { source: 'Bail was refused.', target: '保释被拒绝。', status: 'skipped', note: '译名待查, ask Müller' },
  { source: 'The jury left.', target: '陪审团离开了。', terms: [{ ...term('jury', '陪审团'), unsure: true }] },
];

test('finds notes, categories and doubts again, by keyboard', async ({ app, page }) => {
  await app.open({ languages: { source: 'en', target: 'zh' }, records: REMARKED });
  await showScreen(page, 'Sentences');
  const rows = rowsOf(page, LIST);
  await expect(rows.nth(1).locator('u')).toHaveText(['witness', 'court', '证人', '法庭']);
  await press(page, 'u');
  await expect(rows).toHaveText([/witness = 证人 Unsure Person/, /jury = 陪审团 Unsure/]);
  await expect(rows.first().locator('mark')).toHaveText(['witness', '证人']);
  await expect(page.getByRole('button', { name: 'Finished 2' })).toBeVisible();
  await expectAccessible(page);
  await press(page, 'c');
  await expect(page.getByRole('combobox', { name: 'Category' })).toHaveValue('Person');
  await expect(rows).toHaveText([/witness/]);
  await press(page, 'Shift+c', 'u', 'n');
  await expect(rows).toHaveText([/Bail.*Note: 译名待查/]);
  await press(page, 'n', '/');
  await page.keyboard.insertText('待查 bail MÜL');
  await expect(rows.locator('mark')).toHaveText(['Bail', '待查', 'Müller']);
  await page.emulateMedia({ colorScheme: 'dark' });
  await expectAccessible(page);
});

test('opens at the current pair, and goes back to it from a list that hides it', async ({ app, page }) => {
  await app.open({
    records: [...REMARKED, ...numbered(600).map((texts, i) => ({ ...texts, terms: i < 450 ? [] : undefined }))],
  });
  await expectPairShown(page, 'Order 451 stands.');
  await showScreen(page, 'Sentences');
  await expect(activeRow(page, LIST)).toContainText(/Current.*Order 451 /);
  for (const neighbour of [449, 453]) await expect(page.getByText(`Order ${neighbour} stands.`)).toBeInViewport();
  await press(page, 'u');
  await expect(activeRow(page, LIST)).toContainText('witness');
  await press(page, 'j', 'Alt+1', 'Alt+2');
  await expect(activeRow(page, LIST)).toContainText('jury');
  await press(page, '.');
  await expect(activeRow(page, LIST)).toContainText('Order 451 ');
  await expect(activeRow(page, LIST)).toBeInViewport({ ratio: 0.9 });
  await press(page, 'Home', 'Alt+1');
  await expectPairShown(page, 'Order 451 stands.');
  await press(page, 'Alt+2');
  await expect(activeRow(page, LIST)).toContainText('Order 451 ');
  await expect(activeRow(page, LIST)).toBeInViewport({ ratio: 0.9 });
});

test('shows the found words of a paragraph, and its note, at 200% zoom', async ({ app, page }) => {
  const filler = 'The court sat again and heard nothing new. '.repeat(15);
  await app.open({ records: [{ source: `${filler}Bail was refused. ${filler}`, target: 'नहीं।', note: 'Too long?' }] });
  await showScreen(page, 'Sentences');
  await page.setViewportSize({ width: 640, height: 400 });
  await page.getByRole('searchbox').fill('bail long');
  await expect(page.locator('mark')).toHaveText(['Bail', 'long']);
  for (const part of await page.locator('mark, .filters').all()) await expect(part).toBeInViewport({ ratio: 1 });
});

test('reaches every part of a list that is taller than its element', async ({ app, page }) => {
  // Rows of different heights are measured only as they are drawn.
  const longer = (texts) => ({ ...texts, target: `${texts.target} ${'और कुछ नहीं कहा गया। '.repeat(10)}` });
  await app.open({ records: numbered(150_000).map((texts, i) => (i > 149_900 && i % 2 ? longer(texts) : texts)) });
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
  await press(page, 'Enter');
  await expectPairShown(page, 'Order 149984 stands.');
  await page.reload();
  await showScreen(page, 'Sentences');
  await expect(activeRow(page, LIST)).toContainText('Order 149984 ');
  await expect(activeRow(page, LIST)).toBeInViewport({ ratio: 0.9 });
});
