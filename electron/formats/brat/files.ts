import { readdir } from 'node:fs/promises';
import { join, relative, sep } from 'node:path';
import type { Sided } from '../../../shared/model.ts';
import type { Reading } from '../format.ts';
import { decoderFor, encodingByMark } from '../io/encodings.ts';
import { explainFileError } from '../io/fileErrors.ts';
import { Input } from '../io/input.ts';
import { LIMITS, megabytes } from '../io/limits.ts';
import { asSides } from '../languages/direction.ts';
import { badInput } from '../notices.ts';

export interface BratFile {
  /** For messages. */
  name: string;
  text(): Promise<string>;
}

/** The .ann and .txt files of one language, by their paths within its folder. */
export type Collection = Map<string, BratFile>;

/** Files that are given one by one are collected under this name. */
export const LOOSE_STEM = 'text';

export function exportedStem(number: number): string {
  return String(number).padStart(5, '0');
}

function isWanted(path: string): boolean {
  return /\.(ann|txt)$/i.test(path) && !/(^|\/)(\.|__MACOSX\/)/.test(path);
}

async function wholeText(input: Input): Promise<string> {
  return (await Array.fromAsync(input.text())).join('');
}

function onDisk(path: string, name: string, given: Input, { notices, languages }: Reading): BratFile {
  const encoding = given.kind === 'folder' && given.encoding !== 'utf-8' ? given.encoding : undefined;
  const opening = { notices, encoding, languages: languages && Object.values(languages) };
  return { name, text: async () => wholeText(await Input.open(path, opening)) };
}

async function inFolder(input: Input, reading: Reading): Promise<Collection> {
  const entries = await readdir(input.path, { recursive: true, withFileTypes: true }).catch((error: unknown) => {
    throw explainFileError(error, 'read', input.path);
  });
  const paths = entries
    .filter((entry) => !entry.isDirectory())
    .map((entry) => relative(input.path, join(entry.parentPath, entry.name)).replaceAll(sep, '/'))
    .filter(isWanted)
    .toSorted();
  return new Map(paths.map((path) => [path, onDisk(join(input.path, path), `${input.name}/${path}`, input, reading)]));
}

async function inZip(input: Input): Promise<Collection> {
  const { unzipSync } = await import('fflate');
  const tooLarge = badInput(input.name, `it unpacks to more than ${megabytes(LIMITS.heldZip)}, which is the limit.`);
  const chunks: Buffer[] = [];
  let size = 0;
  const count = (bytes: number): true => {
    if ((size += bytes) > LIMITS.heldZip) throw tooLarge;
    return true;
  };
  for await (const chunk of input.bytes()) if (count(chunk.length)) chunks.push(chunk);
  size = 0;
  let files: Record<string, Uint8Array>;
  try {
    files = unzipSync(Buffer.concat(chunks), {
      filter: ({ name, originalSize }) => isWanted(name) && count(originalSize),
    });
  } catch (error) {
    throw error === tooLarge ? error : badInput(input.name, 'the archive is damaged or cut short.');
  }
  return new Map(
    Object.entries(files).map(([path, bytes]) => {
      const name = `${input.name}/${path}`;
      return [path.replaceAll('\\', '/'), { name, text: () => decode(Buffer.from(bytes), name) }];
    }),
  );
}

async function decode(bytes: Buffer, name: string): Promise<string> {
  const decoder = await decoderFor(encodingByMark(bytes) ?? 'utf-8', true);
  try {
    return decoder(bytes) + decoder();
  } catch {
    throw badInput(name, 'this is not UTF-8 text, as brat writes it. Save it as UTF-8.');
  }
}

export async function collect(input: Input, reading: Reading): Promise<Collection> {
  if (input.kind !== 'folder' && input.kind !== 'zip') {
    throw badInput(input.name, 'brat needs both languages: a folder, a zip, or a .ann file with its .txt for each.');
  }
  const files = input.kind === 'zip' ? await inZip(input) : await inFolder(input, reading);
  if (files.keys().some((path) => /\.ann$/i.test(path))) return files;
  throw badInput(
    input.name,
    `this is ${input.kind === 'zip' ? 'a ZIP archive' : 'a folder'} with no brat (.ann) files in it.`,
  );
}

/** A .txt that was not given is looked for beside its .ann. */
export function looseFiles(inputs: Input[], reading: Reading): Sided<Collection> {
  const annotations = inputs.filter(({ extension }) => extension === 'ann');
  const texts = inputs.filter(({ extension }) => extension !== 'ann');
  const stem = (path: string): string => path.replace(/\.[^.]*$/, '');
  const incomplete = badInput(
    inputs.map(({ name }) => name).join(', '),
    'brat needs a .ann file and its .txt for each language. Add the others.',
  );
  if (annotations.length !== 2) throw incomplete;
  const collections = annotations.map((ann): Collection => {
    const beside = texts.findIndex(({ path }) => stem(path) === stem(ann.path));
    const index = beside >= 0 ? beside : texts.findIndex(({ name }) => stem(name) === stem(ann.name));
    const [given] = index >= 0 ? texts.splice(index, 1) : [];
    const text = given
      ? { name: given.name, text: (): Promise<string> => wholeText(given) }
      : onDisk(`${stem(ann.path)}.txt`, `${stem(ann.name)}.txt`, ann, reading);
    return new Map([
      [`${LOOSE_STEM}.ann`, { name: ann.name, text: () => wholeText(ann) }],
      [`${LOOSE_STEM}.txt`, text],
    ]);
  });
  if (texts.length > 0) throw incomplete;
  return asSides(collections, false);
}
