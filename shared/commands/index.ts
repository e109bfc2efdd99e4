import type { z } from 'zod';
import { adaptationCommands } from './adaptation.ts';
import { agreementCommands } from './agreement.ts';
import { annotationCommands } from './annotation.ts';
import { backupCommands } from './backups.ts';
import { checkupCommands } from './checkup.ts';
import { documentCommands } from './documents.ts';
import { elsewhereCommands } from './elsewhere.ts';
import { evaluationCommands } from './evaluation.ts';
import { findingCommands } from './finding.ts';
import { goldCommands } from './gold.ts';
import { hintCommands } from './hints.ts';
import { judgementCommands } from './judgement.ts';
import { mappingCommands } from './mapping.ts';
import { markupCommands } from './markup.ts';
import { memoryCommands } from './memory.ts';
import { metricCommands } from './metrics.ts';
import { miningCommands } from './mining.ts';
import { modelCommands } from './model.ts';
import { projectCommands } from './project.ts';
import { reshapeCommands } from './reshape.ts';
import { reviewCommands } from './review.ts';
import { splittingCommands } from './splitting.ts';
import { suggestionCommands } from './suggestions.ts';
import { taggingCommands } from './tagging.ts';
import { teamCommands } from './team.ts';
import { termbankCommands } from './termbank.ts';
import { termEvalCommands } from './termEval.ts';
import { transferCommands } from './transfer.ts';
import { translationCommands } from './translation.ts';

/** Every operation of the product. Internal: it may change in any release. */
export const commands = {
  ...projectCommands,
  ...backupCommands,
  ...modelCommands,
  ...annotationCommands,
  ...suggestionCommands,
  ...miningCommands,
  ...adaptationCommands,
  ...findingCommands,
  ...mappingCommands,
  ...memoryCommands,
  ...markupCommands,
  ...metricCommands,
  ...checkupCommands,
  ...documentCommands,
  ...elsewhereCommands,
  ...agreementCommands,
  ...goldCommands,
  ...hintCommands,
  ...evaluationCommands,
  ...termbankCommands,
  ...termEvalCommands,
  ...judgementCommands,
  ...transferCommands,
  ...translationCommands,
  ...splittingCommands,
  ...taggingCommands,
  ...reshapeCommands,
  ...reviewCommands,
  ...teamCommands,
};

export type CommandName = keyof typeof commands;
/** As a caller writes it. */
export type Input<Name extends CommandName> = z.input<(typeof commands)[Name]['input']>;
/** As a handler gets it, defaults filled in. */
export type Parsed<Name extends CommandName> = z.output<(typeof commands)[Name]['input']>;
export type Output<Name extends CommandName> = Required<(typeof commands)[Name]>['output'];

type Declared = typeof commands;
export type HandlerModule = Extract<Declared[CommandName], { module: string }>['module'];
/** The commands whose declarations fit, such as `{ module: 'termbank' }`. */
export type CommandWith<Fields> = { [Name in CommandName]: Declared[Name] extends Fields ? Name : never }[CommandName];
