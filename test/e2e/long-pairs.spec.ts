import { boxOf, button, card, click, drawn, expectPair, expectPlaces, press } from './annotating.ts';
import { expect, expectAccessible, test } from './fixtures.ts';

const NOUNS = Object.entries({
  court: 'Gericht',
  appeal: 'Berufung',
  witness: 'Zeuge',
  verdict: 'Urteil',
  lawyer: 'Anwalt',
  fee: 'Gebühr',
  claim: 'Klage',
  lien: 'Pfand',
  oath: 'Eid',
  bail: 'Kaution',
  fine: 'Buße',
  deed: 'Urkunde',
});
/** The translation is twice as long, so the two would drift apart as running text. */
const paragraph = {
  source: NOUNS.map(([noun]) => `Here we speak of the ${noun} at last.`).join(' '),
  target: NOUNS.map(
    ([, noun]) => `An dieser Stelle sprechen wir nun endlich ausführlich über das Wort ${noun} und mehr.`,
  ).join(' '),
};
const seed = {
  languages: { source: 'en', target: 'de' },
  records: [paragraph, { source: 'The end.', target: 'Das Ende.' }],
  glossary: NOUNS,
};

test('the two sides of a paragraph stay in step, and the cards follow the place', async ({ app, page }) => {
  await app.open(seed);
  await expectPair(page, 1);
  for (const [noun, translation] of NOUNS) {
    const gap = (await boxOf(page, 'target', translation)).y - (await boxOf(page, 'source', noun)).y;
    expect(gap).toBeGreaterThanOrEqual(0);
    expect(gap).toBeLessThan(60);
  }
  await expect(card(page, 'Suggestion 12')).not.toBeInViewport();
  await page.locator('.reading').evaluate((reading) => reading.scrollTo(0, reading.scrollHeight));
  await expect(card(page, 'Suggestion 9')).toBeInViewport();
  await expect(card(page, 'Suggestion 1')).not.toBeInViewport();
  await click(page, 'target', 'Urkunde');
  const [source, target] = [paragraph.source.indexOf('deed'), paragraph.target.indexOf('Urkunde')];
  await expectPlaces(app, 1, [`${source}-${source + 4} = ${target}-${target + 7}`]);
  await expectAccessible(page);
});

test('nothing is accepted that has not been on screen: Enter reads on first', async ({ app, page }) => {
  await app.open(seed);
  await expectPair(page, 1);
  const marked = async () => (await app.exported())[0].terms?.map(({ source }) => source.text) ?? [];
  await press(page, 'a');
  await expect.poll(marked).toContain('court');
  expect(await marked()).not.toContain('deed');

  // Skipping to the end leaves the middle unseen.
  await page.locator('.reading').evaluate((reading) => reading.scrollTo(0, reading.scrollHeight));
  await drawn(page);
  await press(page, 'Enter');
  await drawn(page);
  expect((await app.exported())[0].status).toBe('open');
  while (await button(page, 'Read on').isVisible()) {
    await press(page, 'Enter');
    await drawn(page);
    await drawn(page);
  }
  await press(page, 'Enter');
  await expectPair(page, 2);
  expect(await marked()).toHaveLength(NOUNS.length);
});

test('at 200% zoom every button is whole and uncovered, with text and a card in view', async ({ app, page }) => {
  await page.setViewportSize({ width: 640, height: 400 });
  await app.open(seed);
  await expectPair(page, 1);
  await expect(page.getByText(/more below/)).toBeInViewport({ ratio: 0.99 });
  const controls = page.locator('.top-bar, .pair-header, .choices, .action-bar').or(card(page, 'Suggestion 1'));
  for (const control of await controls.getByRole('button', { disabled: false }).all()) {
    await expect(control).toBeInViewport({ ratio: 0.99 });
    await control.click({ trial: true });
  }
  const [more, list] = [await page.locator('.more-below').boundingBox(), await page.locator('.terms').boundingBox()];
  expect(more!.y).toBeGreaterThanOrEqual(list!.y + list!.height);
  expect((await page.locator('.reading').boundingBox())!.height).toBeGreaterThan(160);
});
