import type { Command } from 'commander';
import { encodingOption, languageOption, type LanguageOptions } from './options.ts';
import { runCommand } from './session.ts';

interface PairOptions extends LanguageOptions {
  lines?: boolean;
  encoding?: string;
}

export function addPairVerb(program: Command): void {
  program
    .command('pair')
    .description('pair the sentences of a document with those of its translation, and write them as JSON Lines')
    .argument('<source>', 'DOCX, ODT, HTML, Markdown, PDF, subtitles or plain text')
    .argument('<target>', 'its translation, in any of these formats')
    .addOption(languageOption('source'))
    .addOption(languageOption('target'))
    .option('--lines', 'take each line as one sentence')
    .addOption(encodingOption())
    .action(async (source: string, target: string, { sourceLang, targetLang, ...reading }: PairOptions) => {
      const input = { files: { source, target }, languages: { source: sourceLang, target: targetLang }, ...reading };
      await runCommand({}, 'documents.pairFiles', input);
    });
}
