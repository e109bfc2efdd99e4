const LETTER = /[\p{L}\p{M}]/u;
/** In characters: how much of the text is learnt from, and how much of a word counts. */
const MOST_LEARNT = 500_000;
const LONGEST_WORD = 20;
/** How many cases the text's overall rate of spaces is worth beside a context's own. Checked on the Korean Debian FAQ. */
const PRIOR_WEIGHT = 0.5;

/** The ends of the word before a gap and the beginnings of the one after it, alone and together. */
function contextsOf(before: string, after: string): string[] {
  const [last, first] = [before.at(-1)!, after[0]!];
  const [end, start] = [before.slice(-2), after.slice(0, 2)];
  return [
    `1 ${last} ${first}`,
    `2 ${end} ${first}`,
    `3 ${last} ${start}`,
    `4 ${before}`,
    `5 ${after}`,
    `6 ${end}`,
    `7 ${start}`,
    `8 ${before} ${after}`,
  ];
}

/** The letters on both sides of a line break. */
export interface Gap {
  before: string;
  after: string;
}

export function gapOf(line: string, next: string): Gap | undefined {
  if (!LETTER.test(line.at(-1)!) || !LETTER.test(next[0]!)) return undefined;
  const before = /[\p{L}\p{M}]+$/u.exec(line.slice(-LONGEST_WORD))![0];
  return { before, after: /^[\p{L}\p{M}]+/u.exec(next.slice(0, LONGEST_WORD))![0] };
}

/** Where a text puts spaces between letters, as learnt from within its own lines, by naive Bayes. */
export class Spacing {
  readonly #counts = new Map<string, { joined: number; spaced: number }>();
  readonly #all = { joined: 1, spaced: 1 };

  /** Only what bears on `gaps` is kept. */
  constructor(lines: readonly string[], gaps: readonly Gap[]) {
    for (const { before, after } of gaps)
      for (const context of contextsOf(before, after)) this.#counts.set(context, { joined: 0, spaced: 0 });
    let learnt = 0;
    for (const line of lines) {
      if ((learnt += line.length) > MOST_LEARNT) break;
      this.#learn(line);
    }
  }

  /** The log odds that no space belongs in the gap; 0 unless it is among those that were given. */
  oddsOfJoining({ before, after }: Gap): number {
    const contexts = contextsOf(before, after);
    if (!contexts.every((context) => this.#counts.has(context))) return 0;
    const share = this.#all.joined / (this.#all.joined + this.#all.spaced);
    const usual = Math.log(share / (1 - share));
    return contexts.reduce((odds, context) => {
      const { joined, spaced } = this.#counts.get(context)!;
      return odds + Math.log((joined + PRIOR_WEIGHT * share) / (spaced + PRIOR_WEIGHT * (1 - share))) - usual;
    }, usual);
  }

  #learn(line: string): void {
    let previous = { word: '', end: -2 };
    for (const { 0: word, index } of line.matchAll(/[\p{L}\p{M}]+/gu)) {
      if (index === previous.end + 1 && line[previous.end] === ' ')
        this.#count(previous.word.slice(-LONGEST_WORD), word.slice(0, LONGEST_WORD), 'spaced');
      for (let at = 1; at < word.length; at++)
        this.#count(word.slice(Math.max(0, at - LONGEST_WORD), at), word.slice(at, at + LONGEST_WORD), 'joined');
      previous = { word, end: index + word.length };
    }
  }

  #count(before: string, after: string, outcome: 'joined' | 'spaced'): void {
    this.#all[outcome]++;
    for (const context of contextsOf(before, after)) {
      const counts = this.#counts.get(context);
      if (counts) counts[outcome]++;
    }
  }
}
