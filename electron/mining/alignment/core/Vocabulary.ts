/** Numbers the words of one side. Words whose stems begin alike share a number, which pools a small corpus's evidence. */
export class Vocabulary {
  /** The first stem seen of each number. */
  readonly stems: string[] = [];
  readonly #prefix: number;
  readonly #numbers = new Map<string, number>();
  /** Saves cutting each of millions of tokens. */
  readonly #byWholeStem = new Map<string, number>();

  constructor(prefix: number, stems: readonly string[] = []) {
    this.#prefix = prefix;
    for (const stem of stems) this.add(stem);
  }

  /** -1 if the word is unknown. */
  find(stem: string): number {
    return this.#numbers.get(stem.slice(0, this.#prefix)) ?? -1;
  }

  add(stem: string): number {
    let number = this.#byWholeStem.get(stem);
    if (number !== undefined) return number;
    number = this.find(stem);
    if (number < 0) this.#numbers.set(stem.slice(0, this.#prefix), (number = this.stems.push(stem) - 1));
    this.#byWholeStem.set(stem, number);
    return number;
  }
}
