import { isDoubtful, isPair, type Sentence } from '../../../../../shared/documents.ts';
import { bySide, SIDES, type Sided } from '../../../../../shared/model.ts';
import { rowOf } from '../../../../nlp/alignment/sentences/leftOut.ts';
import type { Link } from '../../../../nlp/alignment/sentences/pairSentences.ts';
import type { Draft } from './corrections.ts';

export type Pairer = (sentences: Sided<Sentence[]>, settled: Sided<number[]>[]) => Promise<Link[]>;

/** Old rows from `start`, and the links that now cover the same sentences. No shorter run of them does so. */
interface Stretch {
  start: number;
  old: Draft[];
  links: Link[];
}

/**
 * The score at which links that nothing forces replace doubtful rows. In simulated reviews of MAC and Text+Berg, a
 * lower one cleared the doubt from more wrong rows, and saved no key.
 */
const BEYOND_DOUBT = 0.95;
/** The most for a sure pair that has taken in left-over sentences. In the same reviews, they often belonged nowhere. */
const GROWN = 0.5;

const isAnchor = (row: Draft): boolean => Boolean(row.checked ?? row.locked);
const keyOf = ({ source, target }: Sided<number[]>): string => `${source.join()}:${target.join()}`;

function numbered(rows: readonly Draft[]): Sided<number[]>[] {
  const next = bySide(() => 0);
  return rows.map((row) => bySide((side) => row[side].map(() => next[side]++)));
}

function stretchesOf(rows: readonly Draft[], links: readonly Link[]): Stretch[] {
  const stretches: Stretch[] = [];
  /** How many more sentences the old rows have covered than the links. */
  const lead = bySide(() => 0);
  for (let [i, j] = [0, 0]; i < rows.length || j < links.length;) {
    const stretch: Stretch = { start: i, old: [], links: [] };
    do {
      const isOld = i < rows.length && (j === links.length || lead.source + lead.target <= 0);
      const taken = isOld ? rows[i]! : links[j]!;
      if (isOld) stretch.old.push(rows[i++]!);
      else stretch.links.push(links[j++]!);
      for (const side of SIDES) lead[side] += taken[side].length * (isOld ? 1 : -1);
    } while (lead.source !== 0 || lead.target !== 0);
    stretches.push(stretch);
  }
  return stretches;
}

/** The rows that are doubtful, loose or checked, and reach the corrected ones without a sure row between. */
function placeAround(rows: readonly Draft[], [start, end]: [number, number]): [number, number] {
  const belongs = (row: Draft | undefined): boolean => row !== undefined && (isDoubtful(row) || row.checked === true);
  while (belongs(rows[start - 1])) start--;
  while (belongs(rows[end])) end++;
  return [start, end];
}

/**
 * Pairs the rows again around the `corrected` ones. The pairer sees less text than the import did, so its word is
 * taken only where loose sentences force a change, and where it settles doubtful rows in the corrected place.
 * Rows that stay are the same objects.
 */
export async function pairAgain(rows: readonly Draft[], corrected: [number, number], pair: Pairer): Promise<Draft[]> {
  const [start, end] = placeAround(rows, corrected);
  if (rows.slice(start, end).every(isAnchor)) return [...rows];
  const sentences = bySide((side) => rows.flatMap((row) => row[side]));
  const numbers = numbered(rows);
  const known = new Map(rows.map((row, n) => [keyOf(numbers[n]!), row]));
  const links = await pair(
    sentences,
    numbers.filter((_, n) => isAnchor(rows[n]!)),
  );

  const surePairs = new Map(
    numbers.flatMap((it, n) => (isPair(rows[n]!) && !isDoubtful(rows[n]!) ? [[it.source[0]!, it]] : [])),
  );
  const holds = (link: Link, inner: Sided<number[]> | undefined): boolean =>
    inner !== undefined && SIDES.every((side) => inner[side].every((n) => link[side].includes(n)));

  function rowFor(link: Link): Draft {
    const old = known.get(keyOf(link));
    if (old && !old.loose && (isAnchor(old) || !isDoubtful(old))) return old;
    const sides = bySide((side) => link[side].map((n) => sentences[side][n]!));
    const most = link.source.some((n) => holds(link, surePairs.get(n))) ? GROWN : 1;
    return rowOf(sides, Math.min(most, Math.round(link.score * 1000) / 1000));
  }

  return stretchesOf(rows, links).flatMap(({ start: at, old, links: found }) => {
    const isInPlace = at >= start && at + old.length <= end;
    const isBetter = isInPlace && found.every(({ score }) => score >= BEYOND_DOUBT);
    return isBetter || old.some((row) => row.loose) ? found.map(rowFor) : old;
  });
}
