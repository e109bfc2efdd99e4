import type { Locator, Page } from '@playwright/test';
import { card, expectPair, press, select } from './annotating.ts';
import { expect, test, type App } from './fixtures.ts';
import { answerChooser, button, choose, downloads, fromProjectMenu, lines, records } from './transferring.ts';

function userFiles(app: App) {
  const english = lines('The court heard the witness.', 'The witness was absent.', 'The court refused bail.');
  const hindi = lines('न्यायालय ने गवाह को सुना।', 'गवाह अनुपस्थित था।', 'न्यायालय ने ज़मानत नहीं दी।');
  return {
    corpus: [app.file('hearing.en', english), app.file('hearing.hi', hindi)],
    glossary: app.file('terms.tsv', lines('court\tन्यायालय', 'bail\tज़मानत')),
  };
}

const term = (source: string, target: string) => ({ source: { text: source }, target: { text: target } });

/** "court" comes from the glossary, "witness" is marked in pair 2, and the check-up brings it to pair 1. */
const FINISHED = [
  { status: 'done', terms: [term('court', 'न्यायालय'), term('witness', 'गवाह')] },
  { status: 'done', terms: [term('witness', 'गवाह')] },
  { status: 'done', terms: [term('court', 'न्यायालय'), term('bail', 'ज़मानत')] },
];

const checkup = (page: Page) => button(page.getByRole('navigation'), 'Check-up');

/** Presses Tab until the focus is on `target`, which fails if the keyboard cannot reach it. */
async function tabTo(page: Page, target: Locator) {
  await expect(target).toBeEnabled();
  for (let presses = 0; presses < 50; presses++) {
    if (await target.evaluate((element) => element === document.activeElement)) break;
    await page.keyboard.press('Tab');
  }
  await expect(target).toBeFocused();
}

async function pressByKeyboard(page: Page, target: Locator) {
  await tabTo(page, target);
  await page.keyboard.press('Enter');
}

test('the whole flow by mouse', async ({ app, page }) => {
  const { corpus, glossary } = userFiles(app);
  await app.open();
  await choose(page, 'New from files', ...corpus);
  await page.getByLabel('Your name').fill('Annotator B');
  await button(page, 'Create the project').click();
  await button(page, 'Start annotating').click();

  await fromProjectMenu(page, 'Import a glossary');
  await choose(page, 'Choose a glossary', glossary);
  await button(page, 'Import').click();
  await button(page, 'Done').click();

  await button(page, 'Accept 1 and finish').click();
  await expectPair(page, 2);
  await select(page, 'source', 'witness');
  await select(page, 'target', 'गवाह');
  await button(page, /^Mark witness/).click();
  await expect(card(page, 'Term 1')).toBeVisible();
  await button(page, /^Finish$/).click();
  await expectPair(page, 3);

  await expect(checkup(page)).toHaveText('Check-up1');
  await checkup(page).click();
  await button(page, 'Mark this one').click();
  await expect(page.getByText('All clear')).toBeVisible();
  await expect(checkup(page)).toHaveText('Check-up');

  await app.restart();
  await button(page, 'hearing').click();
  await expectPair(page, 3);
  await button(page, 'Accept 2 and finish').click();
  await fromProjectMenu(page, 'Export the annotations');
  const files = await downloads(page, 1, () => button(page.getByRole('dialog'), 'Export').click());
  expect(records(files['hearing.jsonl'])).toMatchObject(FINISHED);
});

test('the whole flow by keyboard alone', async ({ app, page }) => {
  const { corpus, glossary } = userFiles(app);
  await app.open();
  await answerChooser(page, () => pressByKeyboard(page, button(page, 'New from files')), corpus);
  await expect(page.getByLabel('Target language')).toHaveValue('Hindi');
  await tabTo(page, page.getByLabel('Your name'));
  await page.keyboard.type('Annotator B\n');
  await expect(button(page, 'Start annotating')).toBeFocused();
  await press(page, 'Enter');
  await expectPair(page, 1);

  await pressByKeyboard(page, button(page, /^Project:/));
  await press(page, 'ArrowDown Enter');
  await answerChooser(page, () => pressByKeyboard(page, button(page, 'Choose a glossary')), [glossary]);
  await pressByKeyboard(page, button(page, 'Import'));
  await expect(button(page, 'Done')).toBeFocused();
  await press(page, 'Enter');

  await expect(card(page, 'Suggestion 1')).toBeVisible();
  await expectPair(page, 1);
  await press(page, 'Enter');
  await expectPair(page, 2);
  await press(page, 'ArrowRight ArrowRight Space Home y');
  await expect(card(page, 'Term 1')).toBeVisible();
  await press(page, 'Enter');
  await expectPair(page, 3);

  await press(page, 'Alt+3');
  await expect(button(page, 'Mark this one')).toBeVisible();
  await press(page, 'a');
  await expect(page.getByText('All clear')).toBeVisible();

  await app.restart();
  await pressByKeyboard(page, button(page, 'hearing'));
  await expectPair(page, 3);
  await press(page, 'Enter Control+e');
  await expect(page.getByRole('radio', { name: 'JSON Lines' })).toBeFocused();
  const files = await downloads(page, 1, () => press(page, 'Enter'));
  expect(records(files['hearing.jsonl'])).toMatchObject(FINISHED);
});
