#!/usr/bin/env node
// The `termloom` command. It has to start on Node 20, where the SQLite module crashes, so there it hands over to the
// Node of the `node` package. It imports little, since every command then pays for two starts.
import * as modules from 'node:module';

const NEEDED_NODE = 24;

function resolved(path) {
  try {
    return modules.createRequire(import.meta.url).resolve(path);
  } catch {
    return undefined;
  }
}

function bundledNode() {
  const program = resolved(`node/bin/node${process.platform === 'win32' ? '.exe' : ''}`);
  if (program) return program;
  // That package fetches its program in an install script. npm may be set not to run it, and drops the package if it fails.
  const folder = resolved('node/package.json')?.slice(0, -'/package.json'.length);
  if (folder) {
    console.error(`Termloom needs Node ${NEEDED_NODE} or later. Install that, or fetch Termloom's own copy with:`);
    console.error(`  npm run preinstall --prefix "${folder}"`);
  } else {
    console.error(`Termloom needs Node ${NEEDED_NODE} or later, and npm did not install Termloom's own copy of it.`);
    console.error(`This is Node ${process.versions.node}. Install a newer one from https://nodejs.org.`);
  }
  return process.exit(1);
}

async function handOver() {
  const { spawn } = await import('node:child_process');
  const child = spawn(bundledNode(), process.argv.slice(1), {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, TERMLOOM_HANDED_OVER: '1' },
  });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    // Windows sends these to the whole console, and would take ours as an order to kill.
    process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  }
  child.on('error', (error) => {
    console.error(`Termloom could not start its own copy of Node: ${error.message}`);
    process.exit(1);
  });
  child.on('exit', (status, signal) => {
    process.exitCode = status ?? 1;
    if (signal) process.removeAllListeners(signal).kill(process.pid, signal);
  });
}

/** SIGKILL cannot be passed on, but it closes the channel to the first process. */
function endWithParent() {
  delete process.env.TERMLOOM_HANDED_OVER;
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel?.unref();
}

const handedOver = Boolean(process.env.TERMLOOM_HANDED_OVER);
if (!handedOver && Number.parseInt(process.versions.node, 10) < NEEDED_NODE) {
  await handOver();
} else {
  if (handedOver) endWithParent();
  // Threads find the cache through the environment.
  const { directory } = modules.enableCompileCache();
  if (directory) process.env.NODE_COMPILE_CACHE ??= directory;
  const main = new URL('../dist/electron/hosts/cli/main.js', import.meta.url).href;
  await import(main).catch((error) => {
    if (error.url !== main) throw error;
    console.error('Termloom is not built. In a clone, run "npm run build". From a git URL, npm must run scripts.');
    process.exitCode = 1;
  });
}
