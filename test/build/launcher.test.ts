import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';

/** A checkout that holds our two starting scripts and the given files. */
function checkout(files: Record<string, string>) {
  const root = mkdtempSync(join(tmpdir(), 'termloom-build-'));
  onTestFinished(() => rmSync(root, { recursive: true }));
  for (const script of ['build/termloom.js', 'build/setup.js']) cpSync(script, join(root, script));
  for (const [name, text] of Object.entries({ 'package.json': '{"type":"module"}', ...files })) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    writeFileSync(join(root, name), text, { mode: 0o755 });
  }
  return root;
}

const AS_NODE_20 = 'data:text/javascript,Object.defineProperty(process.versions, "node", { value: "20.0.0" })';

describe.skipIf(process.platform === 'win32')('the command on Node 20', () => {
  function argsToRun(main: string) {
    const root = checkout({ 'dist/electron/hosts/cli/main.js': main });
    symlinkSync(realpathSync('node_modules'), join(root, 'node_modules'));
    return ['--import', AS_NODE_20, join(root, 'build/termloom.js')];
  }

  test('hands over its arguments, and gives back the exit status', () => {
    const main = 'console.log(parseInt(process.versions.node), process.argv.slice(2).join("|")); process.exitCode = 2';
    const result = spawnSync(process.execPath, [...argsToRun(main), 'new', 'a b'], { encoding: 'utf8' });
    expect(result).toMatchObject({ stdout: '24 new|a b\n', status: 2 });
  });

  test.each([
    ['SIGINT', [7, null]],
    ['SIGTERM', [null, 'SIGTERM']],
    ['SIGKILL', [null, 'SIGKILL']],
  ] as const)('%s reaches the second process', async (signal, ending) => {
    const main = 'process.on("SIGINT", () => process.exit(7)); setTimeout(() => {}, 120_000); console.log("up")';
    const child = spawn(process.execPath, argsToRun(main));
    await once(child.stdout, 'data');
    child.kill(signal);
    // The pipes close only when both processes have ended.
    expect(await once(child, 'close')).toEqual(ending);
  });
});

test.each(['termloom.js', 'setup.js'])('%s asks for a newer Node if ours could not be installed', (script) => {
  const root = checkout({});
  const env = { TERMLOOM_SETTING_UP: realpathSync(root) };
  const result = spawnSync(process.execPath, ['--import', AS_NODE_20, join(root, 'build', script)], {
    encoding: 'utf8',
    env,
  });
  expect(result).toMatchObject({
    stderr: expect.stringMatching(/^Termloom needs Node 24.*\nThis is Node 20.*\n$/),
    status: 1,
  });
});

test('the command says so if nothing is built', () => {
  const result = spawnSync(process.execPath, [join(checkout({}), 'build/termloom.js')], { encoding: 'utf8' });
  expect(result).toMatchObject({ stderr: expect.stringMatching(/^Termloom is not built.*\n$/), status: 1 });
});

describe.skipIf(process.platform === 'win32')('the set-up', () => {
  const lock = (packages: object) => JSON.stringify({ packages });
  const installed = (version: string) => ({
    'node_modules/node/bin/node': '',
    'node_modules/.package-lock.json': lock({ 'node_modules/a': { version } }),
  });

  function npmCommand(files: Record<string, string>, linked = false) {
    const root = checkout({
      'bin/npm': '#!/bin/sh\necho "npm $1"',
      'package-lock.json': lock({
        '': {},
        'node_modules/a': { version: '2.0.0' },
        'node_modules/a-for-another-system': { version: '2.0.0', optional: true },
      }),
      ...files,
    });
    if (linked) symlinkSync(join(root, 'bin'), join(root, 'node_modules'));
    const options = { env: { PATH: join(root, 'bin') }, encoding: 'utf8' } as const;
    const { stderr, status } = spawnSync(process.execPath, [join(root, 'build/setup.js')], options);
    expect(status).toBe(0);
    return /npm (\w+)/.exec(stderr)?.[1];
  }

  test('installs into a fresh clone', () => expect(npmCommand({})).toBe('ci'));
  test('does not start again when its install runs `prepare`', () => {
    const npm = `#!/bin/sh\n[ -e ran ] && exit 1\n: > ran\necho "npm $1"\n"${process.execPath}" build/setup.js`;
    expect(npmCommand({ 'bin/npm': npm })).toBe('ci');
  });
  test('follows a changed lock file', () => expect(npmCommand(installed('1.0.0'))).toBe('install'));
  test('leaves a matching node_modules alone', () => expect(npmCommand(installed('2.0.0'))).toBeUndefined());
  test('does not miss the `node` package on Node 24', () => {
    const { 'node_modules/node/bin/node': _node, ...others } = installed('2.0.0');
    expect(npmCommand(others)).toBeUndefined();
  });
  test('leaves a linked node_modules alone', () => expect(npmCommand({}, true)).toBeUndefined());
});
