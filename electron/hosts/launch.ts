import { spawn } from 'node:child_process';
import { join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { messageOf } from '../../shared/errors.ts';
import { QUIT_SWITCH, READY_LINE } from './desktop/addresses.ts';
import { downloadElectron, hasScreen, installedElectron } from './electronBinary.ts';
import { endingOf } from './ending.ts';
import { distFolder } from './folders.ts';
import { onStopSignal } from './signals.ts';
import { howItEnded, lastWords, whyEnded } from './whyEnded.ts';

const START_MS = 30_000;

/** Why there can be no window. */
interface Obstacle {
  summary: string;
  details: string[];
}

const cannotStart = (details: string[]): Obstacle => ({ summary: 'Electron could not start', details });

/** Waits until the user quits. Gives an obstacle if Electron ended, or hung, without ever showing the page. */
async function runWindow(electron: string, project: string | undefined): Promise<Obstacle | null> {
  const main = join(distFolder(), 'electron', 'hosts', 'desktop', 'main.js');
  const onWindows = process.platform === 'win32';
  // Terminals inside Electron apps set this, and it would turn ours into plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(electron, [main, ...(project ? [`--project=${resolve(project)}`] : [])], {
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
    // Detached, so that Ctrl+C reaches Chromium only once, through us. A second signal would end it without saving.
    detached: !onWindows,
  });
  let shown = false;
  let stopped = false;
  let hung = false;
  const giveUp = setTimeout(() => (hung = child.kill('SIGKILL')), START_MS);

  function askToQuit(): void {
    if (onWindows && shown) {
      // A signal would kill it unsaved, and Ctrl+C does not reach a window. A second instance passes the request on.
      spawn(electron, [main, QUIT_SWITCH], { env, stdio: 'ignore' }).on('error', ({ message }) =>
        console.error(`The window could not be asked to close: ${message}`),
      );
    } else if (!stopped) child.kill('SIGTERM');
    stopped = true;
  }

  const stopForwarding = onStopSignal(askToQuit);
  child.stderr.on('data', (text: string) => shown && process.stderr.write(text));
  createInterface(child.stdout).on('line', (line) => {
    shown ||= line === READY_LINE;
    if (shown) clearTimeout(giveUp);
  });

  const ending = await endingOf(child).finally(() => {
    clearTimeout(giveUp);
    stopForwarding();
  });
  // Status 0 without a page: a window that was already open has taken over.
  if (stopped || ending.status === 0) return null;
  if (hung) return cannotStart([`It showed no page within ${START_MS / 1000} seconds.`, ...lastWords(ending.printed)]);
  if (!shown) return cannotStart(whyEnded(ending, electron));
  console.error(`Electron stopped unexpectedly. ${howItEnded(ending)} All that was saved is safe.`);
  process.exitCode = 1;
  return null;
}

/** Gives null once the user has closed the window. */
async function tryWindow(project: string | undefined): Promise<Obstacle | null> {
  if (!hasScreen()) return { summary: 'There is no screen for the desktop window', details: [] };
  if (!installedElectron()) {
    const details = await downloadElectron(() => console.error('Downloading Electron, this once…'));
    if (details) return { summary: 'Electron could not be downloaded', details };
  }
  return runWindow(installedElectron()!, project);
}

/** Shows the desktop window, or else the same app in the browser. Resolves when the user quits. */
export async function launch(project?: string): Promise<void> {
  const obstacle = await tryWindow(project).catch((error: unknown) => cannotStart([messageOf(error)]));
  if (!obstacle) return;
  console.error([`${obstacle.summary}, so Termloom opens in your browser.`, ...obstacle.details].join('\n'));
  const { serve } = await import('./server/serve.ts');
  await serve({ project, port: 0, open: true });
}
