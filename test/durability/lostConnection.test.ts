import { expect, test } from 'vitest';
import { allowCrashes } from './faults.ts';
import { modelledProject, testServer } from './modelled.ts';

const as = { annotator: 'a' };

async function crashable() {
  const server = testServer();
  const crash = allowCrashes(server);
  return { crash, ...(await modelledProject(server)) };
}

test('a call that comes again under its id is answered alike, and carried out once', async () => {
  const { server, model, perform, noting, expectSound } = await modelledProject();
  for (const note of ['first', 'second']) await perform(noting(note));
  const undo = () => server.call('history.undo', {}, { ...as, id: 'once' });
  const replies = [...(await Promise.all([undo(), undo()])), await undo()];
  expect(replies).toEqual([replies[0], replies[0], replies[0]]);
  model.travel('a', 'undo').done(model);
  expectSound();
});

test('when the engine dies after a commit, the edit is there, and is not made twice', async () => {
  const { server, model, crash, noting, expectSound } = await crashable();
  const { revision } = await server.call('pair.open', { at: { no: 1 } }, as);
  const edit = () => server.call('pair.edit', { no: 1, revision, edits: [{ type: 'note', note: 'kept' }] }, as);
  crash('engineWorker', 'pair.edit', 'exit');
  await expect(edit()).rejects.toMatchObject({ code: 'disconnected' });
  await expect(edit()).rejects.toMatchObject({ code: 'conflict' });
  noting('kept').done(model);
  expectSound();
});

test('when the engine runs out of memory in an import, none of it stays, and the project is not left locked', async () => {
  const { server, crash, perform, noting, importing, expectSound } = await crashable();
  const { file } = await importing(100);
  crash('engineWorker', 'corpus.import', 'memory');
  await expect(server.call('corpus.import', { files: [file], ...as }, { job: 'import' })).rejects.toThrow(
    'it ran out of memory',
  );
  await perform(noting('afterwards'));
  expectSound();
});

test.each(['exit', 'memory'] as const)(
  'a background thread that dies (%s) fails its command, and starts again',
  async (how) => {
    const { server, crash, perform, noting, expectSound } = await crashable();
    const counts = await server.call('checkup.count', {}, as);
    crash('backgroundWorker', 'checkup.count', how);
    await expect(server.call('checkup.count', {}, as)).rejects.toThrow('Termloom could not finish this');
    await perform(noting('afterwards'));
    expect(await server.call('checkup.count', {}, as)).toEqual(counts);
    await server.call('project.close', {});
    expectSound();
  },
);
