import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { _electron, expect, test } from '@playwright/test';
import { hasScreen, installedElectron } from '../../electron/hosts/electronBinary.ts';
import { TestServer } from '../hosts/server.ts';

const electron = hasScreen() ? installedElectron() : undefined;
const NOTICE = 'The desktop window is not tested: it needs a screen and Electron (npx install-electron).';
const MAIN = [resolve('dist/electron/hosts/desktop/main.js'), ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];

test('the desktop window', async () => {
  if (!electron) console.warn(NOTICE);
  test.skip(!electron, NOTICE);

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

    await test.step('closes the projects on quitting, and keeps its size', async () => {
      await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.setSize(950, 600));
      await app.close();
      expect(readdirSync(home.workspace)).toEqual([basename(lien), basename(writ)]);
      app = await launch();
      await app.firstWindow();
      expect(await app.evaluate(({ BrowserWindow }) => BrowserWindow.getAllWindows()[0]!.getSize())).toEqual([
        950, 600,
      ]);
    });
  } finally {
    await app.close();
    await home.dispose();
  }
});
