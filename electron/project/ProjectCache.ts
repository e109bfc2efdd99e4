import { remembered } from '../../shared/remembering.ts';
import type { Project } from './Project.ts';

interface Version {
  /** Keeps values apart, such as one for each annotator. */
  key?: number;
  /** All that the value rests on. Left out, the value lasts as long as the project is open, and updates itself. */
  stamp?: string;
}

/** What one thread has worked out from an open project. */
export class ProjectCache<Value> {
  readonly #kept = new WeakMap<Project, Map<Version['key'], { stamp: Version['stamp']; value: Value }>>();

  /** The kept value if its stamp is the same. Otherwise `make` gets the stale one, of which it may reuse parts. */
  get(project: Project, { key, stamp }: Version, make: (stale: Value | undefined) => Value): Value {
    const values = remembered(this.#kept, project, () => new Map());
    const old = values.get(key);
    if (old && old.stamp === stamp) return old.value;
    const value = make(old?.value);
    values.set(key, { stamp, value });
    // Work that failed or was cancelled is tried again.
    if (value instanceof Promise) value.catch(() => values.delete(key));
    return value;
  }
}
