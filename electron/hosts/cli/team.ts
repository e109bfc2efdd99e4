import { resolve } from 'node:path';
import { InvalidArgumentError, Option, type Command } from 'commander';
import type { Input } from '../../../shared/commands/index.ts';
import { UserError } from '../../../shared/errors.ts';
import { plural } from '../../../shared/text/plural.ts';
import { numberParser, PROJECT } from './options.ts';
import { withEngine } from './session.ts';
import { tell } from './terminal.ts';

interface CopyOptions {
  annotator: string;
  out: string;
  range?: { first: number; last: number };
  sample?: number;
  seed?: number;
  document?: string[];
}

function wholeNumber(least: number): (text: string) => number {
  return numberParser(`Give a whole number from ${least} up.`, (text) => /^\d{1,15}$/.test(text) && +text >= least);
}

function parseRange(text: string): CopyOptions['range'] {
  const [, first, last] = /^([1-9]\d*)-([1-9]\d*)$/.exec(text) ?? [];
  if (!first) throw new InvalidArgumentError('Give the first and the last pair, such as 1-500.');
  return { first: Number(first), last: Number(last) };
}

function portionOf({ range, sample, seed, document }: CopyOptions): Input<'team.copy'>['portion'] {
  if (sample !== undefined) return { kind: 'sample', size: sample, seed };
  if (seed !== undefined) throw new UserError('usage', '--seed goes with --sample.');
  if (document) return { kind: 'documents', names: document };
  return range ? { kind: 'range', ...range } : { kind: 'all' };
}

export function addTeamVerbs(program: Command): void {
  program
    .command('copy')
    .description("make a project for an annotator: the sentences, glossaries and guidelines, and nobody's work")
    .argument(...PROJECT)
    .requiredOption('--annotator <name>', 'whom it is for')
    .requiredOption('--out <path>', 'the new file, such as second.termloom')
    .addOption(new Option('--range <first-last>', 'only these pairs, by position').argParser(parseRange))
    .addOption(new Option('--sample <n>', 'only so many pairs, at random').argParser(wholeNumber(1)).conflicts('range'))
    .addOption(new Option('--seed <n>', 'the same seed draws the same sample; 1 if left out').argParser(wholeNumber(0)))
    .addOption(
      new Option('--document <name>', 'only the pairs of this document; repeat it for several')
        .argParser((name, names: string[] | undefined) => [...(names ?? []), name])
        .conflicts(['range', 'sample']),
    )
    .action(async (project: string, options: CopyOptions) => {
      const input = { annotator: options.annotator, out: resolve(options.out), portion: portionOf(options) };
      const { file, pairs, glossaryEntries, notice } = await withEngine({ project }, (call) =>
        call('team.copy', input),
      );
      if (notice) tell(`warning: ${notice}`);
      tell(
        `Wrote ${plural(pairs, 'pair')} and ${plural(glossaryEntries, 'glossary entry', 'glossary entries')} to ${file}.`,
      );
    });
}
