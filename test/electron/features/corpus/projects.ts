import { readFileSync } from 'node:fs';
import { afterAll } from 'vitest';
import { createEngine } from '../../../../electron/engine/local.ts';
import { file, jsonl } from '../../formats/files.ts';

export const engine = createEngine({ workspace: file('workspace'), settingsFolder: file('settings') });
afterAll(() => engine.close());

export async function send(call) {
  const reply = await engine.call(call);
  if (!reply.ok) throw Object.assign(new Error(reply.error.message), reply.error);
  return reply.value;
}

function parseLines(text) {
  return text
    .split('\n')
    .filter(Boolean)
    .map((line) => JSON.parse(line));
}

const opened = [];

/** Each project that stays open for a minute starts a backup, and a property test opens hundreds. */
export async function closeProjects() {
  for (const project of opened.splice(0)) await send({ command: 'project.close', input: {}, project });
}

export async function newProject(languages = { source: 'en', target: 'fr' }) {
  const { path } = await send({ command: 'project.create', input: { path: file('p.termloom'), languages } });
  opened.push(path);
  const call = (command, input = {}, more = {}) => send({ command, input, project: path, ...more });
  const exportTo = async (command, format, annotator) =>
    (await call(command, { format, out: file('out') }, { annotator })).files;
  const read = async (command, annotator) =>
    parseLines(readFileSync((await exportTo(command, 'jsonl', annotator))[0], 'utf8'));
  return {
    call,
    exportTo,
    add: (records, options) => call('corpus.import', { files: [jsonl(records)], ...options }),
    records: (annotator) => read('corpus.export', annotator),
    entries: () => read('termbank.export'),
  };
}
