import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

const FIRST_BYTES_MS = 5000;
const DOWNLOAD_MS = 15 * 60_000;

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

/** Runs the package's installer, and gives up soon if nothing arrives, as behind a firewall that drops requests. */
export async function downloadElectron(onSlow: () => void): Promise<string | undefined> {
  const folder = mkdtempSync(join(tmpdir(), 'termloom-electron-'));
  const installer = spawn(process.execPath, [join(packageFolder(), 'install.js')], {
    stdio: 'ignore',
    env: { ...process.env, TMPDIR: folder, TEMP: folder },
    timeout: DOWNLOAD_MS,
  });
  const check = setTimeout(() => (isArriving(folder) ? onSlow() : installer.kill()), FIRST_BYTES_MS);
  const [status] = await once(installer, 'exit').catch(() => [1]);
  clearTimeout(check);
  rmSync(folder, { recursive: true, force: true });
  return status === 0 ? installedElectron() : undefined;
}

export function hasScreen(): boolean {
  return process.platform !== 'linux' || Boolean(process.env.DISPLAY || process.env.WAYLAND_DISPLAY);
}
