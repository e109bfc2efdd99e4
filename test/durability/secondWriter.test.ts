import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { promisify } from 'node:util';
import Database from 'better-sqlite3';
import { expect, onTestFinished, test, vi } from 'vitest';
import { MAIN } from '../electron/hosts/server.ts';
import { openTestProject } from '../electron/testProject.ts';
import { planOf } from './actions.ts';
import { modelledProject, testServer } from './modelled.ts';

const as = { annotator: 'a' };
const command = (server, ...args) => promisify(execFile)(process.execPath, [MAIN, ...args], { env: server.env });

function secondServer({ project }) {
  return Object.assign(testServer(), { project });
}

test('of two servers that edit one pair at once, one is refused, and closing one leaves the other at work', async () => {
  const { server, model, perform, noting, expectSound } = await modelledProject();
  const other = secondServer(server);
  for (let round = 0; round < 10; round++) {
    const { revision } = await other.call('pair.open', { at: { no: 1 } }, as);
    const results = await Promise.all(
      [server, other].map((each, i) => {
        const edits = [{ type: 'note', note: `${round} ${i}` } as const];
        return each.call('pair.edit', { no: 1, revision, edits }, as).then(
          () => 'saved',
          ({ code }) => code,
        );
      }),
    );
    expect(results.toSorted()).toEqual(['conflict', 'saved']);
    noting(`${round} ${results.indexOf('saved')}`).done(model);
  }
  await server.call('project.close', {});
  await perform(noting('alone'), other);
  await other.kill();
  await server.call('project.info', {});
  expectSound();
});

test('what a server has worked out follows a command’s import and another server’s edits', async () => {
  const { server, model, perform, importing } = await modelledProject();
  const reads = {
    'project.info': {},
    'pair.open': { at: { no: 2 } },
    'pair.list': { search: 'courtx' },
    'termbank.list': {},
    'checkup.findings': {},
    'progress.report': {},
    'agreement.report': {},
    'gold.open': { filter: { show: 'open' } },
    'memory.lookUp': { sentence: 'the courtx writ bail deed fee', method: 'majority', least: 0.5 },
  };
  const readAll = (from) => Promise.all(Object.entries(reads).map(([name, input]) => from.call(name, input, as)));
  const before = await readAll(server);

  const plan = await importing(5);
  await command(server, 'import', server.project, plan.file, '--annotator', 'a');
  plan.done(model);
  const other = secondServer(server);
  for (const action of [
    { kind: 'unmark', place: 3 },
    { kind: 'correct', place: 0, side: 'source' },
  ])
    await perform(planOf(model, { who: 'a', no: 2, ...action }), other);

  const after = await readAll(server);
  expect(after).toEqual(await readAll(other));
  for (const [i, name] of Object.keys(reads).entries()) expect(after[i], name).not.toEqual(before[i]);
});

test.skipIf(process.platform === 'win32')(
  'while a command imports, others read what was there before, and a write is refused in plain words',
  async () => {
    const { server, perform, noting, importing, expectSound } = await modelledProject();
    const plan = await importing(5000);
    const child = spawn(process.execPath, [MAIN, 'import', server.project, plan.file, '--annotator', 'a']);
    onTestFinished(() => void child.kill('SIGKILL'));
    const probe = new Database(server.project, { timeout: 0 });
    await vi.waitFor(() => expect(() => probe.exec('BEGIN IMMEDIATE; ROLLBACK')).toThrow('locked'), {
      interval: 10,
      timeout: 30_000,
    });
    // Stopped, it stands for an import of any length.
    child.kill('SIGSTOP');
    probe.close();

    const busy = 'Another window or command is writing to';
    const small = server.file('small.tsv', 'a lien\tun gage\n');
    const exported = `${small}.jsonl`;
    await Promise.all([
      expect(perform(noting('meanwhile'))).rejects.toThrow(busy),
      expect(command(server, 'import', server.project, small)).rejects.toThrow(busy),
      command(server, 'export', server.project, '--format', 'jsonl', '--annotator', 'a', '--out', exported),
      expect(secondServer(server).call('project.open', { path: server.project })).resolves.toMatchObject({ pairs: 3 }),
    ]);
    expect(readFileSync(exported, 'utf8').trim().split('\n')).toHaveLength(3);

    child.kill('SIGCONT');
    expect(await once(child, 'exit')).toEqual([0, null]);
    await perform({ ...plan, send: () => {} });
    await perform(noting('afterwards'));
    expectSound();
  },
);

test('a decision is not redone onto other words after someone has corrected the sentence', async () => {
  const app = openTestProject([['The appeal failed.', 'Un appel a échoué.']]);
  await app.edit(1, { type: 'decide-pair', place: app.place(1, 'appeal', 'appel'), verdict: 'skip' });
  await app.call('history.undo');
  const { call, open } = app.as('b');
  const texts = { source: 'The second appeal failed.', target: 'Un appel a échoué.' };
  await call('pair.correct', { no: 1, revision: (await open(1)).revision, texts });
  await expect(app.call('history.redo')).rejects.toMatchObject({ code: 'conflict' });
  expect((await app.open(1)).annotation.decisions).toEqual([]);
});
