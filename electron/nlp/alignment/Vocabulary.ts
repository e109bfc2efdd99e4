/** Numbers the words of one side. Words whose stems begin alike share a number, which pools a small corpus's evidence. */
export class Vocabulary {
  /** The first stem seen of each number. */
  readonly stems: string[] = [];
  readonly #prefix: number;
  readonly #byPrefix = new Map<string, number>();
  /** Saves cutting each of millions of tokens. */
  readonly #byStem = new Map<string, number>();

  constructor(prefix: number, stems: readonly string[] = []) {
    this.#prefix = prefix;
    for (const stem of stems) this.add(stem);
  }

  /** -1 if the word is unknown. */
  find(stem: string): number {
    let number = this.#byStem.get(stem);
    if (number !== undefined) return number;
    number = this.#byPrefix.get(stem.slice(0, this.#prefix));
    if (number !== undefined) this.#byStem.set(stem, number);
    return number ?? -1;
  }

  add(stem: string): number {
    const known = this.find(stem);
    if (known >= 0) return known;
    this.#byPrefix.set(stem.slice(0, this.#prefix), this.stems.length);
    return this.stems.push(stem) - 1;
  }
}
