import type { Page } from '@playwright/test';
import { button, card, click, drawn, expectPair, expectPlaces, press, select, sentence } from './annotating.ts';
import { expect, expectAccessible, test, type Seed } from './fixtures.ts';

const seed: Seed = {
  records: [
    { id: 'a', source: 'the court heard the appeal', target: 'न्यायालय ने अपील सुनी' },
    { id: 'b', source: 'the witness came to court', target: 'गवाह न्यायालय आया' },
    { id: 'c', source: 'the witness filed an appeal', target: 'गवाह ने अपील दायर की' },
  ],
  glossary: [
    ['court', 'न्यायालय', 'अदालत', 'कचहरी'],
    ['appeal', 'अपील'],
  ],
};
const tick = (page: Page, name: string) => page.getByRole('checkbox', { name });

test.beforeEach(async ({ app, page }) => {
  await app.open(seed);
  await expectPair(page, 1);
});

test('one key accepts, finishes and moves on; one undo takes it back, across sentences', async ({ app, page }) => {
  await expectPlaces(app, 1, []);
  await tick(page, 'अदालत').check();
  await tick(page, 'कचहरी').uncheck();
  await expect(button(page, 'Accept 2 and finish')).toBeVisible();
  await page.keyboard.down('Enter');
  await expectPair(page, 2);
  // The key is still held, so this is a repeat.
  await page.keyboard.down('Enter');
  await page.keyboard.up('Enter');
  await press(page, ']');
  await expectPair(page, 3);
  expect(await app.exported()).toMatchObject([
    { status: 'done', terms: [{ target: { variants: ['अदालत'] } }, { source: { text: 'appeal' } }] },
    { status: 'open' },
    { status: 'open' },
  ]);

  await press(page, 'ControlOrMeta+z');
  await expectPair(page, 1);
  await expect(card(page, 'Suggestion 2')).toBeVisible();
  await expectPlaces(app, 1, []);
  await press(page, 'ControlOrMeta+Shift+z');
  await expect(card(page, 'Term 2')).toBeVisible();
});

test('a second Enter does not accept a pair that has not been shown', async ({ app, page }) => {
  const gate = Promise.withResolvers<void>();
  await page.route('**/api/call', (route) => gate.promise.then(() => route.continue()));
  await press(page, 'Enter Enter');
  gate.resolve();
  await expectPair(page, 2);
  await press(page, ']');
  await expectPair(page, 3);
  expect((await app.exported()).map(({ status }) => status)).toEqual(['done', 'open', 'open']);
});

test('the next pair shows while the save is under way, and a failure leads back with nothing lost', async ({
  app,
  page,
}) => {
  const prepared = page.waitForResponse((reply) => reply.request().postData()?.includes('pair.prepare') === true);
  await page.reload();
  await (await prepared).finished();
  await expect(page.getByText('too few sentences')).toBeVisible();
  await tick(page, 'अदालत').check();
  await drawn(page);

  const gate = Promise.withResolvers<void>();
  await page.route('**/api/call', (route) => gate.promise.then(() => route.abort()));
  await press(page, 'Enter');
  await expect(sentence(page, 'source')).toHaveText('the witness came to court');
  await expect(page.getByText('Saving…')).toBeVisible();
  await click(page, 'source', 'court');
  await press(page, 'n h');
  gate.resolve();
  await expect(page.getByText('Not saved', { exact: true })).toBeVisible();
  // The writer is not interrupted.
  await press(page, 'm Enter ]');
  await expectPair(page, 1);
  await expect(tick(page, 'अदालत')).toBeChecked();

  await page.unroute('**/api/call');
  await press(page, 'Enter');
  await expectPair(page, 2);
  await expect(page.getByLabel('Note on this pair')).toHaveValue('hm');
  await expectPlaces(app, 2, ['20-25 = 5-13']);
  expect((await app.exported())[0]).toMatchObject({ status: 'done', terms: [{ target: { variants: ['अदालत'] } }, {}] });
});

