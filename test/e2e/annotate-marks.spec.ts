import {
  boxOf,
  button,
  card,
  expectPair,
  expectPlaces,
  layout,
  pointAt,
  press,
  select,
  sentence,
} from './annotating.ts';
import { expect, test } from './fixtures.ts';

const german = { source: 'en', target: 'de' };

test('nested, discontinuous, in-word and one-sided marks by mouse, none of which moves a letter', async ({
  app,
  page,
}) => {
  const source = '🙂 the court fee was set aside today';
  await app.open({ languages: german, records: [{ source, target: 'er hob die Gerichtsgebühr heute auf' }] });
  await expectPair(page, 1);
  const before = await layout(page);

  await select(page, 'source', 'our', { to: 'fe' });
  await select(page, 'target', 'richt');
  await button(page, 'Mark court fee = Gerichtsgebühr').click();
  await select(page, 'source', 'fee');
  await page.keyboard.down('Alt');
  const part = await boxOf(page, 'target', 'gebühr');
  await page.mouse.move(part.x + 3, part.y + 9);
  await page.mouse.down();
  await page.mouse.move(part.x + part.width - 3, part.y + 9);
  await page.mouse.up();
  await page.keyboard.up('Alt');
  await button(page, 'Mark fee = gebühr').click();
  await select(page, 'source', 'set');
  await select(page, 'source', 'aside', { holding: 'Shift' });
  await select(page, 'target', 'hob');
  await select(page, 'target', 'auf', { holding: 'ControlOrMeta' });
  await button(page, 'Mark set aside = hob auf').click();
  await select(page, 'source', '🙂');
  await button(page, 'No counterpart').click();

  await expectPlaces(app, 1, ['6-15 = 11-25', '12-15 = 19-25', '20-29 = 3-6 32-35', '0-1 = none']);
  await expect(card(page, 'Term 4')).toContainText('no counterpart');
  expect(await layout(page)).toEqual(before);

  const underline = async (span: string) =>
    (await page.locator('.sentence').first().locator(`.mark[data-item^="${span}|"] .underline`).boundingBox())!;
  const [outer, inner, fee] = [await underline('6,15'), await underline('12,15'), await boxOf(page, 'source', 'fee')];
  expect(inner.x).toBeCloseTo(fee.x, 0);
  expect(outer.y).toBeGreaterThan(inner.y + 3);

  await press(page, 'Escape');
  await pointAt(page, 'source', 'court');
  const partner = await page.locator('.sentence').last().locator('.glow').boundingBox();
  expect(partner!.width).toBeCloseTo((await boxOf(page, 'target', 'Gerichtsgebühr')).width, 0);
});

test('the same kinds of mark by keyboard alone', async ({ app, page }) => {
  await app.open({
    languages: german,
    records: [{ source: 'court fee, set aside', target: 'hob Gerichtsgebühr auf' }],
  });
  await expectPair(page, 1);
  await press(page, 'ArrowRight Shift+ArrowRight Space ArrowRight Enter');
  await press(page, `Shift+ArrowRight Shift+ArrowLeft Space i ArrowLeft ${'Shift+ArrowLeft '.repeat(5)}Enter`);
  await press(page, 'ArrowRight Shift+ArrowRight Enter Home p End Enter');
  await expectPlaces(app, 1, ['0-9 = 4-18', '6-9 = 12-18', '11-20 = 0-3 19-22']);
  await press(page, 'k Delete Home o');
  await expectPlaces(app, 1, ['0-9 = 4-18', '0-5 = none', '11-20 = 0-3 19-22']);
});

test('edges change by dragging and by keys, and the term keeps its colour and variants', async ({ app, page }) => {
  const terms = [{ source: { text: 'court', variants: ['bench'] }, target: { text: 'Gericht' } }];
  await app.open({
    languages: german,
    records: [{ source: 'the high court sat', target: 'das hohe Gericht tagte', terms }],
  });
  await expectPair(page, 1);
  await button(page, 'Change the edges').click();
  await page.locator('.handle[data-edge=start]').first().hover();
  await page.mouse.down();
  await pointAt(page, 'source', 'high');
  await page.mouse.up();
  await button(page, 'Change to high court = Gericht').click();
  await expect(card(page, 'Term 1')).toContainText('high court');
  await press(page, 'e Space Shift+ArrowLeft Enter');
  await expectPlaces(app, 1, ['4-14 = 4-16']);
  await expect(card(page, 'Term 1')).toContainText('bench');
});

