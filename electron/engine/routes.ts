import { commands, type CommandName, type HandlerModule } from '../../shared/commands/index.ts';
import type { Handlers, ReadContext } from '../features/context.ts';
import { CommandFiles, type Redirections } from '../formats/io/CommandFiles.ts';
import { namedFiles } from './namedFiles.ts';

/** The engine itself answers `job.cancel`, so that it need not wait its turn. */
export type RoutedCommand = Exclude<CommandName, 'job.cancel'>;

/** Each module of handlers is loaded when it is first needed. */
const MODULES: { [Name in HandlerModule]: () => Promise<{ handlers: Handlers<Name> }> } = {
  agreement: () => import('../features/agreement/handlers.ts'),
  'annotation/browse': () => import('../features/annotation/browseHandlers.ts'),
  'annotation/checkup': () => import('../features/annotation/checkupHandlers.ts'),
  'annotation/elsewhere': () => import('../features/annotation/elsewhereHandlers.ts'),
  'annotation/pair': () => import('../features/annotation/pairHandlers.ts'),
  'annotation/progress': () => import('../features/annotation/progressHandlers.ts'),
  'annotation/resolve': () => import('../features/annotation/resolveHandlers.ts'),
  backups: () => import('../features/backups/handlers.ts'),
  corpus: () => import('../features/corpus/handlers.ts'),
  'corpus/documents': () => import('../features/corpus/documents/handlers.ts'),
  'corpus/split': () => import('../features/corpus/splitHandlers.ts'),
  'corpus/reshape': () => import('../features/corpus/reshape/handlers.ts'),
  'corpus/review': () => import('../features/corpus/review/handlers.ts'),
  'corpus/review/read': () => import('../features/corpus/review/readHandlers.ts'),
  'corpus/team': () => import('../features/corpus/team/handlers.ts'),
  'evaluation/file': () => import('../features/evaluation/fileHandlers.ts'),
  'evaluation/judgement/open': () => import('../features/evaluation/judgement/openHandlers.ts'),
  'evaluation/judgement/report': () => import('../features/evaluation/judgement/reportHandlers.ts'),
  'evaluation/judgement/set': () => import('../features/evaluation/judgement/setHandlers.ts'),
  'evaluation/metrics': () => import('../features/evaluation/metrics/handlers.ts'),
  'evaluation/systems': () => import('../features/evaluation/systems/handlers.ts'),
  'evaluation/systems/read': () => import('../features/evaluation/systems/readHandlers.ts'),
  'evaluation/systems/slow': () => import('../features/evaluation/systems/slowHandlers.ts'),
  'gold/read': () => import('../features/gold/readHandlers.ts'),
  'gold/rule': () => import('../features/gold/ruleHandlers.ts'),
  memory: () => import('../features/memory/handlers.ts'),
  'memory/hints': () => import('../features/memory/hints/handlers.ts'),
  'mining/alignment': () => import('../features/mining/alignment/handlers.ts'),
  'mining/dictionary': () => import('../features/mining/dictionary/handlers.ts'),
  'mining/extraction': () => import('../features/mining/extraction/handlers.ts'),
  'mining/finding': () => import('../features/mining/finding/handlers.ts'),
  'mining/finding/learn': () => import('../features/mining/finding/learnHandlers.ts'),
  'mining/finding/search': () => import('../features/mining/finding/searchHandlers.ts'),
  'mining/mapping': () => import('../features/mining/mapping/handlers.ts'),
  'mining/tagging': () => import('../features/mining/tagging/handlers.ts'),
  'mining/glossary': () => import('../features/mining/glossary/handlers.ts'),
  'mining/glossary/find': () => import('../features/mining/glossary/findHandlers.ts'),
  model: () => import('../features/model/handlers.ts'),
  'mt/terms': () => import('../features/mt/terms/handlers.ts'),
  'mt/training': () => import('../features/mt/training/handlers.ts'),
  'mt/translate': () => import('../features/mt/translate/handlers.ts'),
  sample: () => import('../features/sample/handlers.ts'),
  suggestions: () => import('../features/suggestions/handlers.ts'),
  'suggestions/align': () => import('../features/suggestions/alignHandlers.ts'),
  'suggestions/encoding': () => import('../features/suggestions/encodingHandlers.ts'),
  'suggestions/extraText': () => import('../features/suggestions/extraTextHandlers.ts'),
  'suggestions/pointing': () => import('../features/suggestions/pointingHandlers.ts'),
  'suggestions/training': () => import('../features/suggestions/trainingHandlers.ts'),
  termbank: () => import('../features/termbank/handlers.ts'),
  'termbank/file': () => import('../features/termbank/fileHandlers.ts'),
  workspace: () => import('../features/workspace/handlers.ts'),
};

/** Runs a command whose input has been checked. One that reads a project in a background thread sees one snapshot. */
export async function runHandler(
  command: RoutedCommand,
  input: unknown,
  context: ReadContext,
  setting: { project: string | undefined; redirections?: Redirections | undefined },
): Promise<unknown> {
  const { module, thread, input: schema } = commands[command];
  const { handlers } = await MODULES[module]();
  const handler = (handlers as Record<RoutedCommand, (input: unknown, context: ReadContext) => unknown>)[command];
  return CommandFiles.during({ ...setting, named: () => namedFiles(input, schema) }, () =>
    thread && thread !== 'apart' ? context.project.snapshot(() => handler(input, context)) : handler(input, context),
  );
}
