import { bySide, isBlank, SIDES, type Annotation, type Pair, type Place, type Span } from '../../../../shared/model.ts';
import { remembered } from '../../../../shared/remembering.ts';
import { Offsets } from '../../../../shared/text/offsets.ts';
import { remapper } from '../../../../shared/text/remap.ts';
import { anyOverlap, placeOf } from '../../../../shared/text/spans.ts';
import type { Notices } from '../../../formats/notices.ts';
import { termPlace } from '../../../nlp/terms/locate.ts';
import type { AnnotationChange } from '../../../project/Annotations.ts';
import { carryInto } from '../core/merge.ts';
import { coverAll, cutUp, putTogether, type Part } from './core/moveAnnotations.ts';
import type { Relocated } from './Relocator.ts';

const TROUBLES = {
  leftOut:
    'Text of these pairs of the file is in no pair here, so the work on it could not be taken. If the review left it out, take it back in and import the file again',
  lost: 'These pairs of the file are divided differently here, and a cut goes through a term, which could not be taken',
  parted:
    'In these pairs of the file, the two sides of a term are in different pairs here. Each side was kept as an unsure term, and its pair is open',
  reopened: 'These pairs are open, since they were split or merged and the file does not settle all their text alike',
};

/** One annotator's work from a file, on pairs that the project divides in another way. */
export class RelocatedWork {
  readonly #notices: Notices;
  readonly #parts = new Map<number, { pair: Pair; parts: Part[]; wasSettled: boolean }>();
  readonly #troubled = {
    leftOut: new Set<string>(),
    lost: new Set<string>(),
    parted: new Set<string>(),
    reopened: new Set<string>(),
  };

  constructor(notices: Notices) {
    this.#notices = notices;
  }

  /** `given` is on the record's texts. */
  add({ record, texts, pairs, placing, isWhole }: Relocated, given: Annotation): void {
    const { parts, parted, lost } = cutUp(placing, 0, carryInto(texts, given, record, this.#notices));
    const name = record.id === undefined ? record.at : `id ${record.id}`;
    if (lost.length > 0 || (parts.length === 0 && !isBlank(given)))
      this.#troubled[isWhole ? 'lost' : 'leftOut'].add(name);
    if (parted.length > 0) this.#troubled.parted.add(name);
    for (const term of lost)
      this.#notices.add(
        'Terms whose words are in two pairs here, or in none, were left out',
        termPlace(record.at, term),
      );
    for (const { to, shared, annotation } of parts) {
      const [pair, found] = [pairs[to]!, { ...placing.texts[to]!, at: record.at }];
      const kept = remembered(this.#parts, pair.no, () => ({ pair, parts: [], wasSettled: false }));
      kept.wasSettled ||= given.status !== 'open' && parted.length === 0;
      kept.parts.push({
        to,
        shared: bySide((side) => remapper(found[side], pair[side])(shared[side])),
        annotation: carryInto(pair, annotation, found, this.#notices),
      });
    }
  }

  /** The work on the project's pairs. On text that the file says nothing of, what is `stored` stays. Call it once. */
  finish(stored: (no: number) => Annotation): AnnotationChange[] {
    const changes = [...this.#parts.values()].map(({ pair, parts, wasSettled }) => {
      const all = coverAll(parts, pair) ? parts : [...parts, restOf(pair, stored(pair.no), parts)];
      const annotation = putTogether(all, pair);
      if (wasSettled && annotation.status === 'open') this.#troubled.reopened.add(`id ${pair.id}`);
      return { pair, annotation };
    });
    for (const [trouble, message] of Object.entries(TROUBLES)) {
      for (const id of this.#troubled[trouble as keyof typeof TROUBLES]) this.#notices.name(message, id);
    }
    return changes;
  }
}

function restOf(pair: Pair, stored: Annotation, parts: readonly Part[]): Part {
  const isApart = (place: Place): boolean =>
    SIDES.every((side) => parts.every(({ shared }) => !anyOverlap(shared[side], place[side] ?? [])));
  const noted = new Set(parts.flatMap(({ annotation }) => annotation.note?.split('\n') ?? []));
  const note = stored.note
    ?.split('\n')
    .filter((line) => !noted.has(line))
    .join('\n');
  return {
    to: parts[0]!.to,
    shared: bySide((side): Span[] => [[0, new Offsets(pair[side]).length]]),
    annotation: {
      ...stored,
      terms: stored.terms.filter((term) => isApart(placeOf(term))),
      decisions: stored.decisions.filter(({ place }) => isApart(place)),
      note: note || undefined,
    },
  };
}