test('the variant under the pointer has a button that removes it', async ({ app, page }) => {
  const terms = [{ source: { text: 'court', variants: ['bench', 'tribunal'] }, target: { text: 'Gericht' } }];
  await app.open({ languages: german, records: [{ source: 'the court sat', target: 'das Gericht tagte', terms }] });
  await expectPair(page, 1);
  await expect(button(page, 'Remove bench')).toBeHidden();
  await button(page, 'bench').hover();
  await button(page, 'Remove bench').click();
  await expect(card(page, 'Term 1')).not.toContainText('bench');
  await expect(card(page, 'Term 1')).toContainText('tribunal');
});

test('imported marks that overlap leave the sentence drawn once, and a later word is marked where it is', async ({
  app,
  page,
}) => {
  const source = 'annual income tax return arrived late';
  const terms = [
    [0, 17],
    [7, 24],
    [7, 13],
  ].map((span) => ({ source: { spans: [span] }, target: null }));
  await app.open({ languages: german, records: [{ source, target: 'sie kam spät', status: 'open', terms }] });
  await expectPair(page, 1);
  await expect(sentence(page, 'source')).toHaveText(source);
  await select(page, 'source', 'late');
  await select(page, 'target', 'spät');
  await press(page, 'Enter');
  await expectPlaces(app, 1, ['0-17 = none', '7-24 = none', '7-13 = none', '33-37 = 8-12']);
});

test('right-to-left: arrows go the way they point, and marks neither reorder nor reshape', async ({ app, page }) => {
  const records = [{ source: 'the central library opened', target: 'فتحت المكتبة العامة أبوابها صباحا' }];
  await app.open({ languages: { source: 'en', target: 'ar' }, records });
  await expectPair(page, 1);
  await expect(page.locator('.sentence p[lang=ar]')).toHaveAttribute('dir', 'rtl');
  const before = await layout(page);
  await press(page, 'ArrowRight ArrowRight Shift+ArrowRight Space ArrowLeft Shift+ArrowLeft Enter');
  await select(page, 'source', 'library');
  await select(page, 'target', 'ك', { holding: 'Alt' });
  await press(
    page,
    'Alt+ArrowRight Alt+Shift+ArrowLeft Alt+Shift+ArrowLeft Alt+Shift+ArrowLeft Alt+Shift+ArrowLeft Enter',
  );
  await expectPlaces(app, 1, ['4-19 = 5-19', '12-19 = 7-12']);
  await expect(card(page, 'Term 2')).toBeVisible();
  expect(await layout(page)).toEqual(before);
});

test('Chinese and Thai snap to words, and Devanagari never splits a conjunct', async ({ app, page }) => {
  await app.open({
    languages: { source: 'zh', target: 'th' },
    records: [{ source: '他去了法院', target: 'เขาไปศาลแล้ว' }],
  });
  await expectPair(page, 1);
  await select(page, 'source', '院');
  await select(page, 'target', 'ศ');
  await press(page, 'Enter');
  await expectPlaces(app, 1, ['3-5 = 5-8']);

  await app.open({ records: [{ source: 'health insurance', target: 'स्वास्थ्य बीमा' }] });
  await expectPair(page, 1);
  await select(page, 'target', 'स्वा', { holding: 'Alt' });
  await press(page, 'o');
  await expectPlaces(app, 1, ['none = 0-4']);
});

test('marks follow their words when the window narrows and the text grows', async ({ app, page }) => {
  const source = 'after hearing both of the parties at length the judge granted an injunction';
  await app.open({
    languages: german,
    records: [{ source, target: 'Verfügung', terms: [{ source: { text: 'injunction' }, target: null }] }],
  });
  await expectPair(page, 1);
  const before = await boxOf(page, 'source', 'injunction');
  await page.setViewportSize({ width: 1000, height: 800 });
  await press(page, 'ControlOrMeta+=');
  await expect(async () => {
    const word = await boxOf(page, 'source', 'injunction');
    const line = (await page.locator('.underline').boundingBox())!;
    expect(word.width).toBeGreaterThan(before.width);
    for (const gap of [line.x - word.x, line.width - word.width, line.y - word.y - word.height - 2])
      expect(gap).toBeCloseTo(0, 0);
  }).toPass({ timeout: 10_000 });
});
