import type { Command } from 'commander';
import { engineOption, timeoutOption, type EngineOptions } from './engineOption.ts';
import { withEngine } from './session.ts';
import { warnOf } from './terminal.ts';
import { addTermsOptions, chooseTerms, type TermsOptions } from './termsOptions.ts';

export function addTranslateVerb(program: Command): void {
  addTermsOptions(program.command('translate'))
    .description('translate the lines of standard input through an MT engine, with the terms enforced')
    .addOption(engineOption().makeOptionMandatory())
    .addOption(timeoutOption())
    .action(async (path: string, { engine, timeout, ...options }: TermsOptions & Required<EngineOptions>) => {
      const { scope, terms } = await chooseTerms(path, options);
      warnOf((await withEngine(scope, (call) => call('translation.lines', { terms, engine, timeout }))).notices);
    });
}
