import { boxAround, runsOf } from '../page.ts';
import type { Region } from './regions.ts';

const textOf = (cell: Region | undefined): string | undefined => cell?.lines.map(({ text }) => text).join('');

/** A long table repeats its head on each page, and two versions of a document do so at different rows. */
export function withoutRepeatedHeads(regions: Region[]): Region[] {
  return runsOf(regions, (last, next) => last.kind === 'cell' && next.kind === 'cell').flatMap((table) => {
    const [first, ...later] = runsOf(table, (last, next) => last.page === next.page) as [Region[], ...Region[][]];
    const rests = later.flatMap((cells) => {
      const differing = cells.findIndex((cell, n) => textOf(cell) !== textOf(first[n]));
      const same = differing < 0 ? cells.length : differing;
      // Only whole rows count, since the first cell under the head may agree by chance.
      const endsRow = (n: number): boolean =>
        n + 1 === cells.length || boxAround(cells[n + 1]!.lines).left < boxAround(cells[n]!.lines).left;
      return cells.slice(cells.slice(0, same).findLastIndex((_, n) => endsRow(n)) + 1);
    });
    return [...first, ...rests];
  });
}
