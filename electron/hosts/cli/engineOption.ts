import { InvalidArgumentError, Option } from 'commander';
import { numberParser } from './options.ts';

export interface MtEngineOptions {
  engine?: string[];
  timeout: number;
}

export function engineOption(description = 'the MT command, in quotes, such as "apertium -u eng-spa"'): Option {
  return new Option('--engine <command>', description).argParser(wordsOf);
}

export function timeoutOption(): Option {
  const parse = numberParser(
    'Give a number of seconds above 0.',
    (text) => /^\d{1,7}(\.\d+)?$/.test(text) && +text > 0,
  );
  return new Option('--timeout <seconds>', 'end the engine if it gives no line for this long')
    .default(300)
    .argParser(parse);
}

/** Spaces part words, and quotes of either kind join them. All else is text, the backslashes of Windows paths too. */
export function wordsOf(command: string): string[] {
  const word = /(?:[^\s"']|"[^"]*"|'[^']*')+/g;
  if (command.replace(word, '').trim()) throw new InvalidArgumentError('A quotation mark is not closed.');
  const words = (command.match(word) ?? []).map((text) => text.replace(/"([^"]*)"|'([^']*)'/g, '$1$2'));
  if (!words[0]) throw new InvalidArgumentError('Name the program to run.');
  return words;
}
