import type { CommandName } from '../../shared/commands/index.ts';
import type { Handlers, ReadContext } from '../features/context.ts';

/**
 * A worker with a read-only connection, one per project and lane. A lane runs one command at a time, on a snapshot,
 * and may keep what it has worked out. A command in `once` gets a worker that ends with it, and so frees its memory.
 */
export type Lane =
  | 'checkup'
  | 'evaluation'
  | 'finding'
  | 'gold'
  | 'learning'
  | 'memory'
  | 'metrics'
  | 'once'
  | 'reports';

export type Route =
  | { lane?: undefined; load: () => Promise<{ handlers: Handlers }> }
  | { lane: Lane; load: () => Promise<{ handlers: Handlers<ReadContext> }> };

/** The engine itself answers `job.cancel`, so that it need not wait its turn. */
export type RoutedCommand = Exclude<CommandName, 'job.cancel'>;

const project: Route = { load: () => import('../features/workspace/handlers.ts') };
const backups: Route = { load: () => import('../features/backups/handlers.ts') };
const annotation: Route = { load: () => import('../features/annotation/pairHandlers.ts') };
const browsing: Route = { load: () => import('../features/annotation/browseHandlers.ts') };
const termbank: Route = { load: () => import('../features/termbank/handlers.ts') };
const transfer: Route = { load: () => import('../features/corpus/handlers.ts') };
const agreement: Route = { lane: 'reports', load: () => import('../features/agreement/handlers.ts') };
const team: Route = { load: () => import('../features/corpus/team/handlers.ts') };
const judgementReport: Route = {
  lane: 'reports',
  load: () => import('../features/evaluation/judgement/reportHandlers.ts'),
};
const checkup: Route = { lane: 'checkup', load: () => import('../features/annotation/checkupHandlers.ts') };
const learning: Route = { load: () => import('../features/suggestions/handlers.ts') };
const extraText: Route = { load: () => import('../features/suggestions/extraTextHandlers.ts') };
const terminology: Route = { load: () => import('../features/mining/terminology/handlers.ts') };
const finding: Route = { load: () => import('../features/mining/finding/handlers.ts') };
const memory: Route = { lane: 'memory', load: () => import('../features/memory/handlers.ts') };
const gold: Route = { lane: 'gold', load: () => import('../features/gold/readHandlers.ts') };
const ruling: Route = { load: () => import('../features/gold/ruleHandlers.ts') };
const systems: Route = { load: () => import('../features/evaluation/systems/handlers.ts') };
const scoring: Route = { lane: 'evaluation', load: () => import('../features/evaluation/systems/readHandlers.ts') };
const general: Route = { lane: 'metrics', load: () => import('../features/evaluation/systems/slowHandlers.ts') };

