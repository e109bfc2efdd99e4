import { InvalidArgumentError, Option, type Command } from 'commander';
import type { MappedPair } from '../../../shared/commands/mapping.ts';
import { encodingOption, languageOption, numberParser, type LanguageOptions } from './options.ts';
import { runCommand } from './session.ts';
import { print, tell } from './terminal.ts';

interface MapOptions extends LanguageOptions {
  corpus?: string[];
  dictionary?: string;
  minScore?: number;
  encoding?: string;
}

interface DictionaryOptions extends Pick<MapOptions, 'sourceLang' | 'targetLang' | 'encoding'> {
  write: 'filtered' | 'invalid' | 'transliterations';
}

const parseScore = numberParser(
  'Give a number from 0 to 1, such as 0.8.',
  (text) => /^\d*\.?\d+$/.test(text) && +text <= 1,
);

function addCorpusFile(file: string, earlier: string[] = []): string[] {
  if (earlier.length < 2) return [...earlier, file];
  throw new InvalidArgumentError('Give one file, or one for each language.');
}

function lineOf({ source, target, score, parts }: MappedPair): string {
  const matched = parts.map((part) => `${part.source} = ${part.target} (${part.by})`);
  return `${source}\t${target}\t${score.toFixed(3)}\t${matched.join('; ')}\n`;
}

export function addMappingVerbs(program: Command): void {
  program
    .command('map')
    .description('pair the terms of two lists, and write source, target, score and the parts that matched')
    .argument('<source-list>', 'a term a line, or what extract wrote')
    .argument('<target-list>', 'the same, in the target language')
    .addOption(languageOption('source'))
    .addOption(languageOption('target'))
    .option(
      '--corpus <file>',
      'parallel text or a glossary to learn from; twice for line-aligned files or two documents',
      addCorpusFile,
    )
    .option('--dictionary <file>', 'lines of source word, target word and probability (GIZA++, Moses)')
    .option('--min-score <number>', 'the least score of a pair, from 0 to 1 (default: 0.4)', parseScore)
    .addOption(encodingOption())
    .action(async (source: string, target: string, { sourceLang, targetLang, ...options }: MapOptions) => {
      const input = { files: { source, target }, languages: { source: sourceLang, target: targetLang }, ...options };
      const { pairs, model } = await runCommand({}, 'mapping.files', input);
      if (model) tell(`Paired with the language model ${model}.`);
      await print(pairs.map(lineOf).join(''));
    });

  program
    .command('dictionary')
    .description('filter a probabilistic dictionary, and write source word, target word and score')
    .argument('<file>', 'lines of source word, target word and probability (GIZA++, Moses), or parallel text')
    .argument('[target-file]', 'the translations, for line-aligned text')
    .addOption(languageOption('source'))
    .addOption(languageOption('target'))
    .addOption(
      new Option('--write <entries>', 'invalid are words that look alike but are not translations')
        .choices(['filtered', 'invalid', 'transliterations'])
        .default('filtered'),
    )
    .addOption(encodingOption())
    .action(
      async (file: string, target: string | undefined, { sourceLang, targetLang, ...options }: DictionaryOptions) => {
        const files = target === undefined ? [file] : [file, target];
        const input = { files, languages: { source: sourceLang, target: targetLang }, ...options };
        const { rows } = await runCommand({}, 'dictionary.files', input);
        await print(rows.map((row) => `${row.source}\t${row.target}\t${row.score.toFixed(3)}\n`).join(''));
      },
    );
}
