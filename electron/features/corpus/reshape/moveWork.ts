import { UserError } from '../../../../shared/errors.ts';
import { emptyAnnotation, isBlank, type Term } from '../../../../shared/model.ts';
import { plural } from '../../../../shared/text/plural.ts';
import type { Annotator } from '../../../project/Annotators.ts';
import type { WholePair } from '../../../project/Layout.ts';
import { cutUp, putTogether } from './core/moveAnnotations.ts';
import { moveRuling } from './core/moveRulings.ts';
import type { Placing } from './core/Placing.ts';
import { moveOutputs } from './moveOutputs.ts';

type Work = Omit<WholePair, 'pair' | 'pairing'>;

/** What cannot move as it is. */
export interface Harm {
  parted: number;
  /** Statuses, notes and rulings on text that is left out. */
  dropped: number;
  outputs: number;
}

/** Another annotator's words are not named, so that nobody learns of their marks. */
function refusal(term: Term, isOwn: boolean): UserError {
  const words = (term.source ?? term.target)!.text;
  return new UserError(
    'bad-input',
    isOwn
      ? `This would cut through the term “${words}”, or leave it out. Remove that term first.`
      : 'This would cut through words that another annotator has marked, or leave them out.',
  );
}

/** Everyone's work on the old pairs, for each new pair. What would be harmed is added to `harm`. */
export function moveWork(placing: Placing, old: readonly WholePair[], actor: Annotator, harm: Harm): Work[] {
  const { moved, lost } = moveOutputs(placing, old);
  harm.outputs += lost;
  const works = moved.map((evaluated): Work => ({ work: [], rulings: [], ...evaluated }));
  const people = new Map(old.flatMap(({ work }) => work.map(([annotator]) => [annotator.id, annotator] as const)));
  for (const annotator of [...people.values()].toSorted((a, b) => a.id - b.id)) {
    const parts = old.flatMap(({ work }, from) => {
      const given = work.find(([{ id }]) => id === annotator.id)?.[1] ?? emptyAnnotation();
      const cut = cutUp(placing, from, given);
      if (cut.lost[0]) throw refusal(cut.lost[0], annotator.id === actor.id);
      harm.parted += cut.parted.length;
      if (cut.parts.length === 0 && (given.status === 'done' || given.note)) harm.dropped++;
      return cut.parts;
    });
    for (const [to, own] of Map.groupBy(parts, (part) => part.to)) {
      const annotation = putTogether(own, placing.texts[to]!);
      if (!isBlank(annotation)) works[to]!.work.push([annotator, annotation]);
    }
  }
  for (const [from, { pair, rulings }] of old.entries()) {
    for (const given of rulings) {
      const heirs = moveRuling(placing, from, pair, given);
      if (heirs.length === 0) harm.dropped++;
      for (const { to, ruling } of heirs) {
        const isSecond = ruling.about === 'sentence' && works[to]!.rulings.some(({ about }) => about === 'sentence');
        if (!isSecond) works[to]!.rulings.push(ruling);
      }
    }
  }
  return works;
}

export function warningOf({ parted, dropped, outputs }: Harm): string | undefined {
  const warnings = [
    parted > 0 &&
      `The two sides of ${plural(parted, 'marked term')} would end up in different pairs. Each side would be kept as an unsure term, and its pair opened again.`,
    dropped > 0 && 'Work on the text that is left out, such as a note or a ruling, would be removed.',
    outputs > 0 &&
      'Machine translations of these sentences cannot be divided, and would be removed with their judgements.',
  ].filter(Boolean);
  return warnings.join(' ') || undefined;
}
