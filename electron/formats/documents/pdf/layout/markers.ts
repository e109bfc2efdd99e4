import { RAISED, type Line } from '../page.ts';

export const raisedText = (text: string): string => RAISED.open + text + RAISED.close;

/** Where some digits are superscripts and others are not, the font had raised forms for only some. */
const SUPERSCRIPT_NUMBER = /\d*[⁰¹²³⁴-⁹][\d⁰¹²³⁴-⁹]*(?![^\uFFF9]*\uFFFB)/g;

const NUMBERED_WORD = /(?<![\p{L}.])\p{L}[\p{L}.]*\d+/gu;

/** What stands before and after a marker that is not raised, from the surest place to the least sure. */
const PLACES = [
  { before: String.raw`\p{L}{2}[.,;:)”»。]{1,2}`, touches: true },
  {
    before: String.raw`(?:(?<!(?<!\p{L})(?:\p{Lu}\p{Ll}{0,3}|\p{L})|\d)[.:!?]|[。：])[)”»]? ?`,
    after: String.raw`(?=$| \p{Lu}| ?\p{Lo})`,
  },
  { before: String.raw`\p{Ll}{3}`, touches: true },
  { before: String.raw`^|[^\d.,/:_=+~-]|\D[.,:]` },
];

/** Marks superscript digits as raised. Plain digits beside them count too if the whole is a label: "1⁵", but not "10⁵". */
export function withSuperscriptsRaised(text: string, labels: Set<string>): string {
  return text.replace(SUPERSCRIPT_NUMBER, (number) =>
    labels.has(number.normalize('NFKC'))
      ? raisedText(number.normalize('NFKC'))
      : number.replace(/\D+/g, (digits) => raisedText(digits.normalize('NFKC'))),
  );
}

/** The words that end in a number and that a document has more than once, such as "python3". They hold no marker. */
export function namesIn(lines: Line[]): Set<string> {
  const words = lines.flatMap(({ text }) => text.match(NUMBERED_WORD) ?? []);
  return new Set([...Map.groupBy(words, (word) => word)].flatMap(([word, uses]) => (uses.length > 1 ? [word] : [])));
}

interface Spot {
  line: Line;
  at: number;
  /** Its place in reading order. */
  order: number;
}

function spotsOf(pattern: string, lines: Line[]): Spot[] {
  const sought = new RegExp(pattern, 'gu');
  return lines.flatMap((line, n) =>
    [...line.text.matchAll(sought)].map(({ index }) => ({ line, at: index, order: n + index / line.text.length })),
  );
}

/**
 * Finds the markers that are stored as plain digits, and marks them as raised. One that touches a word is taken for any
 * label. One that stands free is taken only for a sure note. Where two numbers fit equally, both stay.
 */
export function raiseMarkers(labels: string[], sure: Set<string>, lines: Line[], names: Set<string>): void {
  const found = new Map(
    labels.map((label) => [label, spotsOf(String.raw`\uFFF9(?:\d+,)*${label}[,\uFFFB]`, lines)[0]?.order]),
  );
  const isInName = ({ line, at }: Spot): boolean =>
    [...line.text.matchAll(NUMBERED_WORD)].some(
      ({ index, 0: word }) => index < at && at < index + word.length && names.has(word),
    );
  for (const { before, after = '', touches } of PLACES) {
    for (const [n, label] of labels.entries()) {
      if (found.get(label) !== undefined || (!touches && !sure.has(label))) continue;
      // Markers come in the order of their notes.
      const from = Math.max(...labels.slice(0, n).map((one) => found.get(one) ?? -1));
      const to = Math.min(...labels.slice(n + 1).map((one) => found.get(one) ?? Infinity));
      const alone = String.raw`(?![\p{Lu}\p{Ll}\p{N}%/]|[.,:-]\d|[^\uFFF9]*\uFFFB)`;
      const spots = spotsOf(`(?<=${before})${label}${alone}${after}`, lines).filter(
        ({ order, line, at }) =>
          !isInName({ order, line, at }) &&
          (touches || (order > from && order < to)) &&
          // Such as "dpkg(1)".
          !(line.text[at - 1] === '(' && line.text[at + label.length] === ')'),
      );
      if (spots.length !== 1) continue;
      const { line, at, order } = spots[0]!;
      found.set(label, order);
      line.text = line.text.slice(0, at) + raisedText(label) + line.text.slice(at + label.length);
    }
  }
}
