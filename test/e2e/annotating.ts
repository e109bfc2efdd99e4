import type { Page } from '@playwright/test';
import type { Side } from '../../shared/model.ts';
import { expect, type App } from './fixtures.ts';

export const sentence = (page: Page, side: Side) => page.locator(`.sentence p[data-side=${side}]`);
export const card = (page: Page, name: string) => page.getByRole('listitem', { name, exact: true });
export const button = (page: Page, name: string | RegExp) => page.getByRole('button', { name, exact: true });

/** Waits until the pair is drawn in its own fonts, and the last is saved: before that, keys that accept are ignored. */
export async function expectPair(page: Page, no: number) {
  await expect(page.getByRole('heading', { name: new RegExp(`^Pair ${no} of`) })).toBeVisible();
  await expect(page.getByText('Saving…')).toBeHidden();
  await drawn(page);
}

export async function drawn(page: Page) {
  await page.evaluate(async () => {
    await document.fonts.ready;
    await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  });
}

/** Where the first occurrence of some letters is on screen. */
export function boxOf(page: Page, side: Side, words: string) {
  return sentence(page, side).evaluate((paragraph, sought) => {
    const row = [...paragraph.childNodes].find((node) => node.textContent.includes(sought));
    const text = row.firstChild ?? row;
    const start = text.textContent.indexOf(sought);
    const range = document.createRange();
    range.setStart(text, start);
    range.setEnd(text, start + sought.length);
    const { x, y, width, height } = range.getBoundingClientRect();
    return { x, y, width, height };
  }, words);
}

export async function pointAt(page: Page, side: Side, words: string) {
  const { x, y, width, height } = await boxOf(page, side, words);
  await page.mouse.move(x + width / 2, y + height / 2);
}

export async function click(page: Page, side: Side, words: string) {
  await pointAt(page, side, words);
  await page.mouse.down();
  await page.mouse.up();
}

/** Selects exactly: drags within some letters, or from them `to` others. */
export async function select(
  page: Page,
  side: Side,
  from: string,
  { to, holding }: { to?: string; holding?: string } = {},
) {
  if (holding) await page.keyboard.down(holding);
  await pointAt(page, side, from);
  await page.mouse.down();
  const { x, y, width, height } = await boxOf(page, side, from);
  if (!holding) await page.mouse.move(x + width / 2, y + height / 2 + 8);
  await pointAt(page, side, to ?? from);
  await page.mouse.up();
  if (holding) await page.keyboard.up(holding);
}

/** Presses keys, given with spaces between them. */
export async function press(page: Page, keys: string) {
  for (const key of keys.split(' ')) await page.keyboard.press(key);
}

/** The place of every character of both sentences. */
export function layout(page: Page) {
  return page.locator('.sentence p').evaluateAll((paragraphs) =>
    paragraphs.map((paragraph) =>
      Array.from({ length: paragraph.textContent.length }, (_, i) => {
        const range = document.createRange();
        range.setStart(paragraph.firstChild!, i);
        range.setEnd(paragraph.firstChild!, i + 1);
        return JSON.stringify(range.getBoundingClientRect());
      }),
    ),
  );
}

/** Waits until the exported terms of a pair stand at these places, in any order, such as "4-9 12-15 = 0-6". */
export async function expectPlaces(app: App, no: number, places: string[]) {
  const spans = (mark: { spans: number[][] } | null) => mark?.spans.map((span) => span.join('-')).join(' ') ?? 'none';
  const read = async () => {
    const { terms = [] } = (await app.exported())[no - 1];
    return terms.map((term: Record<Side, null>) => `${spans(term.source)} = ${spans(term.target)}`).toSorted();
  };
  await expect.poll(read).toEqual(places.toSorted());
}

/** The label above a word, as its keys. */
export async function labelOn(page: Page, side: Side, word: string) {
  const start = (await sentence(page, side).textContent())!.indexOf(word);
  const within = page.locator('.sentence').nth(side === 'source' ? 0 : 1);
  return (await within.locator(`.word-label[data-word^="${start},"]`).getAttribute('data-keys'))!;
}

export async function typeLabel(page: Page, side: Side, word: string) {
  await press(page, [...(await labelOn(page, side, word))].join(' '));
}

/** The pair in hand, and then the other choices. */
export const choices = (page: Page) => page.getByRole('group', { name: 'Choices' }).locator('.choice');
