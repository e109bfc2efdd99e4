import { expect, test, vi } from 'vitest';
import { translateLines } from '../../../../../electron/features/mt/translate/runEngine.ts';
import { wordsOf } from '../../../../../electron/hosts/cli/engineOption.ts';
import { file } from '../../../formats/files.ts';
import { expectEnded, mock, startedIn } from './mocks.ts';

vi.setConfig({ testTimeout: 60_000 });
const run = (command, lines = ['one', 'two'], timeout = 30) => translateLines(command, lines, { timeout });

test('blank lines and line breaks do not shift the lines', async () => {
  expect(await run(mock('words'), ['', 'the\nfee', ' ', 'pay\u2028up'])).toEqual(['', 'el coste', '', 'paga up']);
  expect(await run(mock('windows'))).toEqual(['one', 'two']);
});

test('megabytes pass both ways, beside a flood of messages', async () => {
  const lines = Array.from({ length: 100_000 }, (_, n) => `línea número ${n} of many`);
  expect((await run(mock('noisy'), lines)).join('\n') === lines.join('\n')).toBe(true);
});

test('shell characters stay text, in the command and in the lines', async () => {
  const words = wordsOf(String.raw`$HOME | "a  b" ; '$(echo "c")' * C:\mt\x --to="p t" ""`);
  expect(words).toEqual(['$HOME', '|', 'a  b', ';', '$(echo "c")', '*', 'C:\\mt\\x', '--to=p t', '']);
  const [line] = await run(mock('arguments', ...words), ['`echo a` && $(echo b)']);
  expect(JSON.parse(line)).toEqual(['`echo a` && $(echo b)', ...words]);
  expect(() => wordsOf('mt "open')).toThrow('not closed');
  expect(() => wordsOf(' ')).toThrow('Name the program');
});

test.for([
  ['missing', [file('no-such-engine')], /no-such-engine” was not found/],
  ['failing', mock('failing'), /exit status 3\. Its last messages:\n.{1,1500}no such model$/s],
  ['short', mock('short'), /was given 2 lines and gave back 1 line\./],
  ['Latin-1', mock('latin1'), /not UTF-8/],
  ['endless', mock('endless'), /far more than a translation/],
])('a %s engine gets a clear error', async ([, command, message]) => {
  await expect(run(command)).rejects.toMatchObject({ code: 'bad-input', message: expect.stringMatching(message) });
});

test('a hanging engine is ended, with its children', async () => {
  const note = file('hanging.json');
  vi.useFakeTimers({ toFake: ['performance'] });
  try {
    const result = run(mock('hanging', note), ['one'], 100).catch((error) => error.message);
    const pids = await startedIn(note);
    vi.advanceTimersByTime(100_000);
    expect(await result).toMatch('gave no line for 100 seconds');
    await expectEnded(pids);
  } finally {
    vi.useRealTimers();
  }
});
