// `npm run test:install [-- PATTERN]`: installs the package as users do, and works with it. It needs the registry.
// The pattern chooses tests by name, such as `tarball` or `git`.
// The git URL gives the last commit, not the files as they are now.
import assert from 'node:assert/strict';
import { execFileSync, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, realpathSync, symlinkSync, writeFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { createInterface } from 'node:readline';
import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { checkApp, checkCommands, checkModel, NATIVE_SYSTEMS, ownFolders, scratchFolder } from './mainJob.ts';

const checkout = resolve(import.meta.dirname, '../..');
const wanted = new RegExp(process.argv[2] ?? '');

/** Without what `npm run` adds, which would lend the checkout's Node and tools to the installed package. */
const plainEnv = {
  ...Object.fromEntries(Object.entries(process.env).filter(([name]) => !/^(npm_|INIT_CWD$|NODE$)/.test(name))),
  PATH: process.env
    .PATH!.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};

/**
 * Ends onnxruntime-node's install script, and with it the install, unless it has been told to fetch nothing. A clone
 * installs that package to build from.
 */
const NO_CUDA = `
  const told = process.env.ONNXRUNTIME_NODE_INSTALL ?? process.env.npm_config_onnxruntime_node_install;
  if (process.argv[1]?.includes('onnxruntime-node/script/install') && told !== 'skip') throw new Error('It would fetch CUDA');`;

const preloading = (code: string) => `--import=data:text/javascript,${encodeURIComponent(code)}`;

function npm(args: string[], cwd: string, env: NodeJS.ProcessEnv = plainEnv) {
  return execFileSync('npm', [...args, '--prefer-offline'], { cwd, env, encoding: 'utf8', stdio: 'pipe' });
}

function emptyProject() {
  const folder = scratchFolder();
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  return folder;
}

/** The system's if that is the one, else the registry's. */
function node20() {
  const system = execFileSync('node', ['-p', '`${process.version} ${process.execPath}`'], { env: plainEnv }).toString();
  if (system.startsWith('v20.')) return system.replace(/^\S+ /, '').trim();
  const folder = emptyProject();
  npm(['install', 'node@20'], folder);
  return realpathSync(join(folder, 'node_modules/node/bin/node'));
}

function withNode(node: string) {
  const folder = scratchFolder();
  symlinkSync(node, join(folder, 'node'));
  return { ...plainEnv, NODE_OPTIONS: preloading(NO_CUDA), PATH: folder + delimiter + plainEnv.PATH };
}

/** Each gives the installed command. */
const installers = {
  globally(source: string, env: NodeJS.ProcessEnv, flags: string[] = []) {
    const prefix = scratchFolder();
    mkdirSync(join(prefix, 'lib'));
    const needed = source.startsWith('git+') ? ['--install-links', '--allow-git=root'] : [];
    npm(['install', '--global', '--prefix', prefix, ...needed, ...flags, source], prefix, env);
    return join(prefix, 'bin', 'termloom');
  },
  'into a project'(source: string, env: NodeJS.ProcessEnv) {
    const folder = emptyProject();
    npm(['install', ...(source.startsWith('git+') ? ['--allow-git=root'] : []), source], folder, env);
    return join(folder, 'node_modules', '.bin', 'termloom');
  },
};

const runtimeOf = (termloom: string) => join(realpathSync(termloom), '../../dist/runtime');

async function checkServing(termloom: string, env: NodeJS.ProcessEnv) {
  const cwd = scratchFolder();
  const server = spawn(termloom, ['serve', '--no-open'], {
    cwd,
    env: { ...env, ...ownFolders(cwd) },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  const ended = once(server, 'exit');
  try {
    const { value: address } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const entered = await fetch(address, { redirect: 'manual' });
    const headers = { cookie: entered.headers.getSetCookie()[0]!.split(';')[0]! };
    await checkApp((path, init) => fetch(new URL(path, address), { ...init, headers }));
  } finally {
    server.kill();
  }
  assert.deepEqual(await ended, [0, null]);
}

const envs = { 20: withNode(node20()), 24: withNode(process.execPath) };
const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: checkout, encoding: 'utf8' }).trim();
const packs = scratchFolder();
// npm 12 gives an object where earlier ones give a list.
const [{ filename, files }] = Object.values(JSON.parse(npm(['pack', '--json', '--pack-destination', packs], checkout)));
const tarball = join(packs, filename);
const checks: Record<string, () => unknown> = {
  'the tarball holds the build and the licences, and nothing else'() {
    const paths: string[] = files.map(({ path }) => path);
    const others = paths.filter(
      (path) => !/^dist\/(electron|page|runtime)\//.test(path) || /\.(c?tsx?|map)$/.test(path),
    );
    assert.deepEqual(others.toSorted(), ['LICENSE', 'README.md', 'build/termloom.js', 'package.json']);
    assert.deepEqual(paths.filter((path) => /^dist.*LICENSE/.test(path)).toSorted(), [
      'dist/electron/THIRD-PARTY-LICENSES.md',
      'dist/electron/formats/documents/pdf/content/pdfjs/LICENSE',
      'dist/electron/formats/documents/pdf/content/pdfjs/cmaps/LICENSE',
      'dist/electron/nlp/language/hindi/model/LICENSE.md',
      'dist/electron/nlp/language/words/LICENSE.md',
      'dist/page/FONT-LICENSES.md',
      'dist/page/THIRD-PARTY-LICENSES.md',
      'dist/runtime/LICENSE.md',
    ]);
    const bindings = paths.flatMap((path) => /^dist\/runtime\/native\/(.*)\/[^/]*\.node$/.exec(path)?.[1] ?? []);
    assert.deepEqual(bindings.toSorted(), NATIVE_SYSTEMS);
  },

  'where the `node` package cannot be installed, the tarball works on Node 24, and Node 20 is told why not'() {
    const failing = 'if (process.argv[1]?.includes("installArchSpecificPackage")) process.exit(1)';
    const NODE_OPTIONS = preloading(failing);
    const termloom = installers.globally(tarball, { ...envs[24], NODE_OPTIONS });
    checkCommands([termloom], envs[24]);
    const { stderr } = spawnSync(termloom, ['--version'], { env: envs[20], encoding: 'utf8' });
    assert.match(stderr, /npm did not install Termloom's own copy/);
  },

  'with no install scripts the tarball works on Node 24, and on Node 20 after the command that it names'() {
    const termloom = installers.globally(tarball, envs[24], ['--ignore-scripts']);
    checkCommands([termloom], envs[24]);
    checkModel([termloom], envs[24], runtimeOf(termloom));
    const { status, stderr } = spawnSync(termloom, ['--version'], { env: envs[20], encoding: 'utf8' });
    assert.equal(status, 1);
    const env = { ...envs[20], npm_config_ignore_scripts: 'true' };
    execFileSync('sh', ['-c', /^ +(npm .*)$/m.exec(stderr)![1]!], { cwd: scratchFolder(), env, stdio: 'pipe' });
    checkCommands([termloom], envs[20]);
  },
};

const sources = { 'the tarball': tarball, 'a git URL': `git+${pathToFileURL(checkout)}#${commit}` };
for (const [from, source] of Object.entries(sources)) {
  for (const [version, env] of Object.entries(envs)) {
    for (const [where, install] of Object.entries(installers)) {
      checks[`from ${from}, ${where}, on Node ${version}`] = async () => {
        const termloom = install(source, env);
        assert.ok(!existsSync(join(realpathSync(termloom), '../../electron')), 'It must not be a link to a clone.');
        checkCommands([termloom], env);
        checkModel([termloom], env, runtimeOf(termloom));
        await checkServing(termloom, env);
      };
    }
  }
}

const chosen = Object.entries(checks).filter(([name]) => wanted.test(name));
assert.ok(chosen.length > 0, `No test is named like ${wanted}.`);
for (const [name, check] of chosen) test(name, check);
