import type { Command } from 'commander';
import type { FormFiles } from '../../../shared/commands/terms.ts';
import { engineOption, timeoutOption, type MtEngineOptions } from './engineOption.ts';
import { withEngine } from './session.ts';
import { warnOf } from './terminal.ts';
import { addFormOptions, addTermsOptions, chooseTerms, type TermsOptions } from './termsOptions.ts';

type TranslateOptions = TermsOptions & FormFiles & Required<MtEngineOptions>;

export function addTranslateVerb(program: Command): void {
  addFormOptions(addTermsOptions(program.command('translate')))
    .description('translate the lines of standard input through an MT engine, with the terms enforced')
    .addOption(engineOption().makeOptionMandatory())
    .addOption(timeoutOption())
    .action(async (path: string, { engine, timeout, hunspell, corpus, ...options }: TranslateOptions) => {
      const { scope, terms } = await chooseTerms(path, options);
      const input = { terms, forms: { hunspell, corpus }, engine, timeout };
      warnOf((await withEngine(scope, (call) => call('translation.lines', input))).notices);
    });
}
