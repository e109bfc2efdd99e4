import { existsSync, mkdirSync, renameSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from '@playwright/test';
import { stallAfter, TestHub, WEIGHTS, withStatus } from '../electron/features/model/TestHub.ts';
import { expect, test as base, type App } from './fixtures.ts';
import { button, choose, expectAccessibleInBothThemes, fromProjectMenu, lines } from './transferring.ts';

const SEED = { records: [{ source: 'The court sat.', target: 'न्यायालय बैठा।' }] };

const test = base.extend<{ hub: TestHub }>({
  hub: async ({ app }, provide) => {
    const hub = await new TestHub(join(app.folder, 'hub')).start();
    Object.assign(app.env, hub.env);
    await provide(hub);
    hub.stop();
  },
});

const installedIn = (app: App) => join(app.env.TERMLOOM_SETTINGS!, 'model');

const nextCall = (page: Page, command: string) =>
  page.waitForResponse((response) => response.request().postData()?.includes(`"${command}"`) ?? false);

async function openSettings(page: Page) {
  await button(page, 'Settings').click();
  return page.getByRole('dialog', { name: 'Settings' });
}

async function makeProject(app: App, page: Page) {
  await app.open();
  const status = nextCall(page, 'model.status');
  await choose(page, 'New from files', app.file('appeal.tsv', lines('en\thi', 'the court\tन्यायालय')));
  await page.getByLabel('Your name').fill('Annotator B');
  await status;
  await button(page, 'Create the project').click();
  return page.getByRole('dialog', { name: '“appeal” is ready' });
}

test('offers the model with a new project, and downloads it while the user goes on', async ({ app, page, hub }) => {
  const { promise: allowed, resolve: allow } = Promise.withResolvers();
  hub.answers = [stallAfter(500_000, allowed)];
  const report = await makeProject(app, page);
  await expect(report).toContainText('An optional language model (2 MB)');
  await expectAccessibleInBothThemes(page);
  await button(report, 'Download').click();
  await expect(report).toContainText('You can go on meanwhile');
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle('appeal – Termloom');
  await fromProjectMenu(page, 'Close the project');
  await expect(page.locator('.settings-button progress')).toHaveAttribute('value', /^0\.4/);
  allow(null);
  await expect(page.getByText('The language model is installed.')).toBeVisible();

  await button(page, 'Build a glossary from documents').click();
  await expect(page.getByRole('dialog')).toContainText('You choose the documents next');
  await expect(page.locator('.model-offer')).toHaveCount(0);
});

test('an offer that is ignored takes no key, makes no request and is not seen again', async ({ app, page, hub }) => {
  await expect(button(await makeProject(app, page), 'Download')).toBeVisible();
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle('appeal – Termloom');
  await expect(page.getByText('language model')).toHaveCount(0);
  expect(hub.requests).toEqual([]);
});

test('a download that fails while Settings is closed says so', async ({ app, page, hub }) => {
  hub.otherwise = withStatus(403);
  await app.open();
  await button(page, 'Build a glossary from documents').click();
  await button(page, 'Download').click();
  await expect(page.getByRole('alert')).toContainText('could not be downloaded');
});

test('offers nothing under TERMLOOM_MODEL=none, and Settings says why', async ({ app, page }) => {
  const report = await makeProject(app, page);
  await expect(report).toContainText('Read 1 sentence pair');
  await expect(report).not.toContainText('language model');
  await page.keyboard.press('Enter');
  await expect(page).toHaveTitle('appeal – Termloom');
  await expect(await openSettings(page)).toContainText('TERMLOOM_MODEL set, so it uses no model');
});

test('Settings cancels, resumes after a restart, mends and removes', async ({ app, page, hub }) => {
  hub.answers = [stallAfter(500_000)];
  await app.open(SEED);
  const settings = await openSettings(page);
  await expect(settings.getByRole('definition')).toHaveText([/test\/tiny/, '2 MB', 'MIT', installedIn(app)]);
  await button(settings, 'Download (2 MB)').click();
  await expect(settings.getByRole('progressbar', { name: 'Downloading' })).toHaveAttribute('value', /^0\.4/);
  await expectAccessibleInBothThemes(page);
  await button(settings, 'Cancel').click();
  await expect(button(settings, 'Go on downloading')).toBeVisible();

  const learntAtStart = nextCall(page, 'learning.update');
  await app.restart();
  await learntAtStart;
  await openSettings(page);
  const learnt = nextCall(page, 'learning.update');
  await button(settings, 'Go on downloading (1 MB left)').click();
  await expect(settings.getByText('Installed', { exact: true })).toBeVisible();
  await learnt;
  expect(hub.starts).toEqual([0, 500_000]);

  await page.keyboard.press('Escape');
  truncateSync(join(installedIn(app), WEIGHTS), 1000);
  await openSettings(page);
  await expect(settings.getByRole('alert')).toContainText('model.safetensors is cut short');
  await button(settings, 'Download it again').click();
  await expect(settings.getByText('Installed', { exact: true })).toBeVisible();

  await button(settings, 'Remove…').click();
  const unlearnt = nextCall(page, 'learning.update');
  await button(settings, 'Remove it').click();
  await expect(settings.getByText('Not installed')).toBeVisible();
  await unlearnt;
  expect(existsSync(installedIn(app))).toBe(false);
});

test('Settings takes a folder, and says what one lacks', async ({ app, page, hub }) => {
  // A whole copy of the model's repository has a second file of this name.
  mkdirSync(join(hub.folder, '1_Pooling'));
  writeFileSync(join(hub.folder, '1_Pooling', 'config.json'), '{}');
  renameSync(join(hub.folder, WEIGHTS), join(app.folder, WEIGHTS));
  await app.open();
  const settings = await openSettings(page);
  await settings.getByText('No network on this computer?').click();
  await expect(settings).toContainText(`${hub.address}/test/tiny/resolve/abc1234def/tokenizer.json`);
  await choose(page, 'Choose the folder…', hub.folder);
  await expect(settings.getByRole('alert')).toHaveText('The folder lacks model.safetensors.');
  await expectAccessibleInBothThemes(page);

  renameSync(join(app.folder, WEIGHTS), join(hub.folder, WEIGHTS));
  await choose(page, 'Choose the folder…', hub.folder);
  await expect(settings.getByText('Installed', { exact: true })).toBeVisible();

  await page.keyboard.press('Escape');
  for (const folder of [installedIn(app), hub.folder]) truncateSync(join(folder, WEIGHTS), 1000);
  await openSettings(page);
  await expect(settings.getByText('Damaged', { exact: true })).toBeVisible();
  await settings.getByText('No network on this computer?').click();
  await choose(page, 'Choose the folder…', hub.folder);
  await expect(settings.getByRole('alert')).toHaveText([
    /^The chosen folder’s model.safetensors is cut short.*a new copy/,
  ]);
  await expect(button(settings, 'Choose the folder…')).toBeInViewport();
  expect(hub.requests).toEqual([]);
});
