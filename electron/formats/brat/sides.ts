import { UserError } from '../../../shared/errors.ts';
import { bySide, SIDES, type Sided } from '../../../shared/model.ts';
import { baseLanguage, canonicalLanguage } from '../../../shared/text/languages.ts';
import type { Reading } from '../format.ts';
import type { Input } from '../io/input.ts';
import { asSides, isReversed } from '../languages/direction.ts';
import { languageNamed } from '../languages/names.ts';
import { collect, looseFiles, type Collection } from './files.ts';

/** The files under each folder at the top, and under a folder that only wraps the rest. */
function subfolders(files: Collection): Map<string, Collection> {
  const folders = new Map<string, Collection>();
  for (const [path, file] of files) {
    const [folder, ...rest] = path.split('/');
    if (rest.length > 0) folders.set(folder!, (folders.get(folder!) ?? new Map()).set(rest.join('/'), file));
  }
  return folders;
}

function unwrapped(files: Collection): Collection {
  const [only, other] = subfolders(files).values();
  const annotated = (collection: Collection): number =>
    [...collection.keys()].filter((path) => /\.ann$/i.test(path)).length;
  return only && !other && annotated(only) === annotated(files) ? unwrapped(only) : files;
}

function languageOf(name: string, { languages }: Reading): string | undefined {
  const tag = languageNamed(name.replace(/\.zip$/i, ''), languages ? Object.values(languages) : []);
  return tag && canonicalLanguage(tag);
}

function byLanguage(input: Input, files: Collection, reading: Reading): Sided<Collection> {
  const folders = subfolders(unwrapped(files));
  const names = [...folders.keys()];
  const { languages } = reading;
  const chosen = bySide(
    (side) =>
      names.find((name) => name === side) ??
      names.find((name) => languages && languageOf(name, reading) === languages[side]) ??
      names.find(
        (name) => languages && baseLanguage(languageOf(name, reading) ?? '') === baseLanguage(languages[side]),
      ),
  );
  if (chosen.source && chosen.target && chosen.source !== chosen.target) {
    for (const name of names.filter((other) => SIDES.every((side) => chosen[side] !== other))) {
      reading.notices.add('Folders that are not of the project’s languages were left out', `${input.name}/${name}`);
    }
    return bySide((side) => folders.get(chosen[side]!)!);
  }
  const declared = names.map((name) => languageOf(name, reading));
  if (names.length === 2 && declared.every(Boolean))
    return asSides([...folders.values()], isReversed(declared, input.name, reading));
  const has = names.length > 0 ? ` It has: ${names.slice(0, 10).join(', ')}.` : '';
  const remedy =
    'Add the other language’s folder or zip, or give one with a folder named after each of the project’s languages.';
  const message = `${input.name}: it is not clear where the two languages are.${has} ${remedy}`;
  throw new UserError('bad-input', message, undefined, 'needs-two-files');
}

/** Each language's files, however the user has laid them out. */
export async function openCollections(inputs: Input[], reading: Reading): Promise<Sided<Collection>> {
  if (inputs.length > 2 || inputs.some(({ extension }) => extension === 'ann')) return looseFiles(inputs, reading);
  const [first, second] = await Promise.all(inputs.map((input) => collect(input, reading)));
  if (!second) return byLanguage(inputs[0]!, first!, reading);
  const names = inputs.map(({ name }) => name);
  const declared = names.map((name) => languageOf(name, reading));
  const reversed = declared.every(Boolean) && isReversed(declared, names.join(' and '), reading);
  return asSides([unwrapped(first!), unwrapped(second)], reversed);
}
