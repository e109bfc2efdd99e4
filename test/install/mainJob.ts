// What any copy of Termloom must do, however it was installed. Each step needs a different part of the package.
import assert from 'node:assert/strict';
import { execFileSync } from 'node:child_process';
import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  realpathSync,
  readFileSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after } from 'node:test';
import manifest from '../../package.json' with { type: 'json' };
import { writeTinyModel } from '../electron/nlp/encoder/tinyModel.ts';

const FILES = {
  'pairs.tsv': 'A lien arose on the goods\tमाल पर धारणाधिकार बना\n',
  'glossary.tsv': 'lien\tधारणाधिकार\n',
  'en.txt': 'The court issued a writ of mandamus. The writ of mandamus binds the district court.\n',
  'hi.txt': 'उच्च न्यायालय ने याचिका खारिज की। उच्च न्यायालय ने आदेश दिया।\n',
  'answers.tsv': 'writ of mandamus\tyes\ndistrict court\tno\n',
  'reference.txt': 'the attorney spoke\n',
  'synonym.txt': 'the lawyer spoke\n',
  'other.txt': 'the teacher spoke\n',
};

/** Outside the checkout, with a space in its path. It is removed when the test that asks for it ends. */
export function scratchFolder() {
  const parent = realpathSync(mkdtempSync(join(tmpdir(), 'termloom-install-')));
  after(() => rmSync(parent, { recursive: true, force: true, maxRetries: 5 }));
  mkdirSync(join(parent, 'my work'));
  return join(parent, 'my work');
}

export function ownFolders(folder: string) {
  return { TERMLOOM_WORKSPACE: join(folder, 'workspace'), TERMLOOM_SETTINGS: join(folder, 'settings') };
}

export function checkCommands([program, ...first]: string[], env: NodeJS.ProcessEnv) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
  const options = {
    cwd,
    env: { ...env, ...ownFolders(cwd), TERMLOOM_MODEL: 'none' },
    encoding: 'utf8',
    stdio: 'pipe',
  } as const;
  const run = (line: string) => execFileSync(program!, [...first, ...line.split(' ')], options);

  assert.equal(run('--version').trim(), manifest.version);
  assert.match(run('import --help'), /tmx/);
  run('new law.termloom --source-lang en --target-lang hi');
  run('import law.termloom pairs.tsv');
  run('termbank import law.termloom glossary.tsv');
  const [{ source, target }] = JSON.parse(run('suggest law.termloom')).terms;
  assert.deepEqual([source.text, target.text], ['lien', 'धारणाधिकार']);
  assert.equal(JSON.parse(run('export law.termloom --format jsonl')).target, 'माल पर धारणाधिकार बना');
  for (const format of ['xlsx', 'tmx']) {
    run(`export law.termloom --format ${format} --out law.${format}`);
    run(`new ${format}.termloom --source-lang en --target-lang hi`);
    run(`import ${format}.termloom law.${format}`);
    assert.match(run(`export ${format}.termloom --format jsonl`), /A lien arose on the goods/);
  }

  // PDF.js is copied, and the other parsers are bundled.
  const pdf = join(import.meta.dirname, '../electron/formats/documents/pdf/no-copying.pdf');
  writeFileSync(join(cwd, 'lease.pdf'), readFileSync(pdf));
  writeFileSync(join(cwd, 'lease.md'), 'The lease ends in *May*.\n');
  for (const file of ['lease.pdf', 'lease.md'])
    assert.equal(run(`split ${file} --lang en`), 'The lease ends in May.\n');

  // The two taggers, the word frequencies, and WordNet's sense counts and synonyms.
  assert.match(run('extract en.txt --lang en --all'), /^writ of mandamus\t.*NOUN ADP NOUN/m);
  assert.match(run('extract hi.txt --lang hi --all'), /^उच्च न्यायालय\t.*ADJ NOUN/m);
  const meteor = (file: string) => JSON.parse(run(`score reference.txt ${file} --lang en --metrics meteor --json`));
  assert.ok(meteor('synonym.txt').scores.meteor > meteor('other.txt').scores.meteor);
}

/** The native builds that ONNX Runtime has. */
export const NATIVE_SYSTEMS = ['darwin/arm64', 'linux/arm64', 'linux/x64', 'win32/arm64', 'win32/x64'];

/** Runs a tiny model by each runtime alone: the other's files, in the copy's folder `runtime`, are hidden meanwhile. */
export function checkModel([program, ...first]: string[], env: NodeJS.ProcessEnv, runtime: string) {
  const TERMLOOM_MODEL = writeTinyModel(scratchFolder());
  function runWithout(...hidden: string[]) {
    // A folder of its own has no vectors in its cache.
    const cwd = scratchFolder();
    for (const [name, text] of Object.entries(FILES)) writeFileSync(join(cwd, name), text);
    const options = {
      cwd,
      env: { ...env, ...ownFolders(cwd), TERMLOOM_MODEL },
      encoding: 'utf8',
      stdio: 'pipe',
    } as const;
    const present = hidden.filter((name) => existsSync(join(runtime, name)));
    for (const name of present) renameSync(join(runtime, name), join(runtime, `hidden-${name}`));
    try {
      return execFileSync(
        program!,
        [...first, ...'extract en.txt --lang en --all --answers answers.tsv'.split(' ')],
        options,
      );
    } finally {
      for (const name of present) renameSync(join(runtime, `hidden-${name}`), join(runtime, name));
    }
  }
  assert.match(runWithout('native'), /^writ of mandamus\t/m);
  if (NATIVE_SYSTEMS.includes(`${process.platform}/${process.arch}`))
    assert.match(runWithout('wasm'), /^writ of mandamus\t/m);
  assert.throws(() => runWithout('native', 'wasm'), /ort-wasm/, 'The command must need a runtime.');
}

/** `request` takes an address within the app, as the page would give it. */
export async function checkApp(request: (path: string, init?: RequestInit) => Promise<Response>) {
  const page = await (await request('/')).text();
  const assets = [...page.matchAll(/"(\/assets\/[^"]+)"/g)].map(([, path]) => path!);
  assert.ok(assets.some((path) => path.endsWith('.js')));
  for (const path of assets) assert.equal((await request(path)).status, 200, path);

  async function call(command: string, input: object, scope = {}) {
    const body = JSON.stringify({ command, input, ...scope });
    const reply = await (await request('/api/call', { method: 'POST', body })).json();
    assert.ok(reply.ok, `${command}: ${reply.error?.message}`);
    return reply.value;
  }
  const sample = await call('project.openSample', {});
  const scope = { project: sample.path, annotator: sample.lastAnnotator };
  assert.match((await call('pair.open', { at: 'resume' }, scope)).pair.target, /\p{sc=Devanagari}/u);
  // The check-up runs in a worker of the engine's worker.
  assert.ok((await call('checkup.findings', {}, scope)).rows.length > 0);
  return sample.path as string;
}
