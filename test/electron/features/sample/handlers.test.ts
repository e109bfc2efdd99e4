import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createEngine } from '../../../../electron/engine/local.ts';
import { FINDING_KINDS } from '../../../../shared/commands/checkup.ts';
import type { CommandName, Input, Output } from '../../../../shared/commands/index.ts';

function start() {
  const folder = mkdtempSync(join(tmpdir(), 'termloom-sample-'));
  const options = {
    workspace: join(folder, 'workspace'),
    settingsFolder: folder,
    exchangeFolder: join(folder, 'exchange'),
  };
  mkdirSync(options.exchangeFolder);
  const engine = createEngine(options);
  onTestFinished(async () => {
    await engine.close();
    rmSync(folder, { recursive: true });
  });
  async function call<Name extends CommandName>(command: Name, input: Input<Name>, project?: string) {
    const reply = await engine.call({ command, input, project, annotator: 'Sample' });
    if (!reply.ok) throw new Error(reply.error.message);
    return reply.value as Output<Name>;
  }
  return { call, ...options };
}

test('holds the work of its data file, and has something for every screen', async () => {
  const { call } = start();
  const { path, ...info } = await call('project.openSample', {});
  expect(info).toMatchObject({ name: 'Sample (model-labelled)', pairs: 40, annotators: ['Sample', 'Sample B'] });

  const first = await call('pair.open', { at: 'resume' }, path);
  expect(first.suggestions.map(({ source }) => source.text)).toEqual([
    'High Court',
    'Court',
    'writ petition',
    'petition',
    'accused',
    'bail',
  ]);
  expect(first.suggestions.every(({ variantOffers }) => variantOffers.target.some(({ ticked }) => ticked))).toBe(true);
  expect(first.history).toEqual({ undo: null, redo: null });

  const findings = await call('checkup.count', {}, path);
  expect(FINDING_KINDS.filter((kind) => findings[kind] === 0)).toEqual([]);
  const { counts, sets, time } = await call('progress.report', {}, path);
  expect(counts).toMatchObject({ done: 13, rejected: 1, open: 26 });
  expect(sets.length).toBeGreaterThan(5);
  expect(time.pairs).toBe(0);

  const lines = readFileSync(new URL('../../../../electron/features/sample/sentences.jsonl', import.meta.url), 'utf8');
  for (const line of lines.trim().split('\n')) {
    const { id, terms = [] } = JSON.parse(line);
    const { annotation } = await call('pair.open', { at: { id } }, path);
    expect(annotation.terms).toHaveLength(terms.length);
    for (const { source, target } of terms) {
      expect(annotation.terms).toContainEqual(
        expect.objectContaining({ source: expect.objectContaining(source), target: expect.objectContaining(target) }),
      );
    }
  }
});

test('keeps the work done in it when it is opened again', async () => {
  const { call } = start();
  const { path } = await call('project.openSample', {});
  const { revision } = await call('pair.open', { at: { no: 20 } }, path);
  await call('pair.edit', { no: 20, revision, edits: [{ type: 'note', note: 'Mine' }] }, path);
  await call('project.close', {}, path);
  expect(await call('project.openSample', {})).toMatchObject({ path });
  expect((await call('pair.open', { at: 'resume' }, path)).annotation.note).toBe('Mine');
  expect((await call('app.start', {})).recent).toHaveLength(1);
});

test('leaves nothing behind when it fails half-way, and can be made afterwards', async () => {
  const { call, workspace, exchangeFolder } = start();
  rmSync(exchangeFolder, { recursive: true });
  await expect(call('project.openSample', {})).rejects.toThrow(/exchange/);
  expect(readdirSync(workspace)).toEqual([]);
  mkdirSync(exchangeFolder);
  expect(await call('project.openSample', {})).toMatchObject({ pairs: 40 });
  expect(readdirSync(exchangeFolder)).toEqual([]);
});
