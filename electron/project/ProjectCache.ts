import { remembered } from '../../shared/remembering.ts';
import type { Project } from './Project.ts';

interface Version {
  /** Keeps values apart, such as one for each annotator. */
  key?: number;
  /** All that the value rests on. Left out, the value lasts as long as the project is open, and updates itself. */
  stamp?: string;
}

/** What one thread has worked out from an open project. It is forgotten when pairs are split or merged. */
export class ProjectCache<Value> {
  readonly #kept = new WeakMap<
    Project,
    Map<Version['key'], { stamp: Version['stamp']; layout: string; value: Value }>
  >();
  readonly #outlastsLayout: boolean;

  /** `outlastsLayout` is for a value that is dear to make, and does not depend on the pairs' numbers. */
  constructor({ outlastsLayout = false } = {}) {
    this.#outlastsLayout = outlastsLayout;
  }

  /** The kept value if its stamp is the same. Otherwise `make` gets the stale one, of which it may reuse parts. */
  get(project: Project, { key, stamp }: Version, make: (stale: Value | undefined) => Value): Value {
    const values = remembered(this.#kept, project, () => new Map());
    const layout = this.#outlastsLayout ? '' : project.layout.stamp();
    if (values.get(key)?.layout !== layout) values.delete(key);
    const old = values.get(key);
    if (old && old.stamp === stamp) return old.value;
    const value = make(old?.value);
    values.set(key, { stamp, layout, value });
    // Work that failed or was cancelled is tried again.
    if (value instanceof Promise) value.catch(() => values.delete(key));
    return value;
  }
}
