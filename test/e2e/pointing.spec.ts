import type { Page } from '@playwright/test';
import { madeUpCorpus } from '../electron/madeUpCorpus.ts';
import {
  boxOf,
  button,
  card,
  choices,
  click,
  drawn,
  expectPair,
  expectPlaces,
  labelOn,
  layout,
  pointAt,
  press,
  typeLabel,
} from './annotating.ts';
import { expect, expectAccessible, test, type App } from './fixtures.ts';

const FIRST = { source: 'The tribunal saw the house .', target: 'pishu tamu ekto .' };
const COURT = {
  languages: { source: 'en', target: 'de' },
  records: [
    {
      source: 'Yesterday the very high administrative court of appeal (HAC) finally heard our case',
      target: 'Gestern hat das sehr hohe administrative Gericht für Berufungen endlich unseren Fall gehört',
    },
    { source: 'the court sat', target: 'das Gericht tagte' },
  ],
  glossary: [['court', 'Gericht']],
};

async function openLearnt(app: App, page: Page) {
  const records = [FIRST, ...madeUpCorpus(80).map(({ texts: [source, target] }) => ({ source, target }))];
  await app.seed({ records, languages: { source: 'en', target: 'eo' } });
  // The tribunal is then suggested, and the house is not.
  await app.call('assistance.set', { offer: 'fewer', order: 'corpus' }, { annotator: 'Annotator A' });
  await app.call('learning.update', {}, { annotator: 'Annotator A' });
  await app.open();
  await expectPair(page, 1);
}

test('pointing on either side previews a pair in both sentences, a click marks it, and another picks it', async ({
  app,
  page,
}) => {
  await openLearnt(app, page);
  await pointAt(page, 'target', 'tamu');
  await expect(choices(page).first()).toHaveText('Y house = tamu');
  const [shown, word] = [await page.locator('.preview').first().boundingBox(), await boxOf(page, 'source', 'house')];
  expect([shown!.x, shown!.width]).toEqual([expect.closeTo(word.x, 0), expect.closeTo(word.width, 0)]);
  await expectAccessible(page);
  await expectPlaces(app, 1, []);

  await page.mouse.down();
  await page.mouse.up();
  await expectPlaces(app, 1, ['21-26 = 6-10']);
  await click(page, 'source', 'tribunal');
  await expectPlaces(app, 1, ['21-26 = 6-10', '4-12 = 0-5']);
  const byHand = (await app.exported())[0].terms.map(({ source, suggested }) => [source.text, suggested === true]);
  expect(Object.fromEntries(byHand)).toEqual({ house: false, tribunal: true });

  await click(page, 'source', 'house');
  await press(page, 'Delete');
  await expectPlaces(app, 1, ['4-12 = 0-5']);
});

test('another choice is one action away, before the click and after it', async ({ app, page }) => {
  await openLearnt(app, page);
  const placeOf = async (n: number) =>
    (await choices(page).nth(n).getAttribute('data-place'))!.replaceAll(',', '-').replace('|', ' = ');
  await pointAt(page, 'source', 'house');
  const second = await placeOf(1);
  expect(second).not.toBe('21-26 = 6-10');
  await press(page, '5');
  await expectPlaces(app, 1, [second]);
  await press(page, 'ControlOrMeta+z');
  await expectPlaces(app, 1, []);

  await expect(page.locator('.mark:not(.suggested)')).toHaveCount(0);
  await click(page, 'source', 'house');
  await expectPlaces(app, 1, ['21-26 = 6-10']);
  await expect(page.locator('.mark:not(.suggested)')).toHaveCount(2);
  const instead = await placeOf(1);
  await choices(page).nth(1).click();
  await expectPlaces(app, 1, [instead]);
});

test('Enter finishes although the mouse rests on a word, and does not mark that word', async ({ app, page }) => {
  await openLearnt(app, page);
  await pointAt(page, 'source', 'house');
  await expect(choices(page).first()).toContainText('house');
  await press(page, 'Enter');
  await expectPair(page, 2);
  const [{ status, terms }] = await app.exported();
  expect([status, terms.filter(({ source }) => source.text.includes('house'))]).toEqual(['done', []]);
});

test('a suggestion that was clicked and undone can be clicked again', async ({ app, page }) => {
  await app.open(COURT);
  await expectPair(page, 1);
  await click(page, 'source', 'court');
  await expect(card(page, 'Term 1')).toBeVisible();
  await press(page, 'ControlOrMeta+z');
  await expect(card(page, 'Suggestion 1')).toBeVisible();
  await click(page, 'source', 'court');
  await expectPlaces(app, 1, ['39-44 = 41-48']);
});

test('a word with no likely partner lights up alone, and a click selects it', async ({ app, page }) => {
  await app.open(COURT);
  await expectPair(page, 1);
  await pointAt(page, 'source', 'appeal');
  await expect(choices(page)).toHaveText(['Y appeal = ?']);
  await click(page, 'source', 'appeal');
  await press(page, 'y y Enter');
  await expect(choices(page)).toHaveText(['Y appeal = ?']);
  await click(page, 'target', 'Berufungen');
  await press(page, 'y');
  await expectPlaces(app, 1, ['48-54 = 53-63']);
});

