import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { Input } from '../../../electron/formats/io/input.ts';
import { Notices } from '../../../electron/formats/notices.ts';
import { chooseReader, formats } from '../../../electron/formats/registry.ts';

const root = mkdtempSync(join(tmpdir(), 'termloom-formats-'));
afterAll(() => rmSync(root, { recursive: true, force: true }));

/** A path in a folder of its own, holding `content` if that is given. */
export function file(name, content) {
  const path = join(mkdtempSync(join(root, 'f')), name);
  if (content !== undefined) writeFileSync(path, content);
  return path;
}

export function jsonl(records, name = 'records.jsonl') {
  return file(name, records.map((record) => `${JSON.stringify(record)}\n`).join(''));
}

async function read(readers, paths, { languages = { source: 'en', target: 'fr' }, encoding, format, ...options } = {}) {
  const notices = new Notices();
  const opening = { notices, encoding, languages: Object.values(languages) };
  const inputs = await Promise.all([paths].flat().map((path) => Input.open(path, opening)));
  const reader = chooseReader(readers, inputs, format);
  const records = (await Array.fromAsync(reader.read(inputs, { notices, languages, ...options }))).flat();
  return {
    format: reader.name,
    records,
    pairs: records.map(({ source, target }) => [source, target]),
    notices: notices.list(),
  };
}

export const readCorpus = (paths, options) => read(formats.corpusIn, paths, options);
export const readGlossary = (path, options) => read(formats.glossaryIn, path, options);
