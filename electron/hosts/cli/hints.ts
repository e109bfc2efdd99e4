import { Option, type Command } from 'commander';
import { UserError } from '../../../shared/errors.ts';
import { BEST_FEW, HINT_METHODS, LEAST_MATCH, type HintMethod } from '../../../shared/hints.ts';
import type { Tokenizer } from '../../../shared/model.ts';
import { engineOption, timeoutOption, type MtEngineOptions } from './engineOption.ts';
import { addReadingOptions, adviseTargetFile, withTable, type ReadingOptions } from './formatOptions.ts';
import { isProject } from './isProject.ts';
import { annotatorOption, languageOption, numberParser, tokenizerOption, type LanguageOptions } from './options.ts';
import { runCommand } from './session.ts';

interface HintOptions extends ReadingOptions, MtEngineOptions, Partial<LanguageOptions> {
  targetFile?: string;
  tokenizer?: Tokenizer;
  minMatch: number;
  all?: boolean;
  method: HintMethod;
  aligner: boolean;
  glossary?: string;
  annotator?: string;
}

const parseMatch = numberParser('Give a number above 0 and up to 1, such as 0.75.', (text) => +text > 0 && +text <= 1);

async function hints(memory: string, file: string | undefined, options: HintOptions): Promise<void> {
  const { annotator, targetFile, format, encoding, table, engine, timeout } = withTable(options);
  const inProject = await isProject(memory);
  if (annotator && !inProject) throw new UserError('usage', '--annotator is for a memory that is a project.');
  if (targetFile && inProject) throw new UserError('usage', 'A project holds both languages. Leave out --target-file.');
  await runCommand(inProject ? { project: memory, annotator } : {}, 'hints.files', {
    memory: inProject ? undefined : { files: targetFile ? [memory, targetFile] : [memory], format, encoding, table },
    file: file === '-' ? undefined : file,
    languages: { source: options.sourceLang, target: options.targetLang },
    tokenizer: options.tokenizer,
    least: options.minMatch,
    all: options.all ?? false,
    method: options.method,
    aligner: options.aligner,
    glossary: options.glossary,
    engine: engine && { command: engine, timeout },
  }).catch(adviseTargetFile);
}

export function addHintsVerb(program: Command): void {
  const command = program
    .command('hints')
    .description('find fuzzy matches in a translation memory, and say which of their words to keep or change')
    .argument('<memory>', 'a corpus in any format, or a project')
    .argument('[file]', 'a sentence a line; standard input if it is - or left out')
    .addOption(languageOption('source').makeOptionMandatory(false))
    .addOption(languageOption('target').makeOptionMandatory(false))
    .option('--min-match <score>', 'the least fuzzy-match score', parseMatch, LEAST_MATCH)
    .option('--all', `list every match, not the best ${BEST_FEW}`)
    .addOption(new Option('--method <name>', 'how hints are decided').choices(HINT_METHODS).default('classifier'))
    .option('--glossary <file>', 'terms to use as evidence, besides those of a project')
    .addOption(engineOption('an MT command to use as evidence, in quotes, such as "apertium -u eng-spa"'))
    .addOption(timeoutOption())
    .option('--no-aligner', 'use only the terms and the engine as evidence')
    .addOption(annotatorOption('whose termbank to use'))
    .addOption(tokenizerOption().default(undefined))
    .option('--target-file <file>', 'the translations, where the memory is two line-aligned files');
  addReadingOptions(command, 'corpusIn');
  command.action(hints);
}
