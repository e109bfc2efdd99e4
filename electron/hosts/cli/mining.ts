import type { Command } from 'commander';
import type { Tokenizer } from '../../../shared/model.ts';
import { encodingOption, languageOption, tokenizerOption, type LanguageOptions } from './options.ts';
import { runCommand } from './session.ts';

interface AlignOptions extends LanguageOptions {
  tokenizer: Tokenizer;
  encoding?: string;
}

export function addMiningVerbs(program: Command): void {
  program
    .command('align')
    .description('align the words of two line-aligned files, and write a line of i-j links for each pair')
    .argument('<source>', 'the source sentences')
    .argument('<target>', 'their translations')
    .addOption(languageOption('source'))
    .addOption(languageOption('target'))
    .addOption(tokenizerOption())
    .addOption(encodingOption())
    .action(async (source: string, target: string, { sourceLang, targetLang, ...reading }: AlignOptions) => {
      const input = { files: { source, target }, languages: { source: sourceLang, target: targetLang }, ...reading };
      await runCommand({}, 'alignment.files', input);
    });
}
