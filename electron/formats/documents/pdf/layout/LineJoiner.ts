import { addressGoesOn } from '../../addresses.ts';
import { SELDOM_SPACED, UNSPACED, type Line as PlacedLine } from '../page.ts';

type Line = Pick<PlacedLine, 'text' | 'spaced'>;

const WORDS = /[\p{L}\p{M}]+(?:[-‐‑][\p{L}\p{M}]+)*/gu;
const BROKEN = /(?<![\p{L}\p{M}-])([\p{L}\p{M}-]*[\p{L}\p{M}])[-‐]$/u;
const FIRST_WORD = /^[\p{L}\p{M}]+(?:-[\p{L}\p{M}]+)*/u;
/** After these, a hyphen stands for the rest of a word: "Ein- und Ausgang", "pre- and post-war". */
const CONJUNCTION = /^(?:and|or|und|oder|bzw|sowie|och|eller|og|ja|tai|või|és|vagy|и|или)$/;
/** These may as well be a word's last syllable, so the document has to have them after such a hyphen elsewhere. */
const DOUBTFUL_CONJUNCTION = /^(?:en|of|to|bis|et|ou|i|a|y|e|o)$/;
/** In letters: how much of a word after the break has to agree for two words to count as forms of one. */
const STEM = 3;

function count(counts: Map<string, number>, key: string): void {
  counts.set(key, (counts.get(key) ?? 0) + 1);
}

/** Joins broken lines and words, by what the rest of the document shows of its words. */
export class LineJoiner {
  /** Words that stand whole in a line, in lower case, and each two parts that a hyphen ties. */
  readonly #words = new Map<string, number>();
  readonly #beginnings = new Set<string>();
  /** The parts that a hyphen follows, and those that follow one, with that hyphen. */
  readonly #tiedParts = new Set<string>();
  readonly #afterOpenHyphen = new Set<string>();
  readonly #hyphenates: boolean;
  /** The share of broken lines that keep their last space. If many do, the others were broken inside a word. */
  readonly #keptSpaces: number;

