import { zipSync } from 'fflate';
import { openCorpus, openGlossary } from '../../../electron/formats/sources.ts';
import { file } from './files.ts';

const anywhere = { file: (path) => path };

async function readAll({ format, batches, notices, declared, layout }) {
  const records = (await Array.fromAsync(batches)).flat();
  const pairs = records.map(({ source, target }) => [source, target]);
  return { format, records, pairs, declared, layout, notices: notices.list() };
}

const languagesOf = (tags) => (tags ? { source: tags.split(' ')[0], target: tags.split(' ')[1] } : undefined);

/** Reads files as an import does. `tags` are the project's, such as "en fr". */
export async function corpus(paths, tags, choices = {}) {
  return readAll(await openCorpus({ files: [paths].flat(), ...choices }, { languages: languagesOf(tags) }, anywhere));
}

export async function glossary(path, tags, choices = {}) {
  return readAll(await openGlossary({ file: path, ...choices }, { languages: languagesOf(tags) }, anywhere));
}

export function zipBytes(files, level = 6) {
  const entries = Object.entries(files).map(([name, content]) => [name, Buffer.from(content)]);
  return Buffer.from(zipSync(Object.fromEntries(entries), { level }));
}

export const zip = (files, name = 'data.zip') => file(name, zipBytes(files));
