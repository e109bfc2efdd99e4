import { firstWhere } from '../../../shared/firstWhere.ts';
import type { Side, Sided, Span } from '../../../shared/model.ts';
import { remembered } from '../../../shared/remembering.ts';
import type { Word } from '../language/keys.ts';
import { Landmarks } from './Landmarks.ts';
// Which occurrences of an entry's two terms may translate each other.

export interface TermOccurrence {
  /** Its first word. */
  first: number;
  span: Span;
  exact: boolean;
  synonym: boolean;
}

type Occurrences = Sided<readonly TermOccurrence[]>;

/** `distance` is from 0 to 1: how unlikely it is that the two belong together. */
type PairUp = (
  found: Occurrences,
  add: (source: TermOccurrence, target: TermOccurrence, distance: number) => void,
) => void;

const NEIGHBOURS = 2;

/** For a sentence. Repeats pair up in order when both sides have as many, else by their place. */
export function allPartners(words: Sided<readonly Word[]>): PairUp {
  return (found, add) => {
    const position = (side: Side, i: number): number =>
      found.source.length === found.target.length
        ? i / found[side].length
        : found[side][i]!.span[0] / words[side].at(-1)!.end;
    for (const [i, source] of found.source.entries()) {
      for (const [j, target] of found.target.entries()) {
        add(source, target, Math.abs(position('source', i) - position('target', j)));
      }
    }
  };
}

/** For a document, in which only the few occurrences near the same place count. `all` are those of every entry. */
export function nearPartners(words: Sided<readonly Word[]>, all: readonly Occurrences[]): PairUp {
  const translations = new Map<string, Set<string>>();
  for (const { source, target } of all.filter((found) => found.source[0] && found.target[0])) {
    const stems = remembered(translations, words.source[source[0]!.first]!.stem, () => new Set());
    stems.add(words.target[target[0]!.first]!.stem);
  }
  const landmarks = new Landmarks(words.source, words.target, translations);
  return (found, add) => {
    for (const source of found.source) {
      const { at, reach } = landmarks.expect(source.first);
      const next = firstWhere(found.target, ({ first }) => first >= at);
      for (const target of found.target.slice(Math.max(0, next - NEIGHBOURS), next + NEIGHBOURS)) {
        const distance = Math.abs(target.first - at) / reach;
        if (distance <= 1) add(source, target, distance);
      }
    }
  };
}
