import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { endingOf } from './ending.ts';
import { howItEnded, lastWords } from './whyEnded.ts';

const FIRST_BYTES_MS = 5000;
const DOWNLOAD_MS = 15 * 60_000;
const PROXY_ADVICE = 'If this computer reaches the internet through a proxy, name it in HTTPS_PROXY.';

/** The npm package is never imported: that would start a download with no time limit, and print its errors. */
function packageFolder(): string {
  return dirname(createRequire(import.meta.url).resolve('electron/package.json'));
}

/** Where the npm package looks for its program; undefined if it is not there. */
export function installedElectron(): string | undefined {
  const pathFile = join(packageFolder(), 'path.txt');
  const name = existsSync(pathFile) ? readFileSync(pathFile, 'utf8') : 'electron';
  const path = join(process.env.ELECTRON_OVERRIDE_DIST_PATH || join(packageFolder(), 'dist'), name);
  return existsSync(path) ? path : undefined;
}

function isArriving(folder: string): boolean {
  // The installer unpacks into `dist` once it has all of it, perhaps from its cache.
  if (existsSync(join(packageFolder(), 'dist'))) return true;
  try {
    const zips = readdirSync(folder, { recursive: true, encoding: 'utf8' }).filter((name) => name.endsWith('.zip'));
    return zips.some((name) => statSync(join(folder, name)).size > 0);
  } catch {
    // It has just moved the finished download.
    return true;
  }
}

/**
 * Runs the package's installer, and gives up soon if nothing arrives, as behind a firewall that drops requests.
 * Gives lines that say why it failed, or null once Electron is there.
 */
export async function downloadElectron(onSlow: () => void): Promise<string[] | null> {
  const folder = mkdtempSync(join(tmpdir(), 'termloom-electron-'));
  const installer = spawn(process.execPath, ['--no-warnings', join(packageFolder(), 'install.js')], {
    stdio: ['ignore', 'ignore', 'pipe'],
    // The installer uses Node's `fetch`, which reads HTTPS_PROXY, HTTP_PROXY and NO_PROXY only when told to.
    env: { ...process.env, NODE_USE_ENV_PROXY: '1', TMPDIR: folder, TEMP: folder },
    timeout: DOWNLOAD_MS,
  });
  let silent = false;
  const check = setTimeout(() => (isArriving(folder) ? onSlow() : (silent = installer.kill())), FIRST_BYTES_MS);
  const ending = await endingOf(installer).finally(() => {
    clearTimeout(check);
    rmSync(folder, { recursive: true, force: true });
  });
  if (ending.status === 0 && installedElectron()) return null;
  const why = silent ? `Nothing arrived within ${FIRST_BYTES_MS / 1000} seconds.` : howItEnded(ending);
  const hasProxy = process.env.HTTPS_PROXY || process.env.https_proxy;
  return [why, ...lastWords(ending.printed), hasProxy ? 'Check the proxy that HTTPS_PROXY names.' : PROXY_ADVICE];
}

export function hasScreen(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}
