import { InvalidArgumentError, Option, type Command } from 'commander';
import type { TableChoice } from '../../../shared/commands/transfer.ts';
import { UserError } from '../../../shared/errors.ts';
import type { Sided } from '../../../shared/model.ts';
import { encodingOption } from './options.ts';

type Use = 'corpusIn' | 'corpusOut' | 'glossaryIn' | 'glossaryOut';

export interface ReadingOptions extends TableChoice {
  format?: string;
  encoding?: string;
}

/** Only a verb's help lists the formats, so no other run waits for them to load. */
const words = process.argv.slice(2);
const asksHelp = words.length > 1 && words.some((word) => ['help', '--help', '-h'].includes(word));
const registry = asksHelp ? await import('../../formats/registry.ts') : undefined;

const TBX_ADVICE =
  'OmegaT and the Translate Toolkit read tbx2008 but not tbx, and OmegaT shows forms to avoid as translations';

/** For a verb that takes a corpus's second file as a flag. */
export function adviseTargetFile(error: unknown): never {
  if (!(error instanceof UserError) || error.detail !== 'needs-two-files') throw error;
  const hints = [error.flagHint, 'A second file is given with --target-file.'];
  throw new UserError(error.code, error.message, hints.filter(Boolean).join(' '));
}

export function formatOption(use: Use): Option {
  const names = registry?.formats[use].map(({ name }) => name).join(', ');
  if (use.endsWith('In')) return new Option('--format <name>', `${names}; detected if left out`);
  return new Option('--format <name>', use === 'glossaryOut' ? `${names}. ${TBX_ADVICE}` : names).makeOptionMandatory();
}

function parseColumns(text: string): Sided<string> {
  const [source, target, ...others] = text.split(',').map((name) => name.trim());
  if (source && target && others.length === 0) return { source, target };
  throw new InvalidArgumentError('Give two columns, such as B,D or 2,4.');
}

export function addReadingOptions(command: Command, use: Use): void {
  command
    .addOption(formatOption(use))
    .addOption(encodingOption())
    .option('--separator <sign>', 'between the columns of a table: tab, comma, semicolon, bar, or the sign itself')
    .option('--sheet <name>', 'the sheet of a workbook, by name or number')
    .option('--columns <source,target>', 'the two columns of a table, by letter, number or title', parseColumns)
    .option('--header', 'the first row of the table is a header')
    .option('--no-header', 'the first row of the table is text');
}

/** The options as the engine takes them. */
export function withTable<Options extends ReadingOptions>(
  options: Options,
): Omit<Options, keyof TableChoice> & { table: TableChoice } {
  const { separator, sheet, columns, header, ...others } = options;
  return { ...others, table: { separator, sheet, columns, header } };
}
