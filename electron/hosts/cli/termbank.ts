import { resolve } from 'node:path';
import type { Command } from 'commander';
import { describeMining } from '../../../shared/wording/mining.ts';
import { exportFrom } from './corpus.ts';
import { addReadingOptions, formatOption, withTable, type ReadingOptions } from './formatOptions.ts';
import { describeCounts } from './importReport.ts';
import { annotatorOption, PROJECT, type WritingOptions } from './options.ts';
import { runCommand, withEngine } from './session.ts';
import { print } from './terminal.ts';

interface ImportOptions extends ReadingOptions {
  reverse?: boolean;
  alternatives?: boolean;
}

export function addTermbankVerbs(program: Command): void {
  const termbank = program.command('termbank').description('import or mine a glossary, or export the termbank');

  const importVerb = termbank
    .command('import')
    .description('add a glossary')
    .argument(...PROJECT)
    .argument('<file>', 'the glossary')
    .option('--reverse', "the file has the project's target language first")
    .option('--alternatives', 'read columns after the second as further translations, not as comments')
    .action(async (project: string, file: string, options: ImportOptions) => {
      const report = await runCommand({ project }, 'termbank.import', { file: resolve(file), ...withTable(options) });
      await print(describeCounts('term pair', report));
    });
  addReadingOptions(importVerb, 'glossaryIn');

  termbank
    .command('mine')
    .description('build a noisy glossary from the corpus and its extra text, in place of the last one')
    .argument(...PROJECT)
    .action(async (project: string) => {
      await print(`${describeMining(await withEngine({ project }, (call) => call('termbank.mine', {})))}\n`);
    });

  termbank
    .command('export')
    .description('write every term pair that is not rejected')
    .argument(...PROJECT)
    .addOption(formatOption('glossaryOut'))
    .addOption(annotatorOption('whose termbank to write'))
    .option('--out <path>', 'standard output if left out')
    .action((project: string, options: WritingOptions) => exportFrom(project, 'termbank.export', 'term pair', options));
}
