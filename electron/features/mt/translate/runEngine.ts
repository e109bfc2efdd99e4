import { plural } from '../../../../shared/text/plural.ts';
import { failure, runProcess, type RunOptions } from './engineProcess.ts';

/** Also behind another program, as in `nice apertium` or `sh -c 'apertium … | …'`. */
const APERTIUM = /(?:^|[\s/\\|;&])apertium(?:\s|$)/;

/**
 * Runs the engine once, with no shell, and gives a translation for each line. Blank lines are not sent, since engines
 * differ on them. A handler must take `command` from the command line only, never from the page.
 */
export async function translateLines(
  command: string[],
  lines: readonly string[],
  options: RunOptions,
): Promise<string[]> {
  // Whatever an engine might take for the end of a line or of its input.
  const flat = lines.map((line) => line.replace(/[[\p{Cc}\u2028\u2029\uFFFF]--\t]/gv, ' '));
  const texts = flat.filter((line) => line.trim());
  if (texts.length === 0) return lines.map(() => '');
  // Apertium moves words from one line to the next, unless a blank line parts them.
  const parted = command.some((word) => APERTIUM.test(word));

  const input = Buffer.from(`${texts.join(parted ? '\n\n' : '\n')}\n`);
  const { output, messages } = await runProcess(command, input, options);
  const received = linesOf(output, command).filter((line, n) => !parted || n % 2 === 0 || line.trim());
  while (received.length > texts.length && !received.at(-1)!.trim()) received.pop();
  if (received.length !== texts.length) {
    const counts = `was given ${plural(texts.length, 'line')} and gave back ${plural(received.length, 'line')}`;
    throw failure(command, `${counts}. It must write one line for each line that it reads.${messages}`);
  }
  let next = 0;
  return flat.map((line) => (line.trim() ? received[next++]! : ''));
}

function linesOf(output: Buffer, command: string[]): string[] {
  let text: string;
  try {
    text = new TextDecoder('utf-8', { fatal: true }).decode(output);
  } catch {
    throw failure(command, 'wrote text that is not UTF-8. Set it to read and write UTF-8.');
  }
  const lines = text.split(/\r?\n/);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}
