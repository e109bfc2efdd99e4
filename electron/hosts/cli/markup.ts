import { Option, type Command } from 'commander';
import type { FormFiles } from '../../../shared/commands/markup.ts';
import { MARKUP_FORMATS, type MarkupFormat } from '../../../shared/markup.ts';
import { runCommand } from './session.ts';
import { addFormOptions, addTermsOptions, chooseTerms, type TermsOptions } from './termsOptions.ts';

interface MarkupOptions extends TermsOptions, FormFiles {
  format: MarkupFormat;
}

export function addMarkupVerb(program: Command): void {
  const verb = program
    .command('markup')
    .description('mark the terms in standard input for an MT system, a line for a line')
    .addOption(new Option('--format <name>', 'what the system takes').choices(MARKUP_FORMATS).makeOptionMandatory());
  addFormOptions(addTermsOptions(verb)).action(markUp);
}

async function markUp(path: string, { format, hunspell, corpus, ...options }: MarkupOptions): Promise<void> {
  const { scope, terms } = await chooseTerms(path, options);
  await runCommand(scope, 'terms.markUp', { terms, forms: { hunspell, corpus }, format });
}
