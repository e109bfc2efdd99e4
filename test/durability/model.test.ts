import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { createEngine } from '../../electron/engine/local.ts';
import { fromReply } from '../../electron/engine/replies.ts';
import { scratchFolder } from '../electron/testProject.ts';
import { actionsOf, ADJUDICATING, ANNOTATING, carryOut, planImport, planOf, RESHAPING } from './actions.ts';
import { differences, readContents } from './contents.ts';
import { Model, PEOPLE, sided } from './Model.ts';

const PAIRS = 4;

/** Two engines on one file, as two windows would be. Each keeps what it has worked out, and must not trust it blindly. */
function twoEngines(folder, path) {
  const start = () => createEngine({ workspace: folder, settingsFolder: folder }, { standardOutput: process.stdout });
  const engines = [start(), start()];
  const close = () => Promise.all(engines.map((engine) => engine.close()));
  return {
    path,
    close,
    caller: (window, annotator) => async (command, input) =>
      fromReply(await engines[window].call({ command, input, project: path, annotator })),
    async reopen() {
      await close();
      engines.splice(0, 2, start(), start());
    },
  };
}

function termbankOf(model, who) {
  const shown = [...model.termbank(who)].filter(([, entry]) => entry.shown);
  return Object.fromEntries(
    shown.map(([wording, { marks, skips, variants, rejected, listing }]) => [
      wording,
      [marks.length, skips, variants, rejected ? 'rejected' : 'active', listing?.note ?? ''],
    ]),
  );
}

async function listedTermbank(call) {
  const pages = [await call('termbank.list', { show: 'all' }), await call('termbank.list', { show: 'rejected' })];
  return Object.fromEntries(
    pages
      .flatMap(({ rows }) => rows)
      .map(({ source, target, marks, skips, variants, state, note = '' }) => {
        const counts = sided((side) => Object.fromEntries(variants[side].map(({ text, count }) => [text, count])));
        return [`${source}=${target}`.toLowerCase(), [marks, skips, counts, state, note]];
      }),
  );
}

async function expectAgreement(model, real, window, who) {
  expect(differences(model, readContents(real.path))).toEqual([]);
  const call = real.caller(window, who);
  expect(await listedTermbank(call)).toEqual(termbankOf(model, who));
  const { summary } = await call('gold.open', { filter: { show: 'open' } });
  expect(summary).toMatchObject({ sentences: model.gold().length, terms: model.gold().flat().length });
}

const window = fc.nat(1);
const acting = (kinds) =>
  fc.tuple(actionsOf(kinds, PAIRS), window, window).map(([action, acts, looks]) => ({
    check: (model) => planOf(model, action) !== undefined,
    async run(model, real) {
      await carryOut(model, planOf(model, action), real.caller(acts, action.who));
      await expectAgreement(model, real, looks, action.who);
    },
    toString: () => `${JSON.stringify(action)} in window ${acts}\n`,
  }));

const reopening = fc.constant({
  check: () => true,
  async run(model, real) {
    const findings = (window, who) => real.caller(window, who)('checkup.findings', {});
    const before = await Promise.all(PEOPLE.map((who, window) => findings(window, who)));
    await real.reopen();
    for (const [window, who] of PEOPLE.entries()) {
      await expectAgreement(model, real, window, who);
      expect(before[window]).toEqual(await findings(window, who));
    }
  },
  toString: () => 'reopen\n',
});

test('random edits, splits, merges, undos, redos and reopenings in two windows agree with a simple model', async () => {
  const folder = scratchFolder();
  const start = new Model();
  const first = twoEngines(folder, join(folder, 'start.termloom'));
  await first.caller(0)('project.create', { path: first.path, languages: { source: 'en', target: 'fr' } });
  const save = (name, text) => (writeFileSync(join(folder, name), text), join(folder, name));
  for (const who of PEOPLE) await carryOut(start, planImport(who, 1, PAIRS, save), first.caller(0));
  await first.close();

  const kinds = [ANNOTATING, ANNOTATING, ANNOTATING, ADJUDICATING, RESHAPING, ['correct', 'undo', 'undo', 'redo']];
  const commands = fc.commands([...kinds.map(acting), ...kinds.map(acting), reopening], {
    maxCommands: 120,
    size: 'max',
  });
  await fc.assert(
    fc.asyncProperty(commands, async (steps) => {
      const real = twoEngines(folder, join(folder, 'run.termloom'));
      copyFileSync(first.path, real.path);
      await fc.asyncModelRun(() => ({ model: start.copy(), real }), steps).finally(real.close);
    }),
    { seed: Number(process.env.MODEL_SEED ?? 1), numRuns: Number(process.env.MODEL_RUNS ?? 25) },
  );
}, 300_000);
