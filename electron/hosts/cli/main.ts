import { Command, CommanderError, Help, type Option } from 'commander';
import { messageOf, UserError } from '../../../shared/errors.ts';
import { version } from '../../features/version.ts';
import { addAdaptVerb } from './adapt.ts';
import { addAgreementVerbs } from './agreement.ts';
import { addAnnotationVerbs } from './annotation.ts';
import { addAppVerbs } from './app.ts';
import { addBackupsVerb } from './backups.ts';
import { addCorpusVerbs } from './corpus.ts';
import { addExtractVerb } from './extract.ts';
import { addHintsVerb } from './hints.ts';
import { addMappingVerbs } from './mapping.ts';
import { addMarkupVerb } from './markup.ts';
import { addMetricVerbs } from './metrics.ts';
import { addMiningVerbs } from './mining.ts';
import { addModelVerb } from './model.ts';
import { addPairVerb } from './pair.ts';
import { addSplitVerb } from './split.ts';
import { addTaggingVerbs } from './tagging.ts';
import { addTeamVerbs } from './team.ts';
import { addTermbankVerbs } from './termbank.ts';
import { addTermEvalVerbs } from './termEval.ts';
import { ClosedOutputError, tell } from './terminal.ts';
import { addTranslateVerb } from './translate.ts';

const program = new Command('termloom')
  .description('Bilingual terminology work, on your own computer. With no command, it opens the app.')
  .version(version())
  .showHelpAfterError('Add --help to see how it is used.')
  .configureHelp({
    optionDescription(this: Help, option: Option): string {
      const description = Help.prototype.optionDescription.call(this, option);
      return option.mandatory && option.defaultValue === undefined ? `${description} (required)` : description;
    },
  })
  .enablePositionalOptions()
  .helpCommand(true)
  .exitOverride();

for (const addVerbs of [
  addAppVerbs,
  addCorpusVerbs,
  addSplitVerb,
  addPairVerb,
  addTeamVerbs,
  addBackupsVerb,
  addTermbankVerbs,
  addAnnotationVerbs,
  addAgreementVerbs,
  addTermEvalVerbs,
  addMetricVerbs,
  addMarkupVerb,
  addMiningVerbs,
  addHintsVerb,
  addTaggingVerbs,
  addMappingVerbs,
  addAdaptVerb,
  addExtractVerb,
  addTranslateVerb,
  addModelVerb,
])
  addVerbs(program);
// Lets the default action name a mistyped command. Set last, or the verbs would inherit it.
program.allowExcessArguments();

let verb = program;
program.hook('preAction', (_, chosen) => void (verb = chosen));

function adviceOn({ flagHint, detail }: UserError): string | undefined {
  if (detail === 'needs-pairing' && verb.name() !== 'import')
    return 'Run “termloom pair” on them, and give its output here.';
  if (detail !== 'table-guess' || verb.options.some(({ long }) => long === '--columns')) return flagHint;
  return `That is a flag of import, not of ${verb.name()}. Here, title the two columns with their languages, such as en and de.`;
}

/** 0 done, 1 bad input or failure, 2 wrong usage. */
function reportFailure(error: unknown): number {
  // Commander has already printed its own message.
  if (error instanceof CommanderError) return error.exitCode === 0 ? 0 : 2;
  // The reader has all that it wants, as in `termloom export … | head`.
  if (error instanceof ClosedOutputError) return 0;
  const advice = error instanceof UserError && adviceOn(error);
  tell(`error: ${messageOf(error)}${advice ? ` ${advice}` : ''}`);
  return error instanceof UserError && error.code === 'usage' ? 2 : 1;
}

// Not awaited: a chunk of the bundle that a verb loads may import from this one, and would wait for it for ever.
program.parseAsync().catch((error: unknown) => {
  process.exitCode = reportFailure(error);
  // Output that a stalled reader has not taken would keep the process alive.
  if (error instanceof UserError && error.code === 'cancelled') process.stderr.write('', () => process.exit());
});
