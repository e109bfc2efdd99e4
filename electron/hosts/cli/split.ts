import type { Command } from 'commander';
import { encodingOption, languageOption } from './options.ts';
import { runCommand } from './session.ts';

export function addSplitVerb(program: Command): void {
  program
    .command('split')
    .description('list the sentences of a document, one a line')
    .argument('<file>', 'DOCX, ODT, HTML, Markdown, PDF, subtitles or plain text')
    .addOption(languageOption())
    .addOption(encodingOption())
    .action(async (file: string, { lang, encoding }: { lang: string; encoding?: string }) => {
      await runCommand({}, 'document.split', { file, language: lang, encoding });
    });
}
