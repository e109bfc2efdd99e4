// Installs the dependencies unless they are there. It runs before anything is installed, so on Node 20 and alone.
import { spawnSync } from 'node:child_process';
import { existsSync, lstatSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const modules = join(root, 'node_modules');
const hasNode = existsSync(join(modules, 'node', 'bin', 'node'));

function packagesIn(lockFile) {
  return existsSync(lockFile) ? JSON.parse(readFileSync(lockFile, 'utf8')).packages : {};
}

/** npm writes its own list into node_modules once an install is complete. */
function satisfiesLock() {
  const installed = packagesIn(join(modules, '.package-lock.json'));
  return Object.entries(packagesIn(join(root, 'package-lock.json'))).every(
    ([path, { version, optional }]) =>
      path === '' || (installed[path] ? installed[path].version === version : optional),
  );
}

// A linked folder belongs to another checkout.
const linked = lstatSync(modules, { throwIfNoEntry: false })?.isSymbolicLink();
if (!linked && !(hasNode && satisfiesLock())) {
  console.error('Installing the dependencies…');
  // `npm ci` empties node_modules, which may hold the Node that is running this.
  const command = `npm ${hasNode ? 'install --no-save' : 'ci'} --include=dev --no-audit --no-fund --loglevel=error`;
  process.exitCode = spawnSync(command, { cwd: root, shell: true, stdio: ['ignore', 2, 2] }).status ?? 1;
}
