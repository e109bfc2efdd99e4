import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { READY_LINE } from '../../../electron/hosts/desktop/addresses.ts';
import { installedElectron } from '../../../electron/hosts/electronBinary.ts';
import { MAIN, TestServer } from './server.ts';

/** Runs `termloom` with shell scripts standing in for Electron and the browser. */
function launch({ electron, env }: { electron?: string; env?: object }) {
  const home = new TestServer();
  const script = (path: string, body: string) => {
    writeFileSync(path, `#!/bin/sh\n${body}\n`);
    chmodSync(path, 0o755);
  };
  const [bin, opened] = [join(home.folder, 'bin'), join(home.folder, 'opened')];
  mkdirSync(bin);
  script(join(bin, 'browser'), `echo "$1" > "${opened}"`);
  if (electron) script(join(bin, 'electron'), electron);

  const child = spawn(process.execPath, [MAIN], {
    env: {
      // With no desktop named in the environment, xdg-open uses BROWSER.
      PATH: '/usr/bin:/bin',
      HOME: home.folder,
      XDG_DATA_DIRS: home.folder,
      XDG_CONFIG_DIRS: home.folder,
      TMPDIR: home.temp,
      BROWSER: join(bin, 'browser'),
      DISPLAY: 'none',
      ELECTRON_OVERRIDE_DIST_PATH: bin,
      ...env,
    },
  });
  const printed = { out: '', err: '' };
  child.stdout.on('data', (bytes) => (printed.out += bytes));
  child.stderr.on('data', (bytes) => (printed.err += bytes));
  const status = once(child, 'close').then(([code]) => code);
  onTestFinished(async () => {
    child.kill();
    await status;
    await home.dispose();
  });

  async function expectBrowser(reason: string) {
    await vi.waitFor(() => expect(readFileSync(opened, 'utf8')).toBe(printed.out), 30_000);
    expect(printed.err).toBe(`${reason}, so Termloom opens in your browser.\n`);
    expect((await fetch(printed.out.trim())).headers.get('set-cookie')).toMatch(/^termloom-/);
  }
  return { child, printed, status, expectBrowser };
}

async function mirror(answer: RequestListener) {
  const server = createServer(answer);
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return { ELECTRON_MIRROR: `http://127.0.0.1:${(server.address() as AddressInfo).port}/` };
}

describe.runIf(process.platform === 'linux')('termloom with no command', () => {
  test('opens the browser where there is no screen', async () => {
    await launch({ env: { DISPLAY: '' } }).expectBrowser('There is no screen for the desktop window');
  });

  test('opens the browser if Electron fails, and hides its noise', async () => {
    await launch({ electron: 'echo "FATAL: no sandbox" >&2; exit 133' }).expectBrowser('Electron could not start');
  });

  test.skipIf(installedElectron()).each<[string, RequestListener]>([
    ['is refused', (_request, response) => response.writeHead(403).end()],
    ['gets no answer', () => {}],
  ])('opens the browser if the download %s', async (_how, answer) => {
    await launch({ env: await mirror(answer) }).expectBrowser('Electron could not be downloaded');
  });

  test.each([
    ['the user quits', `echo "${READY_LINE}"`, 0],
    ['an open window takes over', 'exit 0', 0],
    ['the window crashes later', `echo "${READY_LINE}"; sleep 1; exit 9`, 1],
  ])('ends without a browser when %s', async (_when, electron, wanted) => {
    const { status, printed } = launch({ electron });
    expect(await status).toBe(wanted);
    expect(printed).toEqual({ out: '', err: '' });
  });

  test('asks the window to quit on Ctrl+C', async () => {
    const electron = `trap 'echo closed >&2; exit' TERM; echo "${READY_LINE}"; while :; do echo up >&2; sleep 0.1; done`;
    const { child, printed, status } = launch({ electron });
    await vi.waitFor(() => expect(printed.err).toContain('up'), 30_000);
    child.kill('SIGINT');
    expect(await status).toBe(0);
    expect(printed.err).toMatch(/closed\n$/);
  });
});
