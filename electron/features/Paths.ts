import { realpathSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { UserError } from '../../shared/errors.ts';
import type { EngineOptions } from './options.ts';

/** Absolute and without links, even if its last parts do not exist yet. */
function real(path: string): string {
  const absolute = resolve(path);
  try {
    return realpathSync(absolute);
  } catch {
    const folder = dirname(absolute);
    return folder === absolute ? absolute : join(real(folder), basename(absolute));
  }
}

export function liesIn(folder: string, path: string): boolean {
  // After a link, the system takes `..` to a place other than the one that `resolve` gives.
  if (path.split(sep === '/' ? sep : /[\\/]/).includes('..')) return false;
  const route = relative(real(folder), real(path));
  return route !== '' && route.split(sep)[0] !== '..' && !isAbsolute(route);
}

/** Decides which paths a caller may name. Only the loopback host confines them. */
export class Paths {
  readonly #options: EngineOptions;

  constructor(options: EngineOptions) {
    this.#options = options;
  }

  allowsProject(path: string): boolean {
    const { exchangeFolder, workspace, initialProject } = this.#options;
    if (exchangeFolder === undefined || liesIn(workspace, path)) return true;
    return initialProject !== undefined && real(initialProject) === real(path);
  }

  /** Checks a project's path and makes it canonical, so that the engine never opens one file under two names. */
  project(path: string): string {
    if (!this.allowsProject(path)) {
      throw new UserError('forbidden', `${path} is outside the workspace folder, ${this.#options.workspace}.`);
    }
    return real(path);
  }

  /** A file to read or to write. Gives the path as it came, so that messages name it as the user did. */
  file(path: string): string {
    const { exchangeFolder } = this.#options;
    if (exchangeFolder !== undefined && !liesIn(exchangeFolder, path)) {
      throw new UserError('forbidden', `${path} was not uploaded to this Termloom, nor offered by it.`);
    }
    return path;
  }
}
