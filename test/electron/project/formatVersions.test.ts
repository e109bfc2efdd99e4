import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gunzipSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { createProjectFile } from '../../../electron/project/file.ts';
import { formatVersion } from '../../../electron/project/migrations.ts';
import { contentsOf, undoAll } from '../../fixtures/projects/contents.ts';
import { engineIn } from '../../fixtures/projects/open.ts';
import { scratchFolder } from '../testProject.ts';

function inFile(path, read) {
  const database = new Database(path);
  try {
    return read(database);
  } finally {
    database.close();
  }
}

/** Leaves out what `ALTER TABLE` writes in its own way: quotes, spaces and comments. */
const schemaOf = (path) =>
  inFile(path, (database) => ({
    version: database.pragma('user_version', { simple: true }),
    parts: database
      .prepare('SELECT name, sql FROM sqlite_schema ORDER BY name')
      .all()
      .map(({ name, sql }) => `${name}: ${sql?.replace(/--.*|["\s]/g, '')}`),
  }));

// Each file was written by the Termloom of its day (see make.ts), and is never made again.
describe.each(Array.from({ length: formatVersion() }, (_, i) => i + 1))('a project of format %i', (version) => {
  const stored = (ending) => readFileSync(join(import.meta.dirname, '../../fixtures/projects', `${version}.${ending}`));

  function copy() {
    const engine = engineIn(scratchFolder());
    writeFileSync(engine.path, gunzipSync(stored('termloom.gz')));
    onTestFinished(engine.close);
    return { ...engine, expected: JSON.parse(stored('json')) };
  }

  test('has every table in use', () => {
    inFile(copy().path, (database) => {
      expect(database.pragma('user_version', { simple: true })).toBe(version);
      // The full-text index cannot be counted, but the tables that hold it can.
      const stores = `SELECT name FROM sqlite_schema WHERE type = 'table' AND rootpage > 0`;
      const tables = database.prepare(stores).pluck().all();
      expect(tables).toContain('annotations');
      expect(tables.filter((name) => !database.prepare(`SELECT count(*) FROM ${name}`).pluck().get())).toEqual([]);
    });
  });

  test('opens whole', async () => {
    const { as, expected } = copy();
    expect(await contentsOf(as)).toMatchObject(expected.contents);
  });

  test('can still redo, undo everything, and redo it all again', async () => {
    const { as, expected } = copy();
    const call = as('Sample');
    const before = await contentsOf(as);
    await call('history.redo');
    expect((await call('pair.open', { at: { no: 5 } })).annotation.note).toBe('Undone, and waiting to be redone.');
    await call('history.undo');
    expect(await undoAll(as)).toMatchObject(expected.undone);
    for (const _ of expected.undone.labels) await call('history.redo');
    await call('pair.open', { at: { no: before.work.Sample.resume } });
    const after = await contentsOf(as);
    expect({ ...after, work: after.work.Sample }).toEqual({ ...before, work: before.work.Sample });
  });

  test('has the schema of a new project once it is opened', async () => {
    const { path, as, close } = copy();
    const { languages, tokenizer } = await as('Sample')('project.info');
    await close();
    const fresh = join(scratchFolder(), 'new.termloom');
    createProjectFile(fresh, { languages, tokenizer });
    expect(schemaOf(path)).toEqual(schemaOf(fresh));
  });
});