test('every word has a label that touches no letter, and labels stay on from pair to pair', async ({ app, page }) => {
  await app.open(COURT);
  await expectPair(page, 1);
  const before = await layout(page);
  await press(page, 'Space');
  await expect(page.locator('.word-label')).toHaveCount(26);
  expect(await layout(page)).toEqual(before);
  const [label, word] = [
    await page.locator('.word-label').first().boundingBox(),
    await boxOf(page, 'source', 'Yesterday'),
  ];
  // The box of a line of text has empty room above the capitals.
  expect(label!.y + label!.height).toBeLessThan(word.y + 0.15 * word.height);
  await expectAccessible(page);

  await typeLabel(page, 'target', 'Gericht');
  await expect(choices(page).first()).toHaveText('Y court = Gericht');
  await press(page, 'y Enter');
  await expectPair(page, 2);
  await expect(page.locator('.word-label')).toHaveCount(6);
  // While labels show, L is no command, though no word has it.
  await press(page, 'l Escape');
  await expect(page.locator('.word-label')).toHaveCount(0);
  expect((await app.exported()).map(({ status }) => status)).toEqual(['done', 'open']);
});

test('labels go by the key’s place under a Russian layout and an input method', async ({ app, page }) => {
  await app.open(COURT);
  await expectPair(page, 1);
  const send = (key: string, code: string) => page.locator('body').dispatchEvent('keydown', { key, code });
  await send('Process', 'Space');
  for (const key of await labelOn(page, 'source', 'case')) await send('ж', `Key${key.toUpperCase()}`);
  for (const key of await labelOn(page, 'target', 'Fall')) await send('Process', `Key${key.toUpperCase()}`);
  await send('Process', 'KeyY');
  await expectPlaces(app, 1, ['79-83 = 80-84']);
});

test('digits move each edge of a preview and of a mark, and labels move them far', async ({ app, page }) => {
  await app.open(COURT);
  await expectPair(page, 1);
  const inHand = choices(page).first();
  await press(page, 'Space');
  await typeLabel(page, 'source', 'court');
  await press(page, '1 1 2 4 4 3 7 0 0 9');
  await expect(inHand).toHaveText('Y administrative court of = administrative Gericht für');
  await typeLabel(page, 'source', 'HAC');
  await press(page, '4');
  await typeLabel(page, 'target', 'Berufungen');
  await expect(inHand).toHaveText('Y administrative court of appeal (HAC) = administrative Gericht für Berufungen');
  await typeLabel(page, 'target', 'sehr');
  await expect(inHand).toContainText('= sehr hohe administrative Gericht für Berufungen');
  await press(page, '8 y');
  await expectPlaces(app, 1, ['24-60 = 21-63']);

  await press(page, '1 y');
  await expectPlaces(app, 1, ['19-60 = 21-63']);
  await press(page, 'ControlOrMeta+z');
  await expect(inHand).toContainText(/^\s*administrative court/);
  await press(page, '2 8 Shift+y');
  await expectPlaces(app, 1, ['24-60 = 21-63', '39-60 = 26-63']);
});

test('after I, the digits move a preview’s edges by letters', async ({ app, page }) => {
  await app.open(COURT);
  await expectPair(page, 1);
  await press(page, 'Space');
  await typeLabel(page, 'source', 'court');
  await press(page, 'i 8 8');
  await expect(choices(page).first()).toHaveText('Y court = richt');
});

test('edges go the way that the keys point in a right-to-left sentence, and by characters in Chinese', async ({
  app,
  page,
}) => {
  const terms = [{ source: { text: '法院' }, target: { text: 'المحكمة' } }];
  const records = [{ source: '最高法院推迟了', target: 'قررت المحكمة العليا التأجيل', status: 'open', terms }];
  await app.open({ languages: { source: 'zh', target: 'ar' }, records });
  await expectPair(page, 1);
  await click(page, 'target', 'المحكمة');
  await press(page, '1');
  await expect(choices(page).first()).toContainText('Y 高法院 =');
  await press(page, '1 7 y');
  await expectPlaces(app, 1, ['0-4 = 5-19']);
});

for (const key of ['y', 'Enter']) {
  test(`${key}, pressed twice, marks a pair and does not finish the sentence`, async ({ app, page }) => {
    await app.open(COURT);
    await expectPair(page, 1);
    await press(page, 'Space');
    await typeLabel(page, 'source', 'court');
    await press(page, key);
    await expect(card(page, 'Term 1')).toBeVisible();
    await drawn(page);
    await press(page, `${key} u`);
    await expect(button(page, 'Unsure')).toHaveAttribute('aria-pressed', 'true');
    expect((await app.exported())[0].status).toBe('open');
  });
}
