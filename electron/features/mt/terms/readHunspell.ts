import { isUtf8 } from 'node:buffer';
import { readFile } from 'node:fs/promises';
import { CommandFiles } from '../../../formats/io/CommandFiles.ts';
import { decoderFor } from '../../../formats/io/encodings.ts';
import { explainFileError } from '../../../formats/io/fileErrors.ts';
import { badInput } from '../../../formats/notices.ts';
import type { Paths } from '../../Paths.ts';
import { parseAffixes } from './core/affixes.ts';
import { Hunspell } from './core/Hunspell.ts';

/** Hunspell's own names for two code pages. */
const ENCODINGS = new Map([
  ['microsoft-cp1251', 'windows-1251'],
  ['tis620-2533', 'tis620'],
]);

/** Fields of flags with a byte beyond ASCII: a directive's first argument, and what follows a slash. */
const WIDE_FLAGS = {
  aff: /(?<=^[A-Z]+[ \t]+|\/)([!-~]*[\x80-\xFF][!-\xFF]*)/m,
  dic: /(?<=[^\\]\/)([!-~]*[\x80-\xFF][!-\xFF]*)/,
};
const PRIVATE_USE = 0xe000;

/** Splits a file so that the even pieces are text, and the odd ones are `WIDE_FLAGS` fields. */
function piecesOf(bytes: Buffer, kind: keyof typeof WIDE_FLAGS): Buffer[] {
  const pieces = bytes.toString('latin1').split(WIDE_FLAGS[kind]);
  return pieces.map((piece) => Buffer.from(piece, 'latin1'));
}

/**
 * FLAG says how flags are written, whatever SET says of the words: Hungarian has flags of one byte in UTF-8 text.
 * Undefined where they can be read like the rest.
 */
function flagDecoder(rules: Buffer, encoding: string): ((flags: Buffer) => string) | undefined {
  if (/^FLAG[ \t]+UTF-8/m.test(rules.toString('latin1'))) return (flags) => flags.toString();
  if (!/^UTF-8$/i.test(encoding) || piecesOf(rules, 'aff').every((piece, n) => n % 2 === 0 || isUtf8(piece))) return;
  return (flags) => String.fromCharCode(...Array.from(flags, (byte) => (byte < 0x80 ? byte : PRIVATE_USE + byte)));
}

/** `path` is the .aff file, the .dic file, or their name without either ending. */
export async function readHunspell(path: string, paths: Paths): Promise<Hunspell> {
  const base = path.replace(/\.(aff|dic)$/, '');
  const [aff, dic] = [paths.file(`${base}.aff`), paths.file(`${base}.dic`)];
  for (const file of [aff, dic]) CommandFiles.current.noteRead(file);
  const read = (file: string): Promise<Buffer> =>
    readFile(file).catch((error: unknown) => {
      throw explainFileError(error, 'read', file);
    });
  const [rules, words] = [await read(aff), await read(dic)];
  const declared = /^(?:\xEF\xBB\xBF)?SET[ \t]+(\S+)/m.exec(rules.toString('latin1'))?.[1] ?? 'ISO8859-1';
  const decodeFlags = flagDecoder(rules, declared);

  const textOf = async (bytes: Buffer, file: string): Promise<string> => {
    const decode = await decoderFor(ENCODINGS.get(declared.toLowerCase()) ?? declared, false).catch(() => {
      throw badInput(aff, `its encoding, ${declared}, is not one that Termloom knows.`);
    });
    const pieces = decodeFlags ? piecesOf(bytes, file === aff ? 'aff' : 'dic') : [bytes];
    const text = pieces.map((piece, n) => (n % 2 === 0 ? decode(piece) : decodeFlags!(piece))).join('') + decode();
    // Comments are often in another encoding than the rest.
    const bad = text
      .split('\n')
      .findIndex((line) => /^[^#\t][^#]*\uFFFD|^\uFFFD/.test(line) && !/^(NAME|HOME)\s/.test(line));
    if (bad >= 0) throw badInput(`${file}, line ${bad + 1}`, `this is not valid ${declared} text.`);
    return text;
  };
  return new Hunspell(parseAffixes(await textOf(rules, aff), aff), await textOf(words, dic), dic);
}
