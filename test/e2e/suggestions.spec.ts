import type { Page } from '@playwright/test';
import { madeUpCorpus, TERMS } from '../electron/madeUpCorpus.ts';
import { button, card, drawn, expectPair, expectPlaces, press, select } from './annotating.ts';
import { expect, expectAccessible, test } from './fixtures.ts';
import { hold } from './hold.ts';

const FIRST = { source: 'The tribunal saw the house .', target: 'pishu tamu ekto .' };
const records = [FIRST, ...madeUpCorpus(80).map(({ texts: [source, target] }) => ({ source, target }))];
const seed = { records, languages: { source: 'en', target: 'eo' } };
const sign = (page: Page) => page.locator('.learning-sign');

async function learnt(page: Page) {
  await expect(sign(page)).toHaveText(/^Suggestions (are first|have learnt).*\.$/, { timeout: 20_000 });
  await expectPair(page, 1);
}

async function choose(page: Page, name: string) {
  await button(page, /^Suggestions:/).click();
  await page.getByRole('menuitemradio', { name: new RegExp(`^${name}`) }).click();
  await expect(button(page, `Suggestions: ${name.toLowerCase()}`)).toBeVisible();
}

test('fills an untouched pair when it has learnt, and accepts an adjusted suggestion in one step', async ({
  app,
  page,
}) => {
  const release = await hold(page, 'learning.update');
  await app.open(seed);
  await expectPair(page, 1);
  await expect(sign(page)).toContainText('You can start while');
  await expect(card(page, 'Suggestion 1')).toBeHidden();
  release();
  await expect(card(page, 'Suggestion 1')).toContainText(new RegExp(`tribunal.*${TERMS.tribunal}.*\\d+%`), {
    timeout: 20_000,
  });
  await drawn(page);
  await expectAccessible(page);
  await press(page, 'e Shift+ArrowRight');
  await button(page, /^Accept as tribunal saw = pishu/).click();
  await expectPlaces(app, 1, ['4-16 = 0-5']);
  expect((await app.exported())[0].terms[0].suggested).toBe(true);
  await press(page, 'Control+z');
  await expectPlaces(app, 1, []);

  await choose(page, 'Off');
  await expect(card(page, 'Suggestion 1')).toBeHidden();
  await press(page, 'm');
  await expect(page.getByText('Switch new suggestions on')).toBeVisible();
  await choose(page, 'Usual');
  await press(page, 'm');
  await expect(button(page, 'Suggestions: more')).toBeVisible();
  await expect(card(page, 'Suggestion 1')).toBeVisible();
});

test('Enter takes the likely suggestions and leaves the doubtful', async ({ app, page }) => {
  await app.seed({ ...seed, glossary: [['tribunal', TERMS.tribunal]] });
  await app.call('learning.update', {}, { annotator: 'Annotator A' });
  await app.open();
  await learnt(page);
  await expect(card(page, 'Suggestion 1')).toContainText('Likely');
  await expect(card(page, 'Suggestion 2')).toContainText('Doubtful');
  await expect(button(page, 'Accept 1 and finish')).toBeVisible();
  await press(page, 'Enter');
  await expectPlaces(app, 1, ['4-12 = 0-5']);
  await button(page, 'Progress')
    .or(page.getByRole('link', { name: 'Progress' }))
    .click();
  await expect(page.getByText('1 (100%)')).toBeVisible();
});

test('guesses the counterpart, and gives way to the user', async ({ app, page }) => {
  await app.open(seed);
  await learnt(page);
  await expect(card(page, 'Suggestion 1')).toBeVisible();
  await select(page, 'source', 'saw');
  await expect(button(page, 'Mark saw = ekto')).toBeVisible();
  await select(page, 'source', 'house');
  await expect(button(page, 'Mark house = tamu')).toBeVisible();
  await drawn(page);
  await press(page, 'Enter');
  await expectPlaces(app, 1, ['21-26 = 6-10']);

  await select(page, 'target', 'ekto');
  await expect(page.locator('.guessed')).toBeVisible();
  await press(page, 'o');
  await expectPlaces(app, 1, ['21-26 = 6-10', 'none = 11-15']);

  const release = await hold(page, 'pair.partners');
  await select(page, 'source', 'saw');
  await select(page, 'target', 'pishu');
  const answered = page.waitForResponse((reply) => reply.request().postData()?.includes('pair.partners') === true);
  release();
  await answered;
  await drawn(page);
  await expect(button(page, 'Mark saw = pishu')).toBeVisible();
});

test('says why a small project gets known pairs only', async ({ app, page }) => {
  await app.open({ ...seed, records: [FIRST] });
  await expect(sign(page)).toContainText('too few sentences');
});
