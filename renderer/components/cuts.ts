import type { Sentence } from '../../shared/documents.ts';
import { bySide, SIDES, type Sided } from '../../shared/model.ts';
import { sizeOf } from '../../shared/text/joinSentences.ts';
import { UNSPACED } from '../../shared/text/tokens.ts';

/** Text before which a side may be cut. `after` is what it follows, and `start` the size of all before it. */
export interface Piece {
  text: string;
  start: number;
  after: 'sentence' | 'stop' | 'comma' | 'word';
}

const OPENING = String.raw`[\p{Ps}“‘¿¡]`;
const STOP = String.raw`[\p{Sentence_Terminal};:；：…]`;
const BETWEEN_PIECES = new RegExp(
  String.raw`(?<=\s)(?=[\p{L}\p{N}\p{S}\p{Pd}"'«•${OPENING}])|(?<=[${STOP}，、][\p{Pe}”’»]*)(?=[\p{L}${OPENING}])|(?<=[^\s${OPENING}])(?=[${UNSPACED}&&\p{L}]|[（「『《])`,
  'v',
);
const ENDS_WITH_STOP = new RegExp(String.raw`${STOP}[\p{P}\s]*$`, 'v');
const ENDS_WITH_COMMA = /[,，、،—–][\p{P}\s]*$/u;

// These are judgements: a sentence's end is the likeliest cut, and a half with one side is as odd as a cut at a comma.
const CUT_COSTS = { sentence: 0, stop: 0.5, comma: 1.5, word: Infinity };
const ONE_SIDED_COST = 1.5;
const LENGTH_WEIGHT = 3;
/** Added to both lengths, since those of short texts say little. */
const LENGTH_SLACK = 10;
/** A whole document in one pair could be cut in millions of ways, and is best cut from its start. */
const MOST_OFFERED = 300;

/** A side's pieces, and an empty one for its end. */
export function piecesOf(sentences: readonly Sentence[]): Piece[] {
  const pieces: Piece[] = [];
  let start = 0;
  for (const sentence of sentences) {
    let after: Piece['after'] = 'sentence';
    for (const text of sentence.text.split(BETWEEN_PIECES)) {
      pieces.push({ text, start, after });
      start += sizeOf(text);
      after = ENDS_WITH_STOP.test(text) ? 'stop' : ENDS_WITH_COMMA.test(text) ? 'comma' : 'word';
    }
  }
  return [...pieces, { text: '', start, after: 'sentence' }];
}

/** How much longer the target is than the source in these pairs. */
export function ratioOf(pairs: readonly Sided<Sentence[]>[]): number {
  const sizes = bySide((side) => pairs.flatMap((row) => row[side]).reduce((sum, { text }) => sum + sizeOf(text), 1));
  return sizes.target / sizes.source;
}

/** The piece of each side with which the second row most likely begins. Undefined if no sign offers a cut. */
export function likeliestCut(
  pieces: Sided<Piece[]>,
  ratio: number,
  { mayBeOneSided = true } = {},
): Sided<number> | undefined {
  function costOfHalf({ source, target }: Sided<number>): number {
    if (source === 0 || target === 0) return mayBeOneSided && source + target > 0 ? ONE_SIDED_COST : Infinity;
    return LENGTH_WEIGHT * Math.abs(Math.log((target + LENGTH_SLACK) / (ratio * source + LENGTH_SLACK)));
  }
  const offered = bySide((side) =>
    [...pieces[side].keys()].filter((n) => pieces[side][n]!.after !== 'word').slice(0, MOST_OFFERED),
  );
  let best: { cut?: Sided<number>; cost: number } = { cost: Infinity };
  for (const source of offered.source) {
    for (const target of offered.target) {
      const at = { source: pieces.source[source]!, target: pieces.target[target]! };
      const cost =
        costOfHalf(bySide((side) => at[side].start)) +
        costOfHalf(bySide((side) => pieces[side].at(-1)!.start - at[side].start)) +
        SIDES.reduce((sum, side) => sum + CUT_COSTS[at[side].after], 0);
      if (cost < best.cost) best = { cut: { source, target }, cost };
    }
  }
  return best.cut;
}