test('by mouse: skip, reject, mark, learn, look up, and reach the end', async ({ app, page }) => {
  await card(page, 'Suggestion 1').getByRole('button', { name: 'Skip', exact: true }).click();
  await card(page, 'Suggestion 2').getByRole('button', { name: 'Reject', exact: true }).click();
  await button(page, 'Finish with no terms').click();
  await expectPair(page, 2);
  await card(page, 'Suggestion 1').getByRole('button', { name: 'Accept' }).click();
  await select(page, 'source', 'witness');
  await select(page, 'target', 'गवाह');
  await button(page, 'Mark witness = गवाह').click();

  await button(page, 'Concordance').click();
  await card(page, 'Term 1').getByText('court').click();
  await page.getByRole('button', { name: /Pair a skipped/ }).click();
  await expectPair(page, 1);
  await button(page, 'Back to pair 2').click();
  await expectPair(page, 2);
  await button(page, 'Finish').click();
  await expectPair(page, 3);
  await button(page, 'Accept 1 and finish').click();
  await expect(page.getByText('No pair is left to annotate.')).toBeVisible();
  await expectPlaces(app, 3, ['4-11 = 0-4']);
});

test('the concordance leads to another pair and back by keyboard', async ({ page }) => {
  await press(page, 'j Shift+c');
  await expect(page.getByRole('button', { name: /Pair c not decided yet/ })).toBeFocused();
  await press(page, 'Enter');
  await expectPair(page, 3);
  await press(page, 'Shift+b');
  await expectPair(page, 1);
});

test('finishing without the suggestions records them as skipped', async ({ app, page }) => {
  await press(page, 'Shift+Enter');
  await expectPair(page, 2);
  const { annotation } = await app.call('pair.open', { at: { no: 1 } });
  expect(annotation).toMatchObject({
    status: 'done',
    terms: [],
    decisions: [{ verdict: 'skip' }, { verdict: 'skip' }],
  });
});

test('variants, notes and flags by keyboard; no key fires while typing; leaving saves the field', async ({
  app,
  page,
}) => {
  await press(page, 'a');
  await expect(card(page, 'Term 2')).toBeVisible();
  await press(page, 'k u Shift+v');
  await page.keyboard.type('plea\nrelax\n');
  await page.locator(':focus').evaluate((field) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', 'appeals\r\nreview\tpetition, plea; suit');
    field.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }));
  });
  await expect(button(page, 'suit')).toBeVisible();
  await press(page, 'ArrowLeft Delete Escape');
  await button(page, 'relax').click();
  await press(page, 'ControlOrMeta+a');
  await page.keyboard.type('revision\n');
  await press(page, 't');
  await page.keyboard.type('also a verb');
  await press(page, 'Tab');
  await page.keyboard.type('procedure\n');
  await press(page, 'n');
  await page.keyboard.type('ask Lena [x]');
  await button(page, 'Next pair').click();
  await expectPair(page, 2);
  const [first] = await app.exported();
  expect(first).toMatchObject({ status: 'open', note: 'ask Lena [x]' });
  expect(first.terms[1]).toMatchObject({
    source: { variants: ['plea', 'revision', 'appeals', 'review', 'petition'] },
    note: 'also a verb',
    category: 'procedure',
    unsure: true,
  });

  await press(page, 'n');
  await page.keyboard.type('unsent');
  await page.getByRole('navigation').getByRole('button', { name: 'Termbank' }).click();
  await expect.poll(async () => (await app.exported())[1].note).toBe('unsent');
});

test('keys work by their place under Hindi and Russian layouts, and not while composing', async ({ app, page }) => {
  const send = (init: object) => page.locator('body').dispatchEvent('keydown', init);
  await send({ key: 'ы', code: 'KeyS' });
  await expect(card(page, 'Suggestion 1')).toBeHidden();
  await send({ key: 'Enter', code: 'Enter', isComposing: true });
  await send({ key: 'ब', code: 'KeyY' });
  await expectPlaces(app, 1, ['20-26 = 12-16']);
  await send({ key: 'ъ', code: 'BracketRight' });
  await expectPair(page, 2);
  expect((await app.exported())[0].status).toBe('open');
});

