import type { SystemInfo } from '../../../../shared/commands/evaluation.ts';
import { UserError } from '../../../../shared/errors.ts';
import type { MatchSettings } from '../../../../shared/evaluation.ts';
import type { Project } from '../../../project/Project.ts';

/** Defaults to exact matching, as in Haque et al. (2019). */
export function matchingOf(project: Project): MatchSettings {
  return project.stored('matching') ?? { match: 'exact', spelling: false };
}

export function systemWithId(project: Project, id: number): SystemInfo {
  const system = project.outputs.systems().find((each) => each.id === id);
  if (!system) throw new UserError('conflict', 'That system has been removed.');
  return system;
}
