import type { Notice } from '../../../../shared/commands/transfer.ts';
import { bySide, SIDES, type Sided } from '../../../../shared/model.ts';
import { Notices } from '../../../formats/notices.ts';
import type { Link } from '../../../nlp/alignment/Aligner.ts';
import type { StemPair } from '../../../nlp/alignment/model.ts';
import { unmatchedRuns } from '../../../nlp/alignment/unmatched.ts';

const CAUSE = 'A passage is not aligned if the other file lacks it or has it in another place';
const figure = (count: number): string => count.toLocaleString('en');

/** Counts the long stretches of two files that found no counterpart. */
export class Unmatched {
  readonly #names: Sided<string>;
  readonly #stretches = bySide(() => new Notices());
  readonly #words = bySide(() => 0);
  #line = 0;

  constructor(names: Sided<string>) {
    this.#names = names;
  }

  /** Takes every line, in order. */
  addLine(pair: StemPair, links: readonly Link[]): void {
    this.#line++;
    const runs = unmatchedRuns(pair, links);
    for (const side of SIDES) {
      for (const { first, end } of runs[side]) {
        this.#words[side] += end - first;
        this.#stretches[side].add(CAUSE, `line ${this.#line}, words ${figure(first + 1)} to ${figure(end)}`);
      }
    }
  }

  notices(): Notice[] {
    return SIDES.flatMap((side) => {
      const lost = `About ${figure(this.#words[side])} words of ${this.#names[side]} found no counterpart`;
      return this.#stretches[side].list().map((notice) => ({ ...notice, message: `${lost}. ${CAUSE}` }));
    });
  }
}
