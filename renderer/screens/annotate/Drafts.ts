import { makeAutoObservable, runInAction } from 'mobx';

/** Text that is typed but not yet on disk, by field. It outlives its field, so a failed save loses nothing. */
export class Drafts {
  readonly typed = new Map<string, string>();
  readonly saving = new Map<string, string>();
  /** The field that should take the focus as soon as it shows. */
  wanted: string | null = null;
  /** What each field held when the typing began. */
  readonly #typedOver = new Map<string, string>();
  readonly #savers = new Set<() => void>();

  constructor() {
    makeAutoObservable(this, {}, { autoBind: true });
  }

  type(field: string, text: string, over = ''): void {
    if (!this.typed.has(field)) this.#typedOver.set(field, over.trim());
    this.typed.set(field, text);
  }

  /** If another window saved this field during the typing, puts that text before the draft, so that it is not lost. */
  mergeSaved(field: string, saved: string): void {
    const text = this.typed.get(field);
    if (text === undefined || this.saving.has(field) || saved === this.#typedOver.get(field)) return;
    this.#typedOver.set(field, saved);
    if (saved && saved !== text.trim()) this.typed.set(field, text.trim() ? `${saved} / ${text}` : saved);
  }

  want(field: string | null): void {
    this.wanted = field;
  }

  async save(field: string, write: (text: string) => Promise<boolean>): Promise<void> {
    const text = this.typed.get(field);
    if (text === undefined) return;
    this.typed.delete(field);
    this.saving.set(field, text);
    const saved = await write(text);
    runInAction(() => {
      this.saving.delete(field);
      if (!saved && !this.typed.has(field)) this.typed.set(field, text);
    });
  }

  /** Gives the function that takes the saver off again. */
  register(saver: () => void): () => void {
    this.#savers.add(saver);
    return () => void this.#savers.delete(saver);
  }

  /** Queues the saves of all fields in view, ahead of whatever leaves the pair. */
  flush(): void {
    for (const saver of this.#savers) saver();
  }
}
