import { readFile } from 'node:fs/promises';
import type { Paths } from '../../engine/Paths.ts';
import { decoderFor } from '../../formats/io/encodings.ts';
import { explainFileError } from '../../formats/io/fileErrors.ts';
import { badInput } from '../../formats/notices.ts';
import { parseAffixes } from './core/affixes.ts';
import { Hunspell } from './core/Hunspell.ts';

/** Hunspell's own names for two code pages. */
const ENCODINGS = new Map([
  ['microsoft-cp1251', 'windows-1251'],
  ['tis620-2533', 'tis620'],
]);

/** `path` is the .aff file, the .dic file, or their name without either ending. */
export async function readHunspell(path: string, paths: Paths): Promise<Hunspell> {
  const base = path.replace(/\.(aff|dic)$/, '');
  const [aff, dic] = [paths.file(`${base}.aff`), paths.file(`${base}.dic`)];
  const read = (file: string): Promise<Buffer> =>
    readFile(file).catch((error: unknown) => {
      throw explainFileError(error, 'read', file);
    });
  const [rules, words] = [await read(aff), await read(dic)];
  const declared = /^(?:\xEF\xBB\xBF)?SET[ \t]+(\S+)/m.exec(rules.toString('latin1'))?.[1] ?? 'ISO8859-1';

  const textOf = async (bytes: Buffer, file: string): Promise<string> => {
    const decode = await decoderFor(ENCODINGS.get(declared.toLowerCase()) ?? declared, false).catch(() => {
      throw badInput(aff, `its encoding, ${declared}, is not one that Termloom knows.`);
    });
    const text = decode(bytes) + decode();
    // Comments are often in another encoding than the rest.
    const bad = text
      .split('\n')
      .findIndex((line) => /^[^#\t][^#]*\uFFFD|^\uFFFD/.test(line) && !/^(NAME|HOME)\s/.test(line));
    if (bad >= 0) throw badInput(`${file}, line ${bad + 1}`, `this is not valid ${declared} text.`);
    return text;
  };
  return new Hunspell(parseAffixes(await textOf(rules, aff), aff), await textOf(words, dic), dic);
}
