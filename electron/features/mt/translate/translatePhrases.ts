import type { RunOptions } from './engineProcess.ts';
import { translateLines } from './runEngine.ts';

/** Each is sent as a sentence of its own: Apertium reads on past the end of a line, and moves words between lines. */
export async function translatePhrases(
  command: string[],
  phrases: readonly string[],
  options: RunOptions,
): Promise<string[]> {
  const translated = await translateLines(
    command,
    phrases.map((phrase) => `${phrase} .`),
    options,
  );
  return translated.map((line) =>
    line
      .trimEnd()
      .replace(/[.。।۔]$/, '')
      .trim(),
  );
}
