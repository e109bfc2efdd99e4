import { statSync } from 'node:fs';
import { setImmediate, setTimeout as wait } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { planOf } from './actions.ts';
import { differences, readContents } from './contents.ts';
import { killAtRandom } from './kills.ts';
import { modelledProject } from './modelled.ts';

test('a kill during annotation, import, adjudication or merging loses nothing acknowledged, and leaves no half', async () => {
  const { acknowledged } = await killAtRandom({ kills: 8, seed: 1 });
  expect(acknowledged).toBeGreaterThan(24);
}, 180_000);

// An import writes nothing until its last few milliseconds, which a random kill seldom meets.
test.each([0, 3, 20])('an import that is killed %i ms into its commit is whole or absent', async (delay) => {
  const { server, model, importing } = await modelledProject();
  const plan = await importing(2500);
  const logged = () => statSync(`${server.project}-wal`).size;
  const before = logged();
  const sending = server.call('corpus.import', { files: [plan.file], annotator: 'a' }).catch(() => {});
  while (logged() === before) await setImmediate();
  if (delay > 0) await wait(delay);
  await server.kill();
  await sending;
  await server.call('project.info', {});
  const contents = readContents(server.project);
  if (differences(model, contents).length > 0) plan.done(model);
  expect(differences(model, contents)).toEqual([]);
});

// It renumbers every later pair, which is most of its time.
test.each([0, 5])('a merge that is killed %i ms into its commit is whole or absent', async (delay) => {
  const { server, model, importing, perform } = await modelledProject();
  await perform(await importing(2500));
  const plan = planOf(model, { kind: 'reshape', who: 'a', no: 2, yes: true });
  const written = () => statSync(`${server.project}-wal`).mtimeMs;
  let before;
  const sending = plan
    .send((command, input) => {
      if (command === 'pair.reshape') before = written();
      return server.call(command, input, { annotator: 'a' });
    })
    .catch(() => {});
  while (written() === (before ?? written())) await setImmediate();
  if (delay > 0) await wait(delay);
  await server.kill();
  await sending;
  await server.call('project.info', {});
  const contents = readContents(server.project);
  if (differences(model, contents).length > 0) plan.done(model);
  expect(differences(model, contents)).toEqual([]);
});
