import type { Output, Parsed } from '../../../../shared/commands/index.ts';
import type { ShownRow } from '../../../../shared/commands/review.ts';
import { compareRows, isDoubtful, type RowAt } from '../../../../shared/documents.ts';
import type { Project } from '../../../project/Project.ts';
import { fold } from './core/fold.ts';
import { placedRows, seenOf } from './documentRows.ts';
import { documentsOf, placesOf, stateOf, type Place } from './places.ts';

/** How many rows a view has on either side of the one asked for: a few screens. */
const AROUND = 60;
const LAST = Number.MAX_SAFE_INTEGER;

type Input = Parsed<'review.open'>;

function placeFor(places: Place[], { at, go }: Input): Place | undefined {
  if (go === 'previous') return places.findLast(({ last }) => compareRows(last, at) < 0) ?? places.at(-1);
  if (go !== 'next' && go !== 'from') return undefined;
  const isAhead = ({ first, last }: Place): boolean =>
    go === 'next' ? compareRows(first, at) > 0 : compareRows(last, at) >= 0;
  return places.find(isAhead) ?? places[0];
}

/** An undo names only the first pair that it changed. The doubt that came back is in that pair or just after it. */
function rowNear(project: Project, no: number, last: number): RowAt {
  const rows = placedRows(project, no, Math.min(no + 1, last));
  return (rows.find(isDoubtful) ?? rows.find((row) => row.isStored)!).at;
}

export function open(project: Project, input: Input): Output<'review.open'> {
  const places = placesOf(project);
  const state = stateOf(project, places);
  const wanted = placeFor(places, input)?.first ?? input.at;
  const documents = documentsOf(project);
  const document = documents.find(({ last }) => last >= wanted.no) ?? documents.at(-1);
  if (!document) return { state, view: null };

  let at = wanted;
  if (input.go === 'start' || at.no < document.first) at = { no: document.first, index: 0 };
  else if (input.go === 'end' || at.no > document.last) at = { no: document.last, index: LAST };
  else if (input.go === 'near') at = rowNear(project, at.no, document.last);

  const [first, last] = [Math.max(document.first, at.no - AROUND), Math.min(document.last, at.no + AROUND)];
  const ids = project.pairs.range(first, last).map(({ id }) => id);
  const all = placedRows(project, first, last).map(({ no, isStored, ...row }): ShownRow =>
    isStored ? { ...row, id: ids[no - first]! } : row,
  );
  const kept = all.findLastIndex((row) => compareRows(row.at, at) <= 0);
  const shown = input.folding ? fold(all, kept) : all;
  const centre = shown.indexOf(all[kept]!);
  const rows = shown.slice(Math.max(0, centre - AROUND), centre + AROUND + 1);
  return {
    state,
    view: {
      document: document.name,
      at: all[kept]!.at,
      rows,
      more: {
        up: first > document.first || rows[0] !== shown[0],
        down: last < document.last || rows.at(-1) !== shown.at(-1),
      },
      placesAbove: places.filter((place) => compareRows(place.last, rows[0]!.at) < 0).length,
      seen: seenOf(project, first, last),
    },
  };
}
