import {
  STAGES,
  type Cursor,
  type Occurrence,
  type Occurrences,
  type Stage,
} from '../../../shared/commands/elsewhere.ts';
import { UserError } from '../../../shared/errors.ts';
import { bySide, SIDES, type Annotation, type Pair, type Place, type Span, type Term } from '../../../shared/model.ts';
import { checkedPlace, placeOf, samePlace } from '../../../shared/text/spans.ts';
import { keyOf } from '../../nlp/terms/entry.ts';
import { isPaired } from '../../nlp/terms/usage.ts';
import type { ReadContext } from '../context.ts';
import { partnersOf } from '../suggestions/assist.ts';
import { wordingAt, type Original, type Searched, type Spot } from './core/elsewhere/doubts.ts';
import { sameChangeIn, type Change } from './core/elsewhere/sameChange.ts';
import { snippetsOf } from './core/elsewhere/snippets.ts';
import { SoughtWords } from './core/elsewhere/SoughtWords.ts';
import { leadingSide, spotAlone, unmarkedIn } from './core/elsewhere/unmarked.ts';
import { revisionOf } from './revision.ts';

// One call ends at the first of these limits, so that a key press never waits long behind it.
const MOST_PAIRS_READ = 300;
const MOST_CHARACTERS_READ = 100_000;
/** An untranslated occurrence is slow, since its pair is aligned to guess a partner. */
const MOST_ROWS: Record<Stage, number> = { sure: 100, doubtful: 100, untranslated: 10 };

export function markedAt(annotation: Annotation, place: Place): Term {
  const term = annotation.terms.find((each) => samePlace(placeOf(each), place));
  if (!term) throw new UserError('conflict', 'That term is no longer marked.');
  return term;
}

/** Goes through the corpus for the other occurrences of one mark, a page at a time. */
export class OccurrenceSearch {
  readonly #context: ReadContext;
  readonly #original: Original;
  readonly #revision: string;
  readonly #change: Change | undefined;
  readonly #stages: readonly Stage[];

  /** With `from`, it looks for the marks of the wording that this one had there. */
  constructor(context: ReadContext, no: number, place: Place, from: Place | undefined) {
    const { project, annotator } = context;
    const [pair, annotation] = [project.pairs.get(no), project.annotations.get(annotator, no)];
    const term = markedAt(annotation, place);
    const words = bySide(
      (side) =>
        term[side] &&
        new SoughtWords(pair[side], term[side].spans, project.languages[side], project.settings.tokenizer),
    );
    const before = from && checkedPlace(pair, from);
    this.#context = context;
    this.#original = { term, words, termbank: project.termbankOf(annotator) };
    this.#revision = revisionOf(pair, annotation);
    this.#change = before && { from: before, old: wordingAt(pair, before) };
    this.#stages = before ? ['sure', 'doubtful'] : isPaired(term) ? STAGES : ['untranslated'];
  }

  page(at: Cursor = { stage: this.#stages[0]!, no: 1, skip: 0 }): Occurrences {
    const rows: Occurrence[] = [];
    const next = this.#fill(rows, at);
    return { term: this.#original.term, revision: this.#revision, old: this.#change?.old, rows, next };
  }

  /** Gives where to go on. A page never holds two stages. */
  #fill(rows: Occurrence[], { stage, no: first, skip }: Cursor): Cursor | null {
    const { project, annotator } = this.#context;
    const numbers = this.#candidates(stage, first);
    let characters = 0;
    for (const no of numbers) {
      if (characters > MOST_CHARACTERS_READ) return { stage, no, skip: 0 };
      const annotation = project.annotations.get(annotator, no);
      if (annotation.status === 'rejected' || (this.#change && annotation.terms.length === 0)) continue;
      const pair = project.pairs.get(no);
      characters += pair.source.length + pair.target.length;
      let revision: string | undefined;
      for (const [n, make] of this.#spotsIn(pair, { texts: pair, annotation }, stage).entries()) {
        if (no === first && n < skip) continue;
        if (rows.length === MOST_ROWS[stage]) return { stage, no, skip: n };
        const spot = make();
        revision ??= revisionOf(pair, annotation);
        const snippets = snippetsOf(pair, spot.place);
        rows.push({ no, id: pair.id, document: pair.document, status: annotation.status, revision, ...spot, snippets });
      }
    }
    if (numbers.length === MOST_PAIRS_READ) return { stage, no: numbers.at(-1)! + 1, skip: 0 };
    const following = this.#stages[this.#stages.indexOf(stage) + 1];
    return following ? { stage: following, no: 1, skip: 0 } : null;
  }

  /** Each is worked out only when it is wanted. */
  #spotsIn(pair: Pair, searched: Searched, stage: Stage): (() => Spot)[] {
    const original = this.#original;
    if (stage === 'untranslated') {
      const { alone } = unmarkedIn(original, searched);
      return alone.map((found) => () => spotAlone(original, searched, found, this.#guess(pair, found.spans)));
    }
    const spots = this.#change ? sameChangeIn(original, this.#change, searched) : unmarkedIn(original, searched).spots;
    return spots.filter(({ doubts }) => (doubts.length === 0) === (stage === 'sure')).map((spot) => () => spot);
  }

  /** None for a term that has no counterpart itself, or where the evidence is weak. */
  #guess(pair: Pair, spans: Span[]): Span | undefined {
    if (!isPaired(this.#original.term)) return undefined;
    const { best, sure } = partnersOf(this.#context, pair, 'source', spans);
    return sure ? best[0]?.span : undefined;
  }

  /** The next pairs, from number `first` on, that may hold what the stage looks for. */
  #candidates(stage: Stage, first: number): number[] {
    const { project, annotator } = this.#context;
    const { index, annotations, pairs, languages } = project;
    if (!this.#change) {
      const sides = stage === 'untranslated' ? [leadingSide(this.#original)] : SIDES;
      const terms = bySide((side) => (sides.includes(side) ? this.#original.words[side]!.texts : []));
      return index.nextHolding(terms, [first, pairs.count()], MOST_PAIRS_READ);
    }
    const { old } = this.#change;
    const terms = bySide((side) => (old[side] ? [old[side]] : []));
    const holding = index.nextHolding(terms, [first, annotations.lastPair(annotator)], MOST_PAIRS_READ);
    // The index does not find a mark inside a word.
    const marking = annotations.marking(annotator, keyOf(old, languages)).filter((no) => no >= first);
    return [...new Set([...holding, ...marking])].toSorted((a, b) => a - b).slice(0, MOST_PAIRS_READ);
  }
}
