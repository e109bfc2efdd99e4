import { BeamTable, type EditPath } from '../../../../nlp/similarity/BeamTable.ts';
import type { Metric } from './metric.ts';
import { numbered } from './ngrams.ts';
import { splitAtSpaces } from './tokenise.ts';

const LONGEST_SHIFT = 10;
const FURTHEST_SHIFT = 50;
/** sacreBLEU's limit for one segment. The round that reaches it shifts nothing. */
const MOST_TRIALS = 1000;

/** `length` words from `start` go before the word at `target`. */
interface Shift {
  start: number;
  length: number;
  target: number;
}

/** Snover et al. (2006), as sacreBLEU gives it. The counts: edits, and the reference's length. */
export const ter: Metric = {
  settings: { nrefs: 1, case: 'lc', tok: 'tercom', norm: 'no', punct: 'yes', asian: 'no' },

  count(outputText, referenceText) {
    const words = (text: string): string[] => splitAtSpaces(text.toLowerCase());
    const [output, reference] = numbered(words(outputText), words(referenceText));
    return [countEdits(output, reference), reference.length];
  },

  score: ([edits = 0, length = 0]) => 100 * (length > 0 ? edits / length : Math.sign(edits)),
};

/** Makes the best shift for as long as one lowers the edit distance. Each costs one edit. */
function countEdits(original: readonly number[], reference: readonly number[]): number {
  if (original.length === 0 || reference.length === 0) return original.length + reference.length;
  const table = new BeamTable(reference, original.length);
  let output = original;
  let trials = 0;
  for (let shifts = 0; ; shifts++) {
    const distance = table.keep(output);
    const candidates = possibleShifts(output, reference, table.path(output), MOST_TRIALS - trials);
    trials += candidates.length;
    if (trials >= MOST_TRIALS) return shifts + distance;

    // Of equally good shifts, tercom takes the longest, then the earliest, then the one with the earliest target.
    candidates.sort((a, b) => b.length - a.length || a.start - b.start || a.target - b.target);
    let best = { distance, output };
    for (const shift of candidates) {
      const moved = shifted(output, shift);
      const after = table.tryOut(moved, Math.min(shift.start, shift.target));
      if (after < best.distance) best = { distance: after, output: moved };
    }
    if (best.output === output) return shifts + distance;
    output = best.output;
  }
}

/** Runs of words that both texts have, and that hold an error in both, each with the places where it might go. */
function possibleShifts(
  output: readonly number[],
  reference: readonly number[],
  { reached, outputWrong, referenceWrong }: EditPath,
  enough: number,
): Shift[] {
  const shifts: Shift[] = [];
  for (let start = 0; start < output.length && shifts.length < enough; start++) {
    const lastHome = Math.min(reference.length - 1, start + FURTHEST_SHIFT);
    for (let home = Math.max(0, start - FURTHEST_SHIFT); home <= lastHome; home++) {
      const longest = Math.min(LONGEST_SHIFT, output.length - start, reference.length - home);
      let wrongHere = false;
      let wrongThere = false;
      for (let length = 1; length <= longest && output[start + length - 1] === reference[home + length - 1]; length++) {
        wrongHere ||= outputWrong[start + length - 1]!;
        wrongThere ||= referenceWrong[home + length - 1]!;
        const isThereAlready = reached[home]! > start && reached[home]! <= start + length;
        if (!wrongHere || !wrongThere || isThereAlready) continue;
        let previous = -1;
        for (let word = home - 1; word < home + length; word++) {
          const target = word < 0 ? 0 : reached[word]!;
          if (target !== previous) shifts.push({ start, length, target });
          previous = target;
        }
      }
    }
  }
  return shifts;
}

function shifted(words: readonly number[], { start, length, target }: Shift): number[] {
  const moved = words.slice();
  const run = moved.splice(start, length);
  // A target inside the run, or just after it, counts among the words that are left.
  moved.splice(target > start + length ? target - length : target, 0, ...run);
  return moved;
}
