import { bySide, SIDES, type Sided } from '../../../shared/model.ts';
import { anchorsOf, endsSentence, type Anchor } from './anchors.ts';
import type { Dictionary } from './dictionary.ts';
import type { Run, StemPair } from './model.ts';

/** A stretch of a long pair's source, and the stretch of its target that translates it. One of them may be empty. */
export type Piece = Sided<Run>;

// These lengths are judgements, checked on XL-WA's development sets joined into documents.
/** In tokens. A pair up to this long is always taken whole. */
export const LONGEST_UNCUT = 100;
/** In tokens. It must not exceed what the lattice holds. */
const LONGEST_SENTENCE = 180;
/** In tokens. A longer stretch with no shared sentence end is cut inside a sentence. */
const LONGEST_PIECE = 80;
/** An abbreviation's full stop should not make a piece of its own. */
const SHORTEST_PIECE = 4;
const MARGIN = 15;

/** Only what reads as one sentence, with a stop or two, is left whole past `LONGEST_UNCUT`. */
export function needsCutting(pair: StemPair): boolean {
  const longer = Math.max(pair.source.length, pair.target.length);
  if (longer <= LONGEST_UNCUT) return false;
  return longer > LONGEST_SENTENCE || !SIDES.some((side) => [1, 2].includes(pair[side].filter(endsSentence).length));
}

const distance = (from: Sided<number>, to: Sided<number>): number =>
  Math.max(to.source - from.source, to.target - from.target);

/** Words are least likely to be reordered across an anchor whose neighbours are close on both sides. */
function looseness(chain: readonly Anchor[], n: number): number {
  return distance(chain[Math.max(0, n - 2)]!, chain[Math.min(chain.length - 1, n + 3)]!);
}

/** The next anchor to cut after: a sentence end, else the firmest one in the later half of the longest piece. */
function nextCut(chain: readonly Anchor[], from: number): number {
  let best = from + 1;
  for (let n = from + 1; n < chain.length; n++) {
    const length = distance(chain[from]!, chain[n]!);
    if (length > LONGEST_PIECE) break;
    if (n === chain.length - 1 || (chain[n]!.isEnd && length >= SHORTEST_PIECE)) return n;
    const isTooNear = distance(chain[from]!, chain[best]!) < LONGEST_PIECE / 2;
    if (isTooNear || looseness(chain, n) < looseness(chain, best)) best = n;
  }
  return best;
}

/** Cuts a pair into parallel pieces of about a sentence. They are in order, and hold each token once. */
export function cutIntoPieces(pair: StemPair, dictionary: Dictionary): Piece[] {
  const chain = anchorsOf(pair, dictionary);
  const after = (n: number): Sided<number> => bySide((side) => Math.min(chain[n]![side] + 1, pair[side].length));
  const pieces: Piece[] = [];
  for (let from = 0; from < chain.length - 1;) {
    const to = nextCut(chain, from);
    const [first, end] = [after(from), after(to)];
    // Where there is no anchor to cut at, the parts are equal.
    const parts = Math.ceil(distance(first, end) / LONGEST_PIECE);
    for (let part = 0; part < parts; part++) {
      pieces.push(
        bySide((side) => {
          const at = (n: number): number => first[side] + Math.floor((n * (end[side] - first[side])) / parts);
          return { first: at(part), end: at(part + 1) };
        }),
      );
    }
    from = to;
  }
  return pieces;
}

/** Words may be reordered across a cut inside a sentence, so there a piece is read with some tokens beyond it. */
export function withMargins(pair: StemPair, piece: Piece): Piece {
  const marginAt = (edge: keyof Run): number =>
    SIDES.every((side) => endsSentence(pair[side][piece[side][edge] - 1] ?? '.')) ? 0 : MARGIN;
  return bySide((side) => ({
    first: Math.max(0, piece[side].first - marginAt('first')),
    end: Math.min(pair[side].length, piece[side].end + marginAt('end')),
  }));
}

export function stemsIn(pair: StemPair, piece: Piece): StemPair {
  return bySide((side) => pair[side].slice(piece[side].first, piece[side].end));
}
