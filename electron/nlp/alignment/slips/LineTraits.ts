/** Things that a sentence often shares with its translation. Each has a value under `VALUES`. */
export const TRAITS = ['ending', 'digits', 'signs', 'name'] as const;
export const VALUES = 256;

const ENDINGS = ['.。।۔։።។', '?？؟', '!！', ':：', ';；؛', ',，、،'];
const [OTHER_ENDING, EMPTY] = [ENDINGS.length, ENDINGS.length + 1];
const CLOSING = ' \t\u00A0"\'»«”“’)]」』）';

const [DIGIT, COMMA, BRACKET, QUOTE, CAPITAL, WIDE] = [1, 2, 3, 4, 5, 6];
let kinds: Uint8Array | undefined;

/** By UTF-16 unit, since a regular expression for each line would slow a long import. */
function kindsOfUnits(): Uint8Array {
  const table = new Uint8Array(0x10000);
  const signs = { [DIGIT]: '0123456789', [COMMA]: ',，،', [BRACKET]: '([（', [QUOTE]: '"«„“「' };
  for (const [kind, some] of Object.entries(signs)) for (const sign of some) table[sign.charCodeAt(0)] = Number(kind);
  return table.fill(CAPITAL, 65, 91).fill(WIDE, 0x4e00, 0xa000);
}

function endingOf(text: string): number {
  let last = text.length - 1;
  while (last >= 0 && CLOSING.includes(text[last]!)) last--;
  if (last < 0) return EMPTY;
  const ending = ENDINGS.findIndex((signs) => signs.includes(text[last]!));
  return ending < 0 ? OTHER_ENDING : ending;
}

/** What is kept of each line of a file, in a few bytes, to see later whether it is in step with another. */
export class LineTraits {
  count = 0;
  /** The logarithms of the lines' lengths. */
  sizes = new Float32Array(1024);
  /** For each line in turn, a value for each of `TRAITS`. */
  values = new Uint8Array(1024 * TRAITS.length);
  readonly #kinds = (kinds ??= kindsOfUnits());

  add(text: string): void {
    if (this.count === this.sizes.length) this.#grow();
    let [size, digits, commas, signs, name] = [text.length, 0, 0, 0, 0];
    for (let n = 0; n < text.length; n++) {
      const unit = text.charCodeAt(n);
      const kind = this.#kinds[unit];
      if (kind === 0) continue;
      // A sum, since a translation may give its numbers in another order.
      if (kind === DIGIT) digits += (unit - 46) ** 3;
      else if (kind === COMMA) commas++;
      else if (kind === BRACKET) signs |= 4;
      else if (kind === QUOTE) signs |= 8;
      // A Chinese character says about as much as three letters.
      else if (kind === WIDE) size += 2;
      else if (n > 1) name = 1 + ((unit * 31 + (text.charCodeAt(n + 1) || 0)) % (VALUES - 1));
    }
    const at = this.count * TRAITS.length;
    this.values[at] = endingOf(text);
    this.values[at + 1] = digits && 1 + (digits % 251);
    this.values[at + 2] = signs + Math.min(commas, 3);
    this.values[at + 3] = name;
    this.sizes[this.count++] = Math.log(size + 8);
  }

  isEmpty(line: number): boolean {
    return this.values[line * TRAITS.length] === EMPTY;
  }

  #grow(): void {
    const { sizes, values } = this;
    (this.sizes = new Float32Array(2 * sizes.length)).set(sizes);
    (this.values = new Uint8Array(2 * values.length)).set(values);
  }
}
