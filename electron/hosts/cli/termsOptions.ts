import type { Command } from 'commander';
import type { TermsSource } from '../../../shared/commands/markup.ts';
import { UserError } from '../../../shared/errors.ts';
import { isProject } from './isProject.ts';
import { annotatorOption, languageOption, type LanguageOptions } from './options.ts';
import type { Scope } from './session.ts';

export interface TermsOptions extends Partial<LanguageOptions> {
  annotator?: string;
  reverse?: boolean;
  alternatives?: boolean;
}

interface ChosenTerms {
  scope: Scope;
  /** For the command, which hands it to `loadTerms`. */
  terms: TermsSource;
}

/** Adds the argument `<terms>` and the options that go with it. */
export function addTermsOptions(command: Command): Command {
  return command
    .argument('<terms>', 'a project, or a glossary file with --source-lang and --target-lang')
    .addOption(languageOption('source').makeOptionMandatory(false))
    .addOption(languageOption('target').makeOptionMandatory(false))
    .addOption(annotatorOption('whose termbank to use'))
    .option('--reverse', 'translate from the second language of the project or file into its first')
    .option('--alternatives', "read a table's columns after the second as further translations, not as comments");
}

export async function chooseTerms(path: string, options: TermsOptions): Promise<ChosenTerms> {
  const { sourceLang: source, targetLang: target, annotator, reverse = false, alternatives = false } = options;
  if (await isProject(path)) {
    if (source || target || alternatives) {
      const flags = '--source-lang, --target-lang and --alternatives';
      throw new UserError('usage', `${flags} are for a glossary file, and ${path} is a project.`);
    }
    return { scope: { project: path, annotator }, terms: { reverse } };
  }
  if (annotator) throw new UserError('usage', `--annotator is for a project, and ${path} is not one.`);
  if (!source || !target) throw new UserError('usage', `Give --source-lang and --target-lang for ${path}.`);
  return { scope: {}, terms: { glossary: { file: path, languages: { source, target }, alternatives }, reverse } };
}

/** Adds the options that say where the translations' other forms come from. */
export function addFormOptions(command: Command): Command {
  return command
    .option('--hunspell <file>', "a target-language .dic file, beside its .aff, to generate the translations' forms")
    .option('--corpus <file>', 'target-language text, to look up the forms in and to rank them');
}
