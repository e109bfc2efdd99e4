import type { Command } from 'commander';
import type { FormFiles } from '../../../shared/commands/markup.ts';
import { engineOption, timeoutOption, type MtEngineOptions } from './engineOption.ts';
import { runCommand } from './session.ts';
import { addFormOptions, addTermsOptions, chooseTerms, type TermsOptions } from './termsOptions.ts';

type TranslateOptions = TermsOptions & FormFiles & Required<MtEngineOptions>;

export function addTranslateVerb(program: Command): void {
  addFormOptions(addTermsOptions(program.command('translate')))
    .description('translate the lines of standard input through an MT engine, with the terms enforced')
    .addOption(engineOption().makeOptionMandatory())
    .addOption(timeoutOption())
    .action(async (path: string, { engine, timeout, hunspell, corpus, ...options }: TranslateOptions) => {
      const { scope, terms } = await chooseTerms(path, options);
      await runCommand(scope, 'translation.lines', { terms, forms: { hunspell, corpus }, engine, timeout });
    });
}
