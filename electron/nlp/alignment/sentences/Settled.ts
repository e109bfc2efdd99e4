import type { Sentence } from '../../../../shared/documents.ts';
import { bySide, SIDES, type Side, type Sided } from '../../../../shared/model.ts';
import type { Point } from './Band.ts';
import { numbersIn, type Link, type Step } from './path.ts';

type Given = Sided<readonly number[]>;

const hasBothSides = ({ source, target }: Given): boolean => source.length > 0 && target.length > 0;

/**
 * The documents as they are paired: each side of a settled link has become one sentence, and sentences that are settled
 * to have no counterpart are gone.
 */
export class Settled {
  readonly sentences: Sided<Sentence[]> = { source: [], target: [] };
  /** Where the settled links with two sides start, in order. */
  readonly pins: Point[];
  /** The sentences after which no link may go on. */
  readonly barriers: Sided<number[]> = { source: [], target: [] };
  readonly #links: readonly Given[];
  /** For each of `sentences`, its first number in the document. The count of the document's follows. */
  readonly #firsts: Sided<number[]> = { source: [], target: [] };
  /** The number of each settled link, by its first sentence. */
  readonly #starting: Sided<Map<number | undefined, number>>;

  constructor(documents: Sided<readonly Sentence[]>, links: readonly Given[]) {
    this.#links = links;
    this.#starting = bySide(
      (side) => new Map(links.flatMap((link, n) => (link[side].length > 0 ? [[link[side][0], n]] : []))),
    );
    const places = bySide((side) => this.#gather(side, documents[side]));
    this.pins = links
      .filter(hasBothSides)
      .map((link): Point => [places.source.get(link)!, places.target.get(link)!])
      .toSorted((a, b) => a[0] - b[0]);
    if (this.pins.some(([, j], n) => n > 0 && j < this.pins[n - 1]![1])) throw new RangeError('Settled links cross.');
  }

  /** The links of a path by the documents' own numbers, with all the settled ones. */
  linksOf(path: readonly Step[]): Link[] {
    const links: Link[] = [];
    const next = bySide(() => 0);
    const lone = bySide((): Link[] => []);
    const take = (side: Side, end: number): void => {
      while (next[side] < end) {
        const link = this.#settledAt(side, next[side])!;
        lone[side].push(link);
        next[side] += link[side].length;
      }
    };
    for (const step of path) {
      const numbers = bySide((side) => numbersIn(step[side]).map((n) => this.#firsts[side][n]!));
      const link = this.#settledAt('source', numbers.source[0]) ?? { ...numbers, score: step.chance };
      for (const side of SIDES) {
        take(side, link[side][0] ?? 0);
        next[side] += link[side].length;
      }
      if (hasBothSides(link)) this.#merge(lone, links).push(link);
      else lone[link.source.length > 0 ? 'source' : 'target'].push(link);
    }
    for (const side of SIDES) take(side, this.#firsts[side].at(-1)!);
    return this.#merge(lone, links);
  }

  /** Gives the place of each settled link that has sentences on this side. */
  #gather(side: Side, document: readonly Sentence[]): Map<Given, number> {
    const sentences = this.sentences[side];
    const places = new Map<Given, number>();
    for (let first = 0; first < document.length;) {
      const link = this.#links[this.#starting[side].get(first) ?? -1];
      const held = document.slice(first, first + (link?.[side].length ?? 1));
      if (link?.[side].some((number, n) => number !== first + n || !held[n])) break;
      if (link) {
        places.set(link, sentences.length);
        this.barriers[side].push(sentences.length - 1);
        if (hasBothSides(link)) this.barriers[side].push(sentences.length);
      }
      if (!link || hasBothSides(link)) {
        sentences.push({ ...held[0]!, text: held.map(({ text }) => text).join(' ') });
        this.#firsts[side].push(first);
      }
      first += held.length;
    }
    this.#firsts[side].push(document.length);
    if (this.#links.some((link) => link[side].length > 0 && !places.has(link))) {
      throw new RangeError(`Settled links must hold runs of the ${side}'s sentences, and none twice.`);
    }
    return places;
  }

  #settledAt(side: Side, first: number | undefined): Link | undefined {
    const link = this.#links[this.#starting[side].get(first) ?? -1];
    return link && { source: [...link.source], target: [...link.target], score: 1 };
  }

  /** Moves the lone links between two pairs to `links`: the source's first, unless they were settled in another order. */
  #merge(lone: Sided<Link[]>, links: Link[]): Link[] {
    const [sources, targets] = [lone.source.splice(0), lone.target.splice(0)];
    const ranks = targets.map(({ target }) => this.#starting.target.get(target[0]));
    let taken = 0;
    for (const link of sources) {
      const rank = this.#starting.source.get(link.source[0]);
      const end = rank === undefined ? 0 : 1 + ranks.findLastIndex((other) => other !== undefined && other < rank);
      while (taken < end) links.push(targets[taken++]!);
      links.push(link);
    }
    while (taken < targets.length) links.push(targets[taken++]!);
    return links;
  }
}
