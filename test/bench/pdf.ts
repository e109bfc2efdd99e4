// How many blocks of a DOCX or HTML file come out whole, and in order, from the PDF of the same document.
import { join } from 'node:path';
import { readBlocks } from '../../electron/formats/documents/read.ts';
import { Input } from '../../electron/formats/io/input.ts';
import { Notices } from '../../electron/formats/notices.ts';
import { percent, seconds, table } from './support/print.ts';

const TWINS = [
  ...['en', 'zh-cn'].map((tag) => [`asvs-4.0.3.${tag}.pdf`, `asvs-4.0.3.${tag}.docx`]),
  ...['en', 'de', 'ja'].map((tag) => [`history.${tag}.pdf`, `history-detailed.${tag}.html`]),
];
/** In characters. Shorter blocks are mostly ticks and numbers, which would match anywhere. */
const SHORTEST = 12;

/** Without what the twins print differently: quotation marks, labels, and spaces beside Chinese and Japanese. */
const comparable = (text) =>
  text
    .normalize('NFC')
    .replace(/["“”'‘’\u200B]/g, '')
    .replace(/\s+/g, ' ')
    .replace(/^([A-Z]?[\d.]*\.\d*|–) /, '')
    .replace(/ (?=[\u3000-\u9FFF\uFF00-\uFFEF])|(?<=[\u3000-\u9FFF\uFF00-\uFFEF]) /g, '');

async function textsOf(name) {
  const notices = new Notices();
  const blocks = await readBlocks(await Input.open(join(process.argv[2], name), { notices }), { notices });
  return blocks.map(({ text }) => comparable(text)).filter(({ length }) => length >= SHORTEST);
}

const rows = [];
for (const [pdf, twin] of TWINS) {
  const start = process.cpuUsage();
  const found = await textsOf(pdf);
  const { user, system } = process.cpuUsage(start);
  const wanted = await textsOf(twin);
  const whole = wanted.filter((text) => found.includes(text));
  const isSingle = (text) => [found, wanted].every((texts) => texts.indexOf(text) === texts.lastIndexOf(text));
  const places = whole.filter(isSingle).map((text) => found.indexOf(text));
  const misplaced = places.filter((place, n) => place < places[n - 1]).length;
  rows.push([
    `\`${pdf}\``,
    wanted.length,
    percent(whole.length / wanted.length, 1),
    misplaced,
    seconds((user + system) / 1000),
  ]);
}
table(['PDF', 'Blocks of its twin', 'Found whole', 'Out of order', 'CPU time'], rows);
