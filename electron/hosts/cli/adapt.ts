import { Option, type Command } from 'commander';
import { ADAPTATIONS, type Adaptation } from '../../../shared/adaptation.ts';
import { SIDES, type Side } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import { runCommand } from './session.ts';
import { tell } from './terminal.ts';
import { addTermsOptions, chooseTerms, type TermsOptions } from './termsOptions.ts';

interface AdaptOptions extends TermsOptions {
  as: Adaptation;
  side?: Side;
  out?: string;
  rest?: string;
}

function describe(adaptation: Adaptation, hits: number, lines: number): string {
  const count = hits.toLocaleString('en');
  if (adaptation === 'phrase-feature') return `Marked ${count} of ${plural(lines, 'phrase pair')}.`;
  if (adaptation === 'phrase-filter') return `Removed ${count} of ${plural(lines, 'phrase pair')}.`;
  return `${plural(lines, 'line')}: ${count} in-domain, ${(lines - hits).toLocaleString('en')} other.`;
}

async function adapt(path: string, { as, side, out, rest, ...options }: AdaptOptions): Promise<void> {
  const { scope, terms } = await chooseTerms(path, options);
  const report = await runCommand(scope, 'training.adapt', { terms, as, side, out, rest });
  tell(describe(as, report.hits, report.lines));
}

export function addAdaptVerb(program: Command): void {
  const verb = program
    .command('adapt')
    .description('adapt a Moses phrase table, or split a monolingual corpus, on standard input by the terms')
    .addOption(new Option('--as <name>', 'what to write').choices(ADAPTATIONS).makeOptionMandatory())
    .addOption(new Option('--side <side>', 'the language of a monolingual corpus; target if left out').choices(SIDES))
    .option('--out <path>', 'standard output if left out; gzipped if it ends in .gz')
    .option('--rest <path>', 'for the lines that are left out; gzipped if it ends in .gz');
  addTermsOptions(verb).action(adapt);
}
