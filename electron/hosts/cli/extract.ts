import { Option, type Command } from 'commander';
import { MEASURES, type Measure } from '../../../shared/extraction.ts';
import { encodingOption, languageOption, numberParser } from './options.ts';
import { runCommand } from './session.ts';
import { tell } from './terminal.ts';

interface ExtractFlags {
  lang: string;
  reference?: string[];
  patterns?: string;
  answers?: string;
  measure?: Measure;
  top?: number;
  all?: true;
  encoding?: string;
}

const parseCount = numberParser('Give a whole number above 0.', (text) => /^[1-9]\d{0,8}$/.test(text));

export function addExtractVerb(program: Command): void {
  program
    .command('extract')
    .description(
      'list the terms of documents in one language, best first: term, score, frequency, forms, pattern, example',
    )
    .argument('<files...>', 'DOCX, ODT, HTML, Markdown, PDF, subtitles, plain text or CoNLL-U')
    .addOption(languageOption())
    .option('--reference <files...>', 'general text to compare with; English has a word list built in')
    .option('--patterns <file>', 'part-of-speech patterns, one a line, in place of the built-in ones')
    .addOption(new Option('--measure <name>', 'rank by this association measure and TF-IDF alone').choices(MEASURES))
    .addOption(
      new Option(
        '--answers <file>',
        'rank and cut again by these answers: a term, a tab, and yes or no on each line',
      ).conflicts('measure'),
    )
    .option('--top <number>', 'list this many, wherever terms seem to end', parseCount)
    .addOption(new Option('--all', 'list every candidate').conflicts('top'))
    .addOption(encodingOption())
    .action(async (files: string[], { lang, all, top, ...rest }: ExtractFlags) => {
      const { model } = await runCommand({}, 'extraction.files', {
        files,
        language: lang,
        top: all ? 'all' : top,
        ...rest,
      });
      if (model) tell(`Ranked with the language model ${model}.`);
    });
}