  constructor(paragraphs: readonly (readonly Line[])[]) {
    for (const lines of paragraphs) {
      for (const [n, { text }] of lines.entries()) {
        const words = text.toLowerCase().replace(/[‐‑]/g, '-').match(WORDS) ?? [];
        const isCut = (line = ''): boolean => /\p{L}[-‐\u00AD]$/u.test(line);
        words
          .slice(isCut(lines[n - 1]?.text) ? 1 : 0, isCut(text) ? -1 : undefined)
          .forEach((word) => this.#learn(word));
        for (const [, word] of text.matchAll(/\p{L}- (\p{Ll}+)/gu)) this.#afterOpenHyphen.add(word!);
      }
    }
    const breaks = paragraphs.flatMap((lines) => lines.slice(1).map((next, n) => [lines[n]!, next] as const));
    this.#keptSpaces = breaks.filter(([line]) => line.spaced).length / breaks.length;
    const votes = breaks.map(([line, next]) => {
      const [start, rest] = [BROKEN.exec(line.text)?.[1], FIRST_WORD.exec(next.text)?.[0]];
      return start && rest ? this.#evidenceForOneWord(start, rest) : 0;
    });
    const [joined, tied] = [1, -1].map((vote) => votes.filter((one) => one === vote).length) as [number, number];
    const broken = breaks.filter(([line]) => BROKEN.test(line.text)).length;
    const hasSoftHyphens = breaks.some(([line]) => line.text.endsWith('\u00AD'));
    // Where words are hyphenated, many lines end so, and some of those words are found whole.
    this.#hyphenates = !hasSoftHyphens && (joined > tied / 2 || (tied === 0 && broken > breaks.length / 25));
  }

  join(lines: readonly Line[]): string {
    return lines.map((line, n) => (n + 1 < lines.length ? this.#endOf(line, lines[n + 1]!.text) : line.text)).join('');
  }

  #learn(word: string): void {
    const parts = word.split('-');
    for (const [n, part] of parts.entries()) {
      const isNew = !this.#words.has(part);
      count(this.#words, part);
      for (let end = STEM + 2; isNew && end <= Math.min(part.length, 30); end++)
        this.#beginnings.add(part.slice(0, end));
      if (n === 0) continue;
      count(this.#words, `${parts[n - 1]}-${part}`);
      this.#tiedParts.add(`${parts[n - 1]}-`).add(`-${part}`);
    }
  }

  /** 1 if the document has the two parts as one word, -1 if it has them with a hyphen, and 0 if it does not tell. */
  #evidenceForOneWord(start: string, rest: string): number {
    const [a, b] = [start.split('-').at(-1)!.toLowerCase(), rest.split('-')[0]!.toLowerCase()];
    return Math.sign((this.#words.get(a + b) ?? 0) - (this.#words.get(`${a}-${b}`) ?? 0));
  }

  #isOneWord(start: string, rest: string): boolean {
    const evidence = this.#evidenceForOneWord(start, rest);
    if (evidence !== 0) return evidence > 0;
    const [a, b] = [start.split('-').at(-1)!, rest.split('-')[0]!];
    if (!this.#hyphenates || a.length < 2 || b.length < 2) return false;
    if (/^\p{Lu}/u.test(b) !== /\p{Lu}$/u.test(a) || /^\p{Lu}\p{Ll}/u.test(b)) return false;
    const [first, second] = [a.toLowerCase(), b.toLowerCase()];
    if (this.#beginnings.has(first + second.slice(0, STEM))) return true;
    const shortest = (start + rest).includes('-') ? 2 : 3;
    const areWords = [first, second].every((part) => part.length >= shortest && this.#words.has(part));
    const isTied =
      this.#tiedParts.has(`${first}-`) || this.#tiedParts.has(`-${second}`) || (start + rest).includes('-');
    return !(areWords && isTied);
  }

  /** A line's text as it stands before the next: with a space, without one, or without its hyphen. */
  #endOf({ text, spaced }: Line, next: string): string {
    const [last, first] = [text.at(-1)!, next[0]!];
    if (last === '\u00AD') return text.slice(0, -1);
    if (!spaced && addressGoesOn(text, next)) return text;
    // Polish and Portuguese repeat a true hyphen on the next line.
    if (/\p{L}-$/u.test(text) && /^-\p{L}/u.test(next)) return text.slice(0, -1);
    const [start, rest] = [BROKEN.exec(text.slice(-80))?.[1], FIRST_WORD.exec(next)?.[0]];
    if (start && rest) {
      const isConjunction =
        CONJUNCTION.test(rest) || (DOUBTFUL_CONJUNCTION.test(rest) && this.#afterOpenHyphen.has(rest));
      if (isConjunction && next[rest.length] !== '-' && this.#evidenceForOneWord(start, rest) === 0) return `${text} `;
      return this.#isOneWord(start, rest) ? text.slice(0, -1) : text;
    }
    if (!spaced && (/\S[-‐‑–—/]$|[([„]$/u.test(text) || (this.#keptSpaces > 0.5 && last === '-'))) return text;
    const wide = [last, first].filter((sign) => UNSPACED.test(sign)).length;
    if (wide === 2) return text;
    // A word that is too long for its cell is cut with no hyphen.
    if (!spaced && this.#keptSpaces > 0.5 && /^\p{L}{8,}$/u.test(text) && /^\p{Ll}/u.test(next)) return text;
    if (wide === 1 || (SELDOM_SPACED.test(last) && SELDOM_SPACED.test(first))) return spaced ? `${text} ` : text;
    if (/^[\p{sc=Hangul}\d]\p{sc=Hangul}$/u.test(last + first) && !spaced) {
      // Korean has spaces, but its lines may break anywhere.
      const [a, b] = [/\p{L}*$/u.exec(text.slice(-30))![0], FIRST_WORD.exec(next)![0]];
      // The word after the break has been counted once, here.
      const isWhole = a === '' ? b.length < 4 : this.#words.has(a + b) || (b.length === 1 && this.#words.get(b) === 1);
      if (this.#keptSpaces > 0.1 || isWhole) return text;
    }
    return `${text} `;
  }
}
