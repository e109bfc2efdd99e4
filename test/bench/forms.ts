// Inflects every 200th entry of four Hunspell dictionaries, and has Hunspell itself check the forms.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readHunspell } from '../../electron/features/mt/terms/readHunspell.ts';
import { linesOf } from './support/files.ts';
import { DICTIONARIES, DICTIONARY_FOLDER } from './support/peers.ts';
import { table } from './support/print.ts';
import { run } from './support/programs.ts';

const rows = [];
for (const [language, name] of Object.entries(DICTIONARIES)) {
  const base = join(DICTIONARY_FOLDER, name);
  const dictionary = await readHunspell(base, { file: (path) => path });
  const encoding = /^SET\s+(\S+)/m.exec(readFileSync(`${base}.aff`, 'latin1'))?.[1] ?? 'ISO8859-1';
  const words = linesOf(new TextDecoder(encoding).decode(readFileSync(`${base}.dic`)))
    .filter((_, n) => n % 200 === 0)
    .map((line) => line.split(/[/\s]/)[0])
    // Hunspell's program would split a word at a hyphen, and check the pieces.
    .filter((word) => /^\p{L}+$/u.test(word) && dictionary.isHeadword(word));
  const forms = words.flatMap((word) => dictionary.forms(word));
  const options = { input: `${forms.join('\n')}\n`, env: { ...process.env, LC_ALL: 'C.UTF-8' } };
  const refused = linesOf(run('hunspell', ['-l', '-i', 'UTF-8', '-d', base], options).output);
  rows.push([language, words.length, forms.length, refused.length]);
  if (refused.length === 0 && forms.length > words.length) continue;
  console.error(`${language}: ${forms.length} forms, of which Hunspell refuses ${refused.join(', ') || 'none'}`);
  process.exitCode = 1;
}
table(['Dictionary', 'Words', 'Forms', 'Refused by Hunspell'], rows);