test('skip for now, reject with a reason, go to an id, reopen, and correct a typo', async ({ app, page }) => {
  await press(page, 'a l');
  await expectPair(page, 2);
  await press(page, 'x 1');
  await expectPair(page, 3);
  await press(page, '/ z Enter');
  await expect(page.getByRole('dialog').getByRole('alert')).toContainText('z');
  await press(page, 'Backspace b Enter');
  await expect(page.getByText('Rejected as faulty: Not a translation')).toBeVisible();
  await press(page, 'Shift+o [');
  await expectPair(page, 1);
  await press(page, 'f');
  await page.getByRole('textbox', { name: 'English' }).fill('then the court heard the appeal');
  await press(page, 'Enter');
  await expect(page.getByText('Text corrected')).toBeVisible();
  await expectPlaces(app, 1, ['9-14 = 0-8', '25-31 = 12-16']);
  expect((await app.exported()).map(({ status }) => status)).toEqual(['skipped', 'open', 'open']);
});

test('after a kill, all is there and the same pair shows', async ({ app, page }) => {
  await press(page, 'Enter');
  await expectPair(page, 2);
  await press(page, 'ArrowRight ArrowRight Space Enter');
  await expect(card(page, 'Term 2')).toBeVisible();
  await app.kill();
  await app.restart();
  await expectPair(page, 2);
  await expect(card(page, 'Term 1')).toContainText('witness');
  await expectPlaces(app, 1, ['4-9 = 0-8', '20-26 = 12-16']);
  expect((await app.call('progress.report', {})).time.totalSeconds).toBeGreaterThan(0);
});

test('a failed save is shown, and keeps the selection and the typed text', async ({ app, page }) => {
  await page.route('**/api/call', (route) => route.abort());
  await press(page, 'ArrowRight Space Enter');
  await expect(page.getByRole('alert')).toContainText('may not have been saved');
  await expect(button(page, 'Mark the = न्यायालय')).toBeVisible();
  await press(page, 'n h m Enter');
  await expect(page.getByText('Not saved', { exact: true })).toBeVisible();
  await expect(page.getByLabel('Note on this pair')).toHaveValue('hm');
  await page.unroute('**/api/call');
  await press(page, 'Enter ]');
  await expectPair(page, 2);
  await expectPlaces(app, 1, ['0-3 = 0-8']);
  expect((await app.exported())[0].note).toBe('hm');
});

test('a pair that was changed elsewhere is read again, not overwritten', async ({ app, page }) => {
  const { revision } = await app.call('pair.open', { at: { no: 1 } });
  await app.call('pair.edit', { no: 1, revision, edits: [{ type: 'note', note: 'from another window' }] });
  await press(page, 'ArrowRight Space Enter');
  await expect(page.getByRole('alert')).toContainText('Not saved');
  await expect(page.getByLabel('Note on this pair')).toHaveValue('from another window');
  await button(page, 'Mark the = न्यायालय').click();
  await expectPlaces(app, 1, ['0-3 = 0-8']);
});

for (const colorScheme of ['light', 'dark'] as const) {
  test(`no accessibility violations in the ${colorScheme} theme`, async ({ page }) => {
    await page.emulateMedia({ colorScheme });
    await press(page, 'j y');
    await expect(card(page, 'Term 2')).toBeVisible();
    await press(page, 'u b c t');
    await expect(page.getByText('In 1 other pair')).toBeVisible();
    await expectAccessible(page);
    await select(page, 'source', 'heard');
    await expectAccessible(page);
    await press(page, 'x');
    await drawn(page);
    await expectAccessible(page);
    await expect(sentence(page, 'target')).toHaveAttribute('lang', 'hi');
  });
}

test('every button above the sentences is whole, in the narrowest window and with the most to say', async ({
  app,
  page,
}) => {
  const record = { id: 'judgment-2007-0412-paragraph-17', source: 'The court sat.', target: 'न्यायालय बैठा।', terms: [] };
  await app.open({ records: [record], name: 'Judgments of the High Court of Delhi' });
  await expectPair(page, 1);
  await press(page, 'f');
  await page.keyboard.type('Then \n');
  await expect(page.getByText('Text corrected')).toBeVisible();
  for (const width of [1280, 900]) {
    await page.setViewportSize({ width, height: 800 });
    for (const control of await page.locator('.top-bar, .pair-header').getByRole('button').all())
      await expect(control).toBeInViewport({ ratio: 0.99 });
    expect((await page.locator('.project-menu strong').boundingBox())!.width).toBeGreaterThan(50);
  }
});
