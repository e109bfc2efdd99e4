// Builds a project by importing, and times each import against a bare insert.
import { copyFileSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { startEngineThread } from '../../../electron/engine/engineThread.ts';
import { fromReply } from '../../../electron/engine/replies.ts';
import { bareInsert } from './bareInsert.ts';

/** Gives the milliseconds until the command is on disk, in a running engine. The backup that it starts runs beside it. */
export async function timeCommand(project, command, input) {
  const engine = startEngineThread({ workspace: dirname(project), settingsFolder: dirname(project) });
  const call = async (name, given) => fromReply(await engine.call({ command: name, input: given, project }));
  try {
    // The app has loaded the readers by the time that it has shown a file's preview.
    await call('formats.list', {});
    const begun = performance.now();
    await call(command, input);
    return performance.now() - begun;
  } finally {
    await engine.close();
  }
}

async function againstBare(project, command, input) {
  const before = `${project}.before`;
  copyFileSync(project, before);
  const time = await timeCommand(project, command, input);
  const bare = bareInsert(before, project);
  rmSync(before);
  return { time, bare };
}

export async function importAll(project, material) {
  await timeCommand(project, 'project.create', {
    path: project,
    languages: { source: 'en', target: 'fr' },
    annotator: 'A',
  });
  return {
    sentences: await againstBare(project, 'corpus.import', { files: material.corpus }),
    glossary: await againstBare(project, 'termbank.import', { file: material.glossary }),
    work: await againstBare(project, 'corpus.import', { files: [material.work[0]], annotator: 'A' }),
  };
}
