import type { DisputedTerm, Two } from '../../../../shared/commands/agreement.ts';
import { SIDES, type Mark, type Sided, type Term } from '../../../../shared/model.ts';
import { remembered } from '../../../../shared/remembering.ts';
import { anyOverlap } from '../../../../shared/text/spans.ts';
import { commonestFirst } from '../../../nlp/statistics/commonest.ts';
import { isPaired } from '../../../nlp/terms/usage.ts';
import { twinOf } from './sentenceMarks.ts';

const TERMS_LISTED = 50;
const TARGETS_LISTED = 3;

type Outcome = 'agreed' | 'onlyFirst' | 'onlySecond' | 'differently';

interface Tally extends Record<Outcome, number> {
  spellings: string[];
  targets: string[];
  pairs: number[];
}

function emptyTally(): Tally {
  return { agreed: 0, onlyFirst: 0, onlySecond: 0, differently: 0, spellings: [], targets: [], pairs: [] };
}

/** Counts, for each source term, the places where two annotators marked it alike and where they did not. */
export class DisputedTerms {
  readonly #keyOf: (source: string) => string;
  readonly #tallies = new Map<string, Tally>();

  constructor(keyOf: (source: string) => string) {
    this.#keyOf = keyOf;
  }

  add(no: number, versions: Two<Sided<Mark>[]>): void {
    // Keyed by source spans, so that source words paired with two different targets count as one disagreement.
    const places = new Map<string, { source: string; outcome: Outcome; targets: string[] }>();
    for (const [whose, terms] of versions.entries()) {
      const others = versions[1 - whose]!;
      for (const term of terms) {
        const at = term.source.spans.join(';');
        const place = remembered(places, at, () => ({
          source: term.source.text,
          outcome: 'agreed' as const,
          targets: [],
        }));
        if (twinOf(term, others)) continue;
        const contested = others.some((other) => anyOverlap(term.source.spans, other.source.spans));
        place.outcome = contested ? 'differently' : whose === 0 ? 'onlyFirst' : 'onlySecond';
        place.targets.push(term.target.text);
      }
    }
    for (const { source, outcome, targets } of places.values()) {
      const tally = remembered(this.#tallies, this.#keyOf(source), emptyTally);
      tally[outcome]++;
      if (outcome === 'agreed') continue;
      tally.spellings.push(source);
      tally.targets.push(...targets);
      if (tally.pairs.at(-1) !== no) tally.pairs.push(no);
    }
  }

  worst(): DisputedTerm[] {
    return [...this.#tallies]
      .filter(([, { pairs }]) => pairs.length > 0)
      .map(([key, tally]) => ({ key, tally, disputed: tally.onlyFirst + tally.onlySecond + tally.differently }))
      .sort((a, b) => b.disputed - a.disputed || a.tally.agreed - b.tally.agreed || (a.key < b.key ? -1 : 1))
      .slice(0, TERMS_LISTED)
      .map(({ key, disputed, tally: { spellings, targets, ...counts } }) => ({
        key,
        source: commonestFirst(spellings)[0]!,
        targets: commonestFirst(targets).slice(0, TARGETS_LISTED),
        disputed,
        ...counts,
      }));
  }
}

/** Of each annotator's terms in a sentence, those that touch a disputed pair with the wanted source words. */
export function termsInDispute(versions: Two<Term[]>, isWanted: (source: string) => boolean): Two<Term[]> {
  const pairs = versions.map((terms) => terms.filter(isPaired));
  const unshared = pairs.flatMap((own, whose) => own.filter((term) => !twinOf(term, pairs[1 - whose]!)));
  const disputed = unshared.filter((term) => isWanted(term.source.text));
  const touches = (term: Term): boolean => {
    // A pair that both marked, and that shares only target words, would be noise.
    const sides = unshared.some((other) => other === term) || !term.source ? SIDES : (['source'] as const);
    return disputed.some((other) => sides.some((side) => anyOverlap(term[side]?.spans ?? [], other[side].spans)));
  };
  return [versions[0].filter(touches), versions[1].filter(touches)];
}
