import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer, type RequestListener, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { QUIT_SWITCH, READY_LINE } from '../../../electron/hosts/desktop/addresses.ts';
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

  async function expectBrowser(reason: string, ...details: string[]) {
    await vi.waitFor(() => expect(readFileSync(opened, 'utf8')).toBe(printed.out), 30_000);
    expect(printed.err.split('\n')[0]).toBe(`${reason}, so Termloom opens in your browser.`);
    for (const detail of details) expect(printed.err).toContain(detail.replaceAll('FOLDER', bin));
    expect((await fetch(printed.out.trim())).headers.get('set-cookie')).toMatch(/^termloom-/);
  }
  return { child, printed, status, expectBrowser };
}

async function listening(server: Server) {
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
}

const mirror = async (answer: RequestListener) => ({ ELECTRON_MIRROR: await listening(createServer(answer)) });

describe.runIf(process.platform === 'linux')('termloom with no command', () => {
  test('opens the browser where there is no screen', async () => {
    await launch({ env: { DISPLAY: '' } }).expectBrowser('There is no screen for the desktop window');
  });

  // Chromium's own words.
  const NO_HELPER =
    '[7:FATAL:setuid_sandbox_host.cc(163)] The SUID sandbox helper binary was found, but is not configured correctly.';
  const REMEDY = "sudo chown root:root 'FOLDER/chrome-sandbox' && sudo chmod 4755 'FOLDER/chrome-sandbox'";
  const NO_LIBRARY = 'electron: error while loading shared libraries: libnss3.so: cannot open shared object file';

  test.each([
    [NO_HELPER, 'kill -TERM $$', ['ended by SIGTERM', REMEDY]],
    ['[7:FATAL:zygote_host_impl_linux.cc(128)] No usable sandbox!', 'exit 133', [REMEDY]],
    [NO_LIBRARY, 'exit 127', ['status 127', 'package that holds libnss3.so.']],
    ['Missing X server', 'exit 1', ['status 1']],
  ])('opens the browser and says why, if Electron ends with "%s"', async (said, end, details) => {
    await launch({ electron: `echo "${said}" >&2; ${end}` }).expectBrowser(
      'Electron could not start',
      said,
      ...details,
    );
  });

  test.skipIf(installedElectron()).each<[string, RequestListener, string]>([
    ['is refused', (_request, response) => response.writeHead(403).end(), '403'],
    ['gets no answer', () => {}, 'Nothing arrived within 5 seconds.'],
  ])('opens the browser if the download %s', async (_how, answer, detail) => {
    await launch({ env: await mirror(answer) }).expectBrowser('Electron could not be downloaded', detail);
  });

  test.skipIf(installedElectron()).each([
    ['goes through HTTPS_PROXY', '', true],
    ['goes past it to a host in NO_PROXY', '127.0.0.1', false],
  ])('the download %s', async (_how, NO_PROXY, proxied) => {
    const tunnels: string[] = [];
    const proxy = createServer().on('connect', (request, socket) => {
      tunnels.push(request.url!);
      socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
    });
    const { host } = new URL(await listening(createServer()));
    const env = { ELECTRON_MIRROR: `https://${host}/`, HTTPS_PROXY: await listening(proxy), NO_PROXY };
    await launch({ env }).expectBrowser('Electron could not be downloaded', 'Check the proxy');
    expect([...new Set(tunnels)]).toEqual(proxied ? [host] : []);
  });

  test.each([
    ['the user quits', `echo "${READY_LINE}"`, 0, ''],
    ['an open window takes over', 'exit 0', 0, ''],
    [
      'the window crashes later',
      `echo "${READY_LINE}"; sleep 1; exit 9`,
      1,
      'Electron stopped unexpectedly. It ended with status 9. All that was saved is safe.\n',
    ],
  ])('ends without a browser when %s', async (_when, electron, wanted, err) => {
    const { status, printed } = launch({ electron });
    expect(await status).toBe(wanted);
    expect(printed).toEqual({ out: '', err });
  });

  test('on Windows, Ctrl+C asks the window to quit through a second instance, and sends no signal', async () => {
    const electron = `[ "$2" = ${QUIT_SWITCH} ] && exec touch "$0.quit"
      echo "${READY_LINE}"; until [ -e "$0.quit" ]; do echo up >&2; sleep 0.1; done; echo saved >&2`;
    const asWindows = encodeURIComponent('Object.defineProperty(process, "platform", { value: "win32" })');
    const env = { NODE_OPTIONS: `--import=data:text/javascript,${asWindows}` };
    const { child, printed, status } = launch({ electron, env });
    await vi.waitFor(() => expect(printed.err).toContain('up'), 30_000);
    child.kill('SIGINT');
    expect(await status).toBe(0);
    expect(printed.err).toMatch(/saved\n$/);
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
