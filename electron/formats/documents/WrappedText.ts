import { addressGoesOn, LONGEST_ADDRESS, looksLikePath } from './addresses.ts';
import { gapBetween, widthOf } from './lineBreaks.ts';
import { LineJoiner } from './pdf/layout/LineJoiner.ts';
import { gapOf, Spacing, type Gap } from './Spacing.ts';

/** Scripts whose lines may be wrapped between any two syllables, although they have spaces. */
const BREAKS_ANYWHERE = /[\p{sc=Hangul}\p{sc=Thai}\p{sc=Lao}\p{sc=Khmer}\p{sc=Myanmar}]/u;
/** Korean particles and endings that are never words by themselves. */
const KOREAN_ENDING = /^(?:는|를|에|에서|에게|으로|니다|습니다|려면|므로|으며|하여야)$/;
/** A text cuts its words if this share of its breaks have such log odds of it. Checked on Debian's manuals. */
const CUTTING = { share: 0.3, odds: 6, fewest: 2 };
const EDGE_SIGNS = /^[^\p{L}\p{N}/]+|(?<![^\p{L}\p{N}])[^\p{L}\p{N}]+$/gu;

const bare = (word: string): string => word.replace(EDGE_SIGNS, '');
const unspaced = (text: string): { text: string; spaced: boolean } => ({ text, spaced: false });

/** Text that was wrapped at spaces has a ragged edge. */
function hasStraightEdge(lines: readonly string[]): boolean {
  const byWidth = Map.groupBy(lines, widthOf);
  const count = (width: number): number => byWidth.get(width)?.length ?? 0;
  return byWidth.keys().some((width) => count(width) + count(width - 1) > lines.length * 0.8);
}

/** Joins the lines of plain text, by what the rest of it shows of its words. Each kind of evidence is gathered when first needed. */
export class WrappedText {
  readonly #paragraphs: readonly (readonly string[])[];
  /** Undefined unless the text is wrapped in mid-word. */
  readonly #spacing: Spacing | undefined;
  #hyphens: LineJoiner | undefined;
  #tiedWords: Set<string> | undefined;

  constructor(paragraphs: readonly (readonly string[])[]) {
    this.#paragraphs = paragraphs;
    this.#spacing = this.#learnSpacing();
  }

  /** `lines` is one of the paragraphs. */
  join(lines: readonly string[]): string {
    // An address may run over several lines.
    let recent = '';
    const parts = lines.map((line, n) => {
      const next = lines[n + 1];
      if (next === undefined) return line;
      const part = this.#beforeNext(line, next, (recent + line).slice(-LONGEST_ADDRESS));
      recent = (recent + part).slice(-LONGEST_ADDRESS);
      return part;
    });
    return parts.join('');
  }

  #beforeNext(line: string, next: string, recent: string): string {
    if (addressGoesOn(recent, next)) return line;
    if (/[\p{L}\p{M}]-$/u.test(line.slice(-3))) {
      this.#hyphens ??= new LineJoiner(this.#paragraphs.map((lines) => lines.map(unspaced)));
      return this.#hyphens.join([line, next].map(unspaced)).slice(0, -next.length);
    }
    return this.#isCutAtSign(recent, next) || this.#isCutInWord(line, next) ? line : line + gapBetween(line, next);
  }

  /** As in "GNU/Linux", "/usr/share/doc" and "64-bit". */
  #isCutAtSign(recent: string, next: string): boolean {
    if (!/[\p{L}\p{N}][/_-]$|\/\/$/u.test(recent.slice(-3)) && !/^[/_][\p{L}\p{N}]/u.test(next)) return false;
    const [start, rest] = [recent.slice(recent.lastIndexOf(' ') + 1), next.split(' ', 1)[0]!];
    this.#tiedWords ??= new Set(
      this.#paragraphs
        .flat()
        .flatMap((line) => line.split(' ').flatMap((word) => (/[/_-]/.test(word) ? bare(word) : []))),
    );
    if (!/^[\p{L}\p{N}/_]/u.test(rest)) return false;
    if (this.#tiedWords.has(bare(start + rest))) return true;
    if (start.endsWith('-')) return /^\d/.test(rest);
    if (!start.endsWith('/') || start.includes('://')) return false;
    // A folder's name may end in a slash, but the first of two alternatives cannot.
    return /[/.]./.test(start) ? looksLikePath(rest) : /^\p{Lu}/u.test(rest) || /^(?:and|und|et|y|e|и)\/$/.test(start);
  }

  #isCutInWord(line: string, next: string): boolean {
    const gap = gapOf(line, next);
    if (!gap) return false;
    return KOREAN_ENDING.test(gap.after) || (this.#spacing?.oddsOfJoining(gap) ?? 0) > 0;
  }

  #learnSpacing(): Spacing | undefined {
    const breaks = this.#paragraphs.flatMap((lines) =>
      lines.slice(1).flatMap((next, n) => {
        const line = lines[n]!;
        const gap = gapOf(line, next);
        return gap && gapBetween(line, next) !== '' ? [{ line, gap }] : [];
      }),
    );
    const anywhere = breaks.filter(({ gap }) => BREAKS_ANYWHERE.test(gap.after));
    const judged = anywhere.length > 0 || !hasStraightEdge(breaks.map(({ line }) => line)) ? anywhere : breaks;
    if (judged.length < CUTTING.fewest) return undefined;
    const gaps = judged.map(({ gap }) => gap);
    const spacing = new Spacing(this.#paragraphs.flat(), gaps);
    const isCut = (gap: Gap): boolean => KOREAN_ENDING.test(gap.after) || spacing.oddsOfJoining(gap) > CUTTING.odds;
    const cut = gaps.filter(isCut).length;
    return cut >= Math.max(CUTTING.fewest, CUTTING.share * gaps.length) ? spacing : undefined;
  }
}
