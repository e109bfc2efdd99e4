// A stand-in for an MT engine. Its first argument says how it behaves.
import { spawn } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';

const [mode, ...rest] = process.argv.slice(2);
const lines = readFileSync(0, 'utf8').split('\n').slice(0, -1);
const write = (texts) => process.stdout.write(texts.map((text) => `${text}\n`).join(''));
const WORDS = { the: 'el', fee: 'coste', courts: 'tribunales', pay: 'paga' };
const translate = (line) => line.replace(/\w+/g, (word) => WORDS[word] ?? word);

const modes = {
  words: () => write(lines.map(translate)),
  forgetful: () => write(lines.map((line) => translate(line).replace(/ ?zq\d+x/g, ''))),
  arguments: () => write(lines.map((line) => JSON.stringify([line, ...rest]))),
  short: () => write(lines.slice(1)),
  windows: () => process.stdout.write(`\uFEFF${lines.join('\r\n')}\r\n\r\n`),
  latin1: () => process.stdout.write(Buffer.from('año\n', 'latin1')),
  endless: () => setInterval(() => write(['again'.repeat(50_000)]), 1),
  noisy() {
    process.stderr.write('loading\n'.repeat(100_000));
    write(lines);
  },
  failing() {
    process.stderr.write(`${'loading\n'.repeat(1000)}no such model\n`);
    process.exitCode = 3;
  },
  hanging() {
    process.on('SIGTERM', () => {});
    const child = spawn(process.execPath, ['-e', 'setTimeout(() => {}, 60_000)'], { stdio: 'inherit' });
    writeFileSync(rest[0], JSON.stringify([process.pid, child.pid]));
  },
};
modes[mode]();
