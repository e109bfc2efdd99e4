import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import type { Input } from '../../../shared/commands/index.ts';
import type { Notice } from '../../../shared/commands/transfer.ts';
import { UserError } from '../../../shared/errors.ts';
import { QUORUMS, type GoldRule } from '../../../shared/gold.ts';
import { type Tokenizer } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import { lossWarning } from '../../../shared/wording/losses.ts';
import { addReadingOptions, formatOption, withTable, type ReadingOptions } from './formatOptions.ts';
import { describeCounts, describeImport } from './importReport.ts';
import {
  annotatorOption,
  languageOption,
  PROJECT,
  tokenizerOption,
  type LanguageOptions,
  type WritingOptions,
} from './options.ts';
import { runCommand, withEngine } from './session.ts';
import { print, tell } from './terminal.ts';

interface NewOptions extends LanguageOptions {
  tokenizer: Tokenizer;
}

interface ImportOptions extends ReadingOptions {
  annotator?: string;
  terms?: string;
  unaligned?: boolean;
  textOnly?: boolean;
  dryRun?: boolean;
  force?: boolean;
  forAlignment?: boolean;
}

interface ExportOptions extends WritingOptions {
  gold?: boolean;
  rule?: GoldRule['quorum'];
  singles?: boolean;
  withTermsOnly?: boolean;
  card?: string;
}

export function addCorpusVerbs(program: Command): void {
  program
    .command('new')
    .description('make an empty project')
    .argument('<project>', 'the new file, such as contracts.termloom')
    .addOption(languageOption('source'))
    .addOption(languageOption('target'))
    .addOption(tokenizerOption())
    .action(async (project: string, { sourceLang, targetLang, tokenizer }: NewOptions) => {
      const languages = { source: sourceLang, target: targetLang };
      const { notice } = await withEngine({}, (call) =>
        call('project.create', { path: resolve(project), languages, tokenizer }),
      );
      if (notice) tell(`warning: ${notice}`);
    });

  const forAlignmentOption = new Option('--for-alignment', 'only learn from the text: never annotate or export it');
  const unalignedOption = new Option('--unaligned', 'split and pair plain text or subtitles, as documents are');
  const importVerb = program
    .command('import')
    .description("add sentence pairs and any annotations, or take back an annotator's project")
    .argument(...PROJECT)
    .argument('<file>', 'a corpus, its source side, a document, a folder of documents, or a project')
    .argument('[target-file]', 'its target side, or its translation')
    .addOption(annotatorOption('whose annotations they become'))
    .option('--terms <file>', 'a WMT23 list of terms for each line of the two files')
    .addOption(unalignedOption.conflicts('terms'))
    .option('--text-only', 'leave the annotations out')
    .option('--dry-run', 'say what would change, and change nothing')
    .option('--force', 'import even a file that takes much of an annotator’s work away')
    .addOption(forAlignmentOption.conflicts(['annotator', 'terms', 'dryRun', 'force']))
    .action(async (project: string, file: string, targetFile: string | undefined, options: ImportOptions) => {
      const { terms, forAlignment, unaligned, ...others } = options;
      if (unaligned)
        others.format = unalignedFormat(others.format, targetFile ?? (/\.zip$/i.test(file) ? file : undefined));
      if (terms !== undefined && targetFile === undefined) {
        throw new UserError('usage', '--terms needs two line-aligned files, one for each language.');
      }
      const files = [file, targetFile, terms].flatMap((path) => (path === undefined ? [] : [resolve(path)]));
      if (forAlignment) {
        const extra = await runCommand({ project }, 'extraText.add', { files, ...withTable(others) });
        advisePairing(extra.notices, false);
        await print(describeCounts('pair', { ...extra, known: 0 }));
        return;
      }
      const report = await runCommand({ project }, 'corpus.import', { files, ...withTable(others) });
      advisePairing(report.notices, report.added > 0 && !options.dryRun);
      for (const warning of report.work.map(lossWarning)) if (warning) tell(`warning: ${warning}`);
      await print(describeImport(report, options.dryRun));
    });
  addReadingOptions(importVerb, 'corpusIn');

  program
    .command('export')
    .description('write every sentence pair in order, with its annotation; or the gold set')
    .argument(...PROJECT)
    .addOption(formatOption('corpusOut'))
    .addOption(annotatorOption('whose work to write'))
    .option('--out <path>', 'standard output if left out; tagged writes <path>.<language> for each side')
    .addOption(new Option('--gold', 'the gold set, with its data card in <path>.card.md').conflicts('annotator'))
    .addOption(new Option('--rule <name>', 'how many must have marked a gold pair').choices(QUORUMS))
    .option('--singles', 'take in the sentences that only one annotator finished')
    .option('--no-singles', 'leave them out, whatever the project’s rule')
    .option('--with-terms-only', 'leave out the gold sentences that have no terms')
    .option('--card <path>', 'where the data card goes, when the gold set goes to standard output')
    .action((project: string, options: ExportOptions) =>
      exportFrom(project, 'corpus.export', 'pair', options, goldOptions(options)),
    );
}

function unalignedFormat(format: string | undefined, targetFile: string | undefined): string {
  if (targetFile === undefined)
    throw new UserError('usage', '--unaligned needs two files or folders, one for each language.');
  if (format === undefined || /^(text|subtitles|documents|folders)$/i.test(format)) return 'documents';
  throw new UserError('usage', `--unaligned is for plain text and subtitles, not for the format "${format}".`);
}

/** A second import would add its pairs beside these. */
function advisePairing(notices: Notice[], isImported: boolean): void {
  if (!notices.some(({ detail }) => detail === 'needs-pairing')) return;
  const first = isImported ? ' First restore the backup from before this import, or begin a new project.' : '';
  tell(`hint: With --unaligned, the sentences of such files are paired by what they say.${first}`);
}

function goldOptions({ gold, rule, singles, withTermsOnly, card }: ExportOptions): Input<'corpus.export'>['gold'] {
  if (gold) return { quorum: rule, singles, withTermsOnly, card: card && resolve(card) };
  if ([rule, singles, withTermsOnly, card].every((option) => option === undefined)) return undefined;
  throw new UserError('usage', '--rule, --singles, --with-terms-only and --card need --gold.');
}

export async function exportFrom(
  project: string,
  command: 'corpus.export' | 'termbank.export',
  noun: string,
  { format, out, annotator }: WritingOptions,
  gold?: Input<'corpus.export'>['gold'],
): Promise<void> {
  const report = await runCommand({ project, annotator }, command, { format, out: out && resolve(out), gold });
  if (report.files.length > 0) tell(`Wrote ${plural(report.written, noun)} to ${report.files.join(' and ')}.`);
}
