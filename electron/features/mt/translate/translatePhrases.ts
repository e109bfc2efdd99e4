import type { RunOptions } from './engineProcess.ts';
import { translateLines } from './runEngine.ts';

const FINAL_STOP = /[.。।۔]\s*$/;

/** Each is sent as a sentence of its own: Apertium reads on past the end of a line, and moves words between lines. */
export async function translatePhrases(
  command: string[],
  phrases: readonly string[],
  options: RunOptions,
): Promise<string[]> {
  const sentences = phrases.map((phrase) => `${phrase} .`);
  const translated = await translateLines(command, sentences, options);
  return translated.map((line) => line.replace(FINAL_STOP, '').trim());
}
