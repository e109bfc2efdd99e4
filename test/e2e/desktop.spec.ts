import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { _electron, chromium, expect, test } from '@playwright/test';
import { hasScreen, installedElectron } from '../../electron/hosts/electronBinary.ts';
import { TestServer } from '../electron/hosts/server.ts';
import { packedApps } from '../install/packedApps.ts';

const electron = hasScreen() ? installedElectron() : undefined;
const packed = hasScreen() ? packedApps().find(({ runsHere }) => runsHere) : undefined;
const AS_ROOT = process.getuid?.() === 0 ? ['--no-sandbox'] : [];
const MAIN = [resolve('dist/electron/hosts/desktop/main.js'), ...AS_ROOT];

function skipWithout(program: unknown, notice: string) {
  if (program) return;
  if (process.env.TERMLOOM_TEST_DESKTOP === 'required') throw new Error(notice);
  console.warn(notice);
  test.skip(true, notice);
}

const sideFiles = (home: TestServer) => readdirSync(home.workspace).filter((name) => /-(wal|shm)$/.test(name));

test('the desktop window', async () => {
  skipWithout(electron, 'The desktop window is not tested: it needs a screen and Electron (npx install-electron).');

  const home = new TestServer();
  const lien = await home.seed({ name: 'Lien', records: [{ source: 'A lien arose', target: 'धारणाधिकार बना' }] });
  const writ = await home.seed({ name: 'Writ', records: [{ source: 'A writ issued', target: 'रिट जारी हुई' }] });
  await home.stop();
  const launch = () => _electron.launch({ executablePath: electron, args: [...MAIN, lien], env: home.env });
  let app = await launch();

  try {
    const page = await app.firstWindow();
    const body = page.locator('body');

    await test.step('shows the project, in a page with no Node and no way out', async () => {
      await expect(body).toContainText('A lien arose');
      expect(await page.evaluate('[typeof require, typeof desktop.pathOf]')).toEqual(['undefined', 'function']);
      expect(await page.evaluate('window.open("about:blank")')).toBeNull();
      expect(await page.evaluate('Notification.requestPermission()')).toBe('denied');
    });

    await test.step('opens a project through the menu and the dialog', async () => {
      await app.evaluate(({ dialog, Menu }, path) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths: [path] });
        Menu.getApplicationMenu()!.getMenuItemById('open-project')!.click();
      }, writ);
      await expect(body).toContainText('A writ issued');
    });

    await test.step('takes over from a second launch', async () => {
      expect(spawnSync(electron!, [...MAIN, lien], { env: home.env, timeout: 30_000 }).status).toBe(0);
      await expect(body).toContainText('A lien arose');
    });

    await test.step('saves what is typed and closes the projects on quitting, and keeps its size', async () => {
      await page.keyboard.press('n');
      await page.getByLabel('Note on this pair').pressSequentially('half typed');
      await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.setSize(950, 600));
      await app.close();
      expect(sideFiles(home)).toEqual([]);
      app = await launch();
      await expect((await app.firstWindow()).getByLabel('Note on this pair')).toHaveValue('half typed');
      expect(await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.getSize())).toEqual([
        950, 600,
      ]);
    });
  } finally {
    await app.close();
    await home.dispose();
  }
});

// Its fuses shut out Playwright's way into the main process, so only the page is driven.
test('the packed app', async () => {
  skipWithout(packed, 'The packed app is not tested: it needs a screen and `npm run package`.');

  const home = new TestServer();
  const app = spawn(packed!.program, ['--remote-debugging-port=0', ...AS_ROOT], { env: home.env });
  const ended = once(app, 'exit');
  try {
    let printed = '';
    app.stderr.on('data', (bytes) => (printed += bytes));
    await expect.poll(() => printed, { timeout: 60_000 }).toMatch(/ws:\S+\s/);
    const context = (await chromium.connectOverCDP(/ws:\S+/.exec(printed)![0])).contexts()[0]!;
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));

    await page.getByRole('button', { name: 'Open the sample' }).click();
    // The engine's worker gives the sentence, and a worker of that worker the check-up's count.
    await expect(page.locator('[lang=hi]').first()).toBeVisible();
    await expect(page.getByRole('navigation').getByRole('button', { name: /Check-up/ })).toContainText(/\d/);

    await page.evaluate('setTimeout(() => window.close())');
    expect(await ended).toEqual([0, null]);
    expect(sideFiles(home)).toEqual([]);
  } finally {
    app.kill('SIGKILL');
    await ended;
    await home.dispose();
  }
});
