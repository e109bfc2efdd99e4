import { chmodSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { button, card, expectPair, press } from './annotating.ts';
import { expect, expectAccessible, test, type App } from './fixtures.ts';

const languages = { source: 'de', target: 'en' };
const term = (source: string, target: string, more = {}) => ({
  source: { text: source },
  target: { text: target, ...more },
});
const FIRST = { source: 'Der Ausschlag juckte.', target: 'The rash itched.', status: 'open' };
const RECORDS = [
  { ...FIRST, terms: [term('Ausschlag', 'rash', { variants: ['exanthema'] })] },
  { source: 'Beide Ausschläge heilten.', target: 'Both rashes healed.' },
  { source: 'Der Ausschlag verschwand.', target: 'The rash faded.', terms: [] },
  { source: 'Ein Ausschlag trat auf.', target: 'A rash appeared.' },
];

const list = (page: Page) => page.getByRole('dialog');
const rows = (page: Page) => list(page).getByRole('listitem');
const ticks = (page: Page) =>
  rows(page)
    .getByRole('checkbox')
    .evaluateAll((boxes: HTMLInputElement[]) => boxes.map(({ checked }) => checked));
const work = async (app: App) =>
  (await app.exported()).map(({ status, terms = [] }) => [status, ...terms.map(({ target }) => target.text)].join(' '));

async function pickFirst(page: Page) {
  await expectPair(page, 1);
  await card(page, 'Term 1').click({ position: { x: 8, y: 8 } });
}

async function openList(page: Page) {
  await pickFirst(page);
  await press(page, 'd');
}

test('marks the ticked places by keyboard in one undo step, and a second Enter finishes nothing', async ({
  app,
  page,
}) => {
  await app.open({ languages, records: RECORDS });
  await openList(page);
  await expect.poll(() => ticks(page)).toEqual([true, true, false]);
  await expect(rows(page).locator('mark')).toHaveText([
    'Ausschlag',
    'rash',
    'Ausschlag',
    'rash',
    'Ausschläge',
    'rashes',
  ]);
  await expect(rows(page).last()).toContainText('Another form of the words');
  await expectAccessible(page);

  await press(page, 'j Space ArrowDown Space');
  await expect.poll(() => ticks(page)).toEqual([true, false, true]);
  await press(page, 'Enter');
  await expect(list(page)).toHaveCount(0);
  await press(page, 'Enter');
  await expect.poll(() => work(app)).toEqual(['open rash', 'open rashes', 'done rash', 'open']);
  expect((await app.exported())[2].terms[0].target.variants).toEqual(['exanthema']);

  await press(page, 'Control+z');
  await expect(page.getByText('Undone: Mark “Ausschlag” in 2 other places')).toBeVisible();
  expect(await work(app)).toEqual(['open rash', 'open', 'done', 'open']);
  await expectPair(page, 1);
});

test('at 200% zoom, only what has been in view is marked, until all is asked for', async ({ app, page }) => {
  const others = Array.from({ length: 150 }, (_, n) => ({ source: `Ausschlag ${n}.`, target: `A rash ${n}.` }));
  await page.setViewportSize({ width: 640, height: 400 });
  await app.open({ languages, records: [RECORDS[0]!, ...others] });
  await openList(page);
  await expect(list(page)).toContainText('out of sight');
  await expect(button(page, /^Mark [2-6] places/)).toBeInViewport({ ratio: 1 });
  const seen = (await ticks(page)).filter(Boolean).length;
  await expect(rows(page).nth(seen - 1)).toBeInViewport();
  await press(page, 'Enter');
  await expect(page.getByText('D lists those that you have not seen')).toBeVisible();
  expect((await work(app)).filter((line) => line === 'open rash')).toHaveLength(1 + seen);

  await press(page, 'd');
  await expect(rows(page).first()).toBeVisible();
  await press(page, 'a');
  await button(page, `Mark ${150 - seen} places`).click();
  await expect.poll(async () => new Set(await work(app))).toEqual(new Set(['open rash']));
});

test('a changed mark offers the same change where the old wording is marked', async ({ app, page }) => {
  const marked = { ...FIRST, terms: [{ ...term('Ausschlag', 'The'), note: 'Ask Eva' }] };
  await app.open({ languages, records: [marked, { ...marked, status: 'done' }, RECORDS[3]!] });
  const offer = page.getByText('is still marked in 1 other place');
  await pickFirst(page);
  await press(page, 'e Space Shift+ArrowRight Enter');
  await expect(offer).toBeVisible();
  await press(page, 'Control+z');
  await expect(offer).toHaveCount(0);
  await press(page, 'Control+Shift+z');
  await expect(offer).toBeVisible();
  await expectAccessible(page);

  // A second change still starts from the first wording.
  await pickFirst(page);
  await press(page, 'e Space Shift+ArrowRight Enter');
  await expect(card(page, 'Term 1')).toContainText('The rash itched');
  await press(page, 'd');
  await expect(list(page)).toContainText('Ausschlag = The becomes Ausschlag = The rash itched');
  await expect.poll(() => ticks(page)).toEqual([true]);
  await press(page, 'Enter');
  await expect.poll(() => work(app)).toEqual(['open The rash itched', 'done The rash itched', 'open']);
  expect((await app.exported())[1].terms[0].note).toBe('Ask Eva');
  await expect(offer).toHaveCount(0);
});

test('a pair that changed meanwhile stops the step, and loses its tick', async ({ app, page }) => {
  await app.open({ languages, records: RECORDS });
  await openList(page);
  await expect.poll(() => ticks(page)).toEqual([true, true, false]);
  const { revision } = await app.call('pair.open', { at: { no: 4 } });
  await app.call('pair.edit', { no: 4, revision, edits: [{ type: 'note', note: 'From another window' }] });
  await press(page, 'Enter');
  await expect(page.getByRole('alert')).toContainText('Not saved. Pair 4 was changed elsewhere');
  await expect.poll(() => ticks(page)).toEqual([true, false, false]);
  expect(await work(app)).toEqual(['open rash', 'open', 'done', 'open']);
});

test('a pair of the list can be opened, and the list is as it was on coming back', async ({ app, page }) => {
  await app.open({ languages, records: RECORDS });
  await openList(page);
  await expect.poll(() => ticks(page)).toEqual([true, true, false]);
  await press(page, 'Space j o');
  await expectPair(page, 4);
  await press(page, 'Shift+D');
  await expect.poll(() => ticks(page)).toEqual([false, true, false]);
  await expect(rows(page).nth(1).getByRole('checkbox')).toBeFocused();
  await press(page, 'Escape');
  await expectPair(page, 1);
});

test('with suggestions off nothing is ticked in advance, and in a read-only project nothing is marked', async ({
  app,
  page,
}) => {
  const records = [
    {
      source: 'قررت المحكمة التأجيل',
      target: 'The court adjourned',
      status: 'open',
      terms: [term('المحكمة', 'court')],
    },
    { source: 'انعقدت المحكمة اليوم', target: 'The court sat today' },
  ];
  await app.seed({ languages: { source: 'ar', target: 'en' }, records });
  await app.call('assistance.set', { ...(await app.call('assistance.get', {})), offer: 'off' });
  await app.stop();
  chmodSync(app.project!, 0o444);
  await app.open();
  await openList(page);
  await expect(rows(page).locator('p').first()).toHaveAttribute('dir', 'rtl');
  await expect(list(page)).toContainText('This project is read-only');
  await expect(button(page, 'Mark 0 places')).toBeVisible();
  await press(page, 'Space Enter');
  await expect(button(page, 'Mark 1 place')).toBeDisabled();
  await expect(page.getByRole('alert')).toHaveCount(0);
});
