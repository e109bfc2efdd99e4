import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { READY_LINE } from './desktop/addresses.ts';
import { downloadElectron, hasScreen, installedElectron } from './electronBinary.ts';
import { distFolder } from './folders.ts';
import { onStopSignal } from './signals.ts';

const START_MS = 30_000;

/** Waits until the user quits. False if Electron ended, or hung, without ever showing the page. */
async function runWindow(electron: string, project: string | undefined): Promise<boolean> {
  const main = join(distFolder(), 'electron', 'hosts', 'desktop', 'main.js');
  const onWindows = process.platform === 'win32';
  const child = spawn(electron, [main, ...(project ? [`--project=${resolve(project)}`] : [])], {
    // Terminals inside Electron apps set this, and it would turn ours into plain Node.
    env: { ...process.env, ELECTRON_RUN_AS_NODE: undefined },
    stdio: ['ignore', 'pipe', 'pipe'],
    // Detached, so that Ctrl+C reaches Chromium only once, through us. A second signal would end it without saving.
    detached: !onWindows,
  });
  const giveUp = setTimeout(() => child.kill('SIGKILL'), START_MS);
  let shown = false;
  let stopped = false;
  const stopForwarding = onStopSignal(() => {
    if (!stopped && !onWindows) child.kill('SIGTERM');
    stopped = true;
  });
  child.stderr.on('data', (bytes: Buffer) => shown && process.stderr.write(bytes));
  createInterface(child.stdout).on('line', (line) => {
    shown ||= line === READY_LINE;
    if (shown) clearTimeout(giveUp);
  });

  const [status] = await once(child, 'exit').catch(() => [1]);
  clearTimeout(giveUp);
  stopForwarding();
  if (shown && !stopped && status !== 0) process.exitCode = 1;
  // Status 0 without a page: a window that was already open has taken over.
  return shown || stopped || status === 0;
}

/** Gives the reason why there can be no window, or null once the user has closed it. */
async function tryWindow(project: string | undefined): Promise<string | null> {
  if (!hasScreen()) return 'There is no screen for the desktop window';
  const electron =
    installedElectron() ?? (await downloadElectron(() => console.error('Downloading Electron, this once…')));
  if (!electron) return 'Electron could not be downloaded';
  return (await runWindow(electron, project)) ? null : 'Electron could not start';
}

/** Shows the desktop window, or else the same app in the browser. Resolves when the user quits. */
export async function launch(project?: string): Promise<void> {
  const obstacle = await tryWindow(project).catch(() => 'Electron could not start');
  if (!obstacle) return;
  console.error(`${obstacle}, so Termloom opens in your browser.`);
  const { serve } = await import('./server/serve.ts');
  await serve({ project, port: 0, open: true });
}
