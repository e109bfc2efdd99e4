import { setImmediate } from 'node:timers/promises';
import { UserError } from '../../../../shared/errors.ts';
import { BEST_FEW, type MemoryMatch } from '../../../../shared/hints.ts';
import { BoundedCache } from '../../../../shared/remembering.ts';
import { plural } from '../../../../shared/text/plural.ts';
import { Input } from '../../../formats/io/input.ts';
import { readLines } from '../../../formats/io/lines.ts';
import { sinkOf } from '../../../formats/io/output.ts';
import { streamLines } from '../../../formats/io/streamLines.ts';
import { badInput, Notices } from '../../../formats/notices.ts';
import type { Handlers } from '../../context.ts';
import { translatePhrases } from '../../mt/translate/translatePhrases.ts';
import { subSegmentTexts } from './core/EvidenceSources.ts';
import { LONGEST_SENTENCE, TranslationMemory } from './core/TranslationMemory.ts';
import { readMemory } from './readMemory.ts';

const LINES_AT_ONCE = 200;
const SUB_SEGMENTS_AT_ONCE = 20_000;
const MOST_TRANSLATIONS_KEPT = 500_000;

function lineOf(matches: readonly MemoryMatch[]): string {
  const shown = matches.map(({ unit, score, source, target, words }) => ({
    unit,
    score,
    source,
    target,
    words: words.map(({ text, hint }) => ({ text, hint })),
  }));
  return `${JSON.stringify({ matches: shown })}\n`;
}

export const handlers: Handlers<'memory/hints'> = {
  async 'hints.files'(request, context) {
    const { file, least, all, method, engine } = request;
    const { paths, progress, standardInput, standardOutput } = context;
    // This check also keeps the page from naming an MT engine, which would let it start any program.
    if (!standardInput || !standardOutput) throw new UserError('usage', 'Files are given hints on the command line.');

    const notices = new Notices();
    const { name, units, terms, languages, tokenizer, notices: reading } = await readMemory(request, context);
    if (!request.aligner && terms.length === 0 && !engine)
      throw new UserError(
        'usage',
        'With --no-aligner, the evidence must come from a termbank, --glossary or --engine.',
      );
    const opening = { notices, encoding: request.memory?.encoding, languages: [languages.source] };
    const input = file === undefined ? undefined : await Input.open(paths.file(file), opening);

    const translations = new BoundedCache<string, string>(MOST_TRANSLATIONS_KEPT);
    const aligner = request.aligner ? undefined : null;
    const memory = new TranslationMemory(units, {
      languages,
      tokenizer,
      aligner,
      terms,
      translations: engine && translations,
      progress,
    });
    const tooLong = `more than ${plural(LONGEST_SENTENCE, 'word')}`;
    for (const unit of memory.tooLong) notices.add(`Units of ${tooLong} were left out`, `${name}, unit ${unit}`);

    async function translate(needed: number[]): Promise<void> {
      if (!engine) return;
      translations.makeRoom();
      const texts = new Set([...new Set(needed)].flatMap((unit) => subSegmentTexts(units[unit]!.source, tokenizer)));
      const missing = [...texts].filter((text) => !translations.has(text));
      for (let first = 0; first < missing.length; first += SUB_SEGMENTS_AT_ONCE) {
        const batch = missing.slice(first, first + SUB_SEGMENTS_AT_ONCE);
        const onWait = (): void => progress('Translating phrases', first / missing.length);
        const translated = await translatePhrases(engine.command, batch, { timeout: engine.timeout, onWait });
        for (const [n, text] of batch.entries()) translations.set(text, translated[n]!);
      }
    }

    if (method === 'classifier') {
      await translate(memory.trainingUnits());
      if (!memory.train())
        notices.add(
          'The memory has too few fuzzy matches to train the classifier, so alignment strengths were used',
          name,
        );
    }

    const write = sinkOf(standardOutput);
    const options = { least, method, limit: all ? Infinity : BEST_FEW };
    for await (const lines of input ? readLines(input) : streamLines(standardInput)) {
      for (let first = 0; first < lines.length; first += LINES_AT_ONCE) {
        const batch = lines.slice(first, first + LINES_AT_ONCE);
        if (engine) {
          const matches = batch.flatMap(({ text }) => (memory.takes(text) ? memory.find(text, options) : []));
          await translate(matches.filter(({ score }) => score < 1).map(({ unit }) => unit));
        }
        for (const { no, text } of batch) {
          await setImmediate();
          progress('Finding matches', input?.fraction ?? null);
          if (!memory.takes(text))
            throw badInput(
              `${input?.name ?? 'standard input'}, line ${no}`,
              `it has ${tooLong}. Split it into sentences.`,
            );
          await write(lineOf(memory.lookUp(text, options)));
        }
      }
    }
    return { notices: [...reading, notices].flatMap((each) => each.list()) };
  },
};
