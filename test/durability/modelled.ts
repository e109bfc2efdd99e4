import { expect, onTestFinished } from 'vitest';
import { TestServer } from '../electron/hosts/server.ts';
import { carryOut, planImport, planOf } from './actions.ts';
import { differences, readContents } from './contents.ts';
import { Model, PEOPLE } from './Model.ts';

export const languages = { source: 'en', target: 'fr' };

export function testServer() {
  const server = new TestServer();
  onTestFinished(() => server.dispose());
  return server;
}

/** A project of two annotators on a real server, and the model of what has been acknowledged. */
export async function modelledProject(server = testServer(), pairs = 3) {
  const model = new Model();
  const perform = (plan, on = server) =>
    carryOut(model, plan, (command, input) => on.call(command, input, { annotator: 'a' }));
  const save = (name, text) => server.upload(name, text);
  server.project = (await server.call('project.create', { languages })).path;
  for (const who of PEOPLE) await carryOut(model, planImport(who, 1, pairs, save), server.call.bind(server));
  return {
    server,
    model,
    perform,
    noting: (text) => planOf(model, { kind: 'note', who: 'a', no: 1, place: 0, text }),
    /** Its file is ready, so that only the import itself is left to go wrong. */
    async importing(count) {
      let file;
      const plan = planImport('a', model.pairs + 1, count, async (name, text) => (file ??= await save(name, text)));
      await plan.send(() => {});
      return { ...plan, file };
    },
    expectSound: () => expect(differences(model, readContents(server.project))).toEqual([]),
  };
}
