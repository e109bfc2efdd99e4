import { button, card, expectPair, press, sentence } from './annotating.ts';
import { expect, expectAccessible, test } from './fixtures.ts';

const languages = { source: 'en', target: 'de' };
const term = (source, target) => ({ source: { text: source }, target: { text: target } });
const records = [
  {
    source: 'The rotor turns. The blade bends.',
    target: 'Der Rotor dreht sich. Das Blatt biegt sich.',
    status: 'open',
    terms: [term('blade', 'Blatt')],
  },
  { source: 'The tower sways.', target: 'Der Turm schwankt. Die Bremse greift.' },
  { source: 'The brake grips. All is still.', target: 'Alles steht.' },
];
const dialog = (page) => page.getByRole('dialog', { name: 'Split or merge' });

async function reshape(page, keys) {
  await press(page, 'Shift+f');
  await expect(dialog(page)).toBeVisible();
  await press(page, keys);
  await expect(dialog(page)).toBeHidden();
}

test('a pair is split, merged and passes a sentence by keys, and each is undone at once', async ({ app, page }) => {
  await app.open({ languages, records });
  await expectPair(page, 1);
  await reshape(page, 'Enter');
  await expect(page.getByRole('heading', { name: 'Pair 1 of 4' })).toBeVisible();
  await expect(sentence(page, 'target')).toHaveText('Der Rotor dreht sich.');
  await press(page, ']');
  await expect(card(page, 'Term 1')).toContainText('Blatt');

  await press(page, '] ]');
  await expectPair(page, 4);
  await reshape(page, 'Shift+ArrowUp');
  await expect(sentence(page, 'source')).toHaveText('All is still.');
  await reshape(page, 'ArrowUp');
  await expect(page.getByRole('heading', { name: 'Pair 3 of 3' })).toBeVisible();
  await expect(sentence(page, 'source')).toHaveText('The tower sways. The brake grips. All is still.');

  await press(page, 'ControlOrMeta+z ControlOrMeta+z ControlOrMeta+z');
  await expect(page.getByRole('heading', { name: 'Pair 1 of 3' })).toBeVisible();
  await expect(sentence(page, 'source')).toHaveText(records[0].source);
  await expect(card(page, 'Term 1')).toContainText('Blatt');
});

test('a cut is chosen by mouse, and one that parts a term asks first', async ({ app, page }) => {
  await app.open({ languages, records });
  await expectPair(page, 1);
  await button(page, 'Split or merge…').click();
  await page.getByRole('slider', { name: 'English' }).getByText('bends').click();
  await expectAccessible(page);
  await button(page, 'Split here').click();
  await expect(page.getByText('The two sides of 1 marked term')).toBeVisible();
  expect(await app.exported()).toHaveLength(3);
  await button(page, 'Go on all the same').click();
  await expect(sentence(page, 'source')).toHaveText('The rotor turns. The blade');
  expect((await app.exported()).slice(0, 2)).toMatchObject([
    { id: '1a', terms: [{ source: { text: 'blade' }, target: null, unsure: true }] },
    { id: '1b', terms: [{ source: null, target: { text: 'Blatt' }, unsure: true }] },
  ]);
});
