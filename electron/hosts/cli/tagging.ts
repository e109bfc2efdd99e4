import { Option, type Command } from 'commander';
import { UserError } from '../../../shared/errors.ts';
import { TAGGING_FORMATS, TAGGING_METHODS, type TaggingFormat, type TaggingMethod } from '../../../shared/tagging.ts';
import { isProject } from './isProject.ts';
import { annotatorOption, encodingOption, languageOption } from './options.ts';
import { runCommand } from './session.ts';

interface TagOptions {
  lang: string;
  method?: TaggingMethod;
  terms?: string;
  patterns?: string;
  annotator?: string;
  format: TaggingFormat;
  encoding?: string;
}

async function tag(files: string[], { lang, terms: list, annotator, ...options }: TagOptions): Promise<void> {
  const project = list !== undefined && (await isProject(list)) ? list : undefined;
  if (annotator && !project) throw new UserError('usage', '--annotator is for --terms with a project.');
  const terms = project ? 'termbank' : list === undefined ? undefined : { list };
  await runCommand(project ? { project, annotator } : {}, 'tagging.files', {
    files,
    language: lang,
    terms,
    ...options,
  });
}

export function addTaggingVerbs(program: Command): void {
  program
    .command('tag')
    .description('mark the terms in documents of one language')
    .argument('<file...>', 'DOCX, ODT, HTML, Markdown, PDF, subtitles, plain text or CoNLL-U')
    .addOption(languageOption())
    .addOption(new Option('--method <name>', 'stem by default with --terms, else statistical').choices(TAGGING_METHODS))
    .option('--terms <file>', 'a list of a term a line, or a project whose termbank to use')
    .option('--patterns <file>', 'part-of-speech patterns, as for extract; with --terms, implies --method pattern')
    .addOption(annotatorOption('whose termbank to use'))
    .addOption(new Option('--format <name>', 'how the terms are marked').choices(TAGGING_FORMATS).default('inline'))
    .addOption(encodingOption())
    .action(tag);
}
