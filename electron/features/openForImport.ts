import { setImmediate } from 'node:timers/promises';
import type { Parsed } from '../../shared/commands/index.ts';
import { openCorpus, type CorpusSource } from '../formats/sources.ts';
import type { Context } from './context.ts';

/**
 * Opens a corpus in the project's languages, for a handler in the engine's thread. Documents are read and paired in
 * the background before it returns, so call it outside a transaction.
 */
export async function openForImport(input: Parsed<'documents.read'>, context: Context): Promise<CorpusSource> {
  const source = await openCorpus(input, { languages: context.project.settings.languages }, context.paths);
  if (!source.reader.pairsSentences) return source;
  const { batches, notices } = await context.aside(context.call('documents.read', input));
  source.notices.replace(notices);
  async function* inTurn(): CorpusSource['batches'] {
    for (const [n, batch] of batches.entries()) {
      source.inputs[0]!.advanceTo(n / batches.length);
      // Lets a cancellation arrive.
      yield await setImmediate(batch);
    }
  }
  return { ...source, batches: inTurn() };
}