/** Where each command's handler is, loaded when it is first needed. */
export const ROUTES: Record<RoutedCommand, Route> = {
  'app.start': project,
  'app.warmUp': project,
  'app.setPreferences': project,
  'project.create': project,
  'project.open': project,
  'project.info': project,
  'project.close': project,
  'project.join': project,
  'project.openSample': { load: () => import('../features/sample/handlers.ts') },

  'backups.list': backups,
  'backups.make': backups,
  'backups.restore': backups,
  'backups.failure': backups,

  'formats.list': transfer,
  'corpus.preview': transfer,
  'corpus.import': transfer,
  'project.createFromFiles': transfer,
  'corpus.export': transfer,
  'termbank.preview': { load: () => import('../features/termbank/fileHandlers.ts') },
  'termbank.import': { load: () => import('../features/termbank/fileHandlers.ts') },
  'termbank.export': { load: () => import('../features/termbank/fileHandlers.ts') },

  'team.list': team,
  'team.add': team,
  'team.copy': team,
  'guidelines.get': team,
  'guidelines.set': team,

  'pair.open': annotation,
  'pair.edit': annotation,
  'pair.prepare': annotation,
  'pair.correct': annotation,
  'history.state': annotation,
  'history.undo': annotation,
  'history.redo': annotation,
  'suggestions.list': annotation,
  'pair.list': browsing,
  'pair.concordance': browsing,
  'pair.categories': browsing,
  'termbank.occurrences': browsing,

  'assistance.get': learning,
  'assistance.set': learning,
  'learning.update': learning,
  'learning.align': { lane: 'once', load: () => import('../features/suggestions/alignHandlers.ts') },
  'learning.train': { lane: 'learning', load: () => import('../features/suggestions/trainingHandlers.ts') },
  'pair.partner': learning,
  'extraText.add': extraText,
  'extraText.list': extraText,
  'extraText.remove': extraText,
  'termbank.mine': terminology,
  'termbank.findPairs': { lane: 'learning', load: () => import('../features/mining/terminology/findHandlers.ts') },
  'termbank.minedCount': terminology,
  'termbank.removeMined': terminology,
  'extraction.files': { load: () => import('../features/mining/extraction/handlers.ts') },
  'hints.files': { load: () => import('../features/memory/hints/handlers.ts') },
  'alignment.files': { load: () => import('../features/mining/alignment/handlers.ts') },
  'translation.lines': { load: () => import('../features/mt/translate/handlers.ts') },
  'training.adapt': { load: () => import('../features/mt/training/handlers.ts') },
  'dictionary.files': { load: () => import('../features/mining/dictionary/handlers.ts') },
  'mapping.files': { load: () => import('../features/mining/mapping/handlers.ts') },
  'tagging.files': { load: () => import('../features/mining/tagging/handlers.ts') },
  'metrics.files': { load: () => import('../features/evaluation/metrics/handlers.ts') },

  'finding.start': finding,
  'finding.search': { lane: 'finding', load: () => import('../features/mining/finding/searchHandlers.ts') },
  'finding.review': finding,
  'finding.decide': finding,
  'finding.unskip': finding,

  'memory.open': memory,
  'memory.lookUp': memory,

  'checkup.count': checkup,
  'checkup.groups': checkup,
  'checkup.findings': checkup,
  'checkup.resolve': { load: () => import('../features/annotation/resolveHandlers.ts') },

  'judgement.open': { lane: 'gold', load: () => import('../features/evaluation/judgement/openHandlers.ts') },
  'judgement.set': { load: () => import('../features/evaluation/judgement/setHandlers.ts') },
  'judgement.report': judgementReport,
  'judgement.export': judgementReport,

  'agreement.report': agreement,
  'agreement.versions': agreement,
  'agreement.export': agreement,

  'terms.markUp': { load: () => import('../features/mt/terms/handlers.ts') },
  'terms.evaluate': { load: () => import('../features/evaluation/fileHandlers.ts') },

  'gold.open': gold,
  'gold.same': gold,
  'gold.rule': ruling,
  'gold.setRule': ruling,

  'evaluation.setup': systems,
  'evaluation.add': systems,
  'evaluation.rename': systems,
  'evaluation.remove': systems,
  'evaluation.configure': systems,
  'evaluation.setList': systems,
  'evaluation.dismiss': systems,
  'evaluation.report': scoring,
  'evaluation.terms': scoring,
  'evaluation.examples': scoring,
  'evaluation.variants': scoring,
  'evaluation.variantExamples': scoring,
  'evaluation.metrics': general,
  'evaluation.export': general,

  'termbank.list': termbank,
  'termbank.save': termbank,
  'termbank.setState': termbank,
  'progress.report': { lane: 'reports', load: () => import('../features/annotation/progressHandlers.ts') },
};

/** Runs a command whose input has been checked. A lane's handlers read from one snapshot. */
export async function runHandler(command: RoutedCommand, input: unknown, context: ReadContext): Promise<unknown> {
  const route = ROUTES[command];
  const { handlers } = await route.load();
  const handler = handlers[command] as (input: unknown, context: ReadContext) => unknown;
  return route.lane ? context.project.snapshot(() => handler(input, context)) : handler(input, context);
}
