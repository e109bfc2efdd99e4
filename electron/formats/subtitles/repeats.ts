import { otherSide, type Side } from '../../../shared/model.ts';
import { textOfLines, type Cue } from './cues.ts';
import type { Group } from './pairing.ts';

// The thresholds are judgements.
/** The share of a line's words that the other file must have at that time. The copy may be of an earlier wording. */
const REPEATED = 0.75;
/** The share of the subtitles that must repeat the other file. In any translation, a few repeat a name. */
const MOST_CUES = 0.5;

const WORDS =
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|[[\p{L}\p{M}\p{N}]--[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]]+/gv;

function wordsOf(text: string): string[] {
  return text.normalize().toLowerCase().match(WORDS) ?? [];
}

/** How many of the cue's first (`from` 0) or last (`from` -1) lines repeat the words of the other file. */
function repeatedLines({ lines }: Cue, others: Set<string>, from: 0 | -1): number {
  const repeats = (line: string): boolean => {
    const words = wordsOf(line);
    return words.length > 0 && words.filter((word) => others.has(word)).length >= REPEATED * words.length;
  };
  const own = (from === 0 ? lines : lines.toReversed()).findIndex((line) => !repeats(line));
  return own < 0 ? lines.length : own;
}

/** The lines of each cue on this side that do not repeat the other side, if most cues have some that do. */
function linesNotRepeated(groups: Group[], side: Side): string[][] | undefined {
  const cues = groups.flatMap((group) => {
    const others = new Set(group[otherSide(side)].flatMap(({ text }) => wordsOf(text)));
    return group[side].map((cue) => ({ cue, others }));
  });
  for (const from of [-1, 0] as const) {
    const counts = cues.map(({ cue, others }) => repeatedLines(cue, others, from));
    const mixed = counts.filter((count, n) => count > 0 && count < cues[n]!.cue.lines.length);
    if (mixed.length < Math.max(2, MOST_CUES * cues.length)) continue;
    return cues.map(({ cue: { lines } }, n) => {
      // Where the words do not tell, as when both lines are one name, the original is taken to be half of the lines.
      const count = counts[n]! % lines.length || Math.floor(lines.length / 2);
      return from === 0 ? lines.slice(count) : lines.slice(0, lines.length - count);
    });
  }
  return undefined;
}

/**
 * Bilingual subtitles show the original above or below its translation. If those of this side do, it gives the text
 * of each without the original, which is found in the other file or else by its language.
 */
export async function ownTexts(
  groups: Group[],
  side: Side,
  language: string | undefined,
): Promise<Map<Cue, string> | undefined> {
  const { linesInLanguage } = await import('./bilingual.ts');
  const cues = groups.flatMap((group) => group[side]);
  const own =
    linesNotRepeated(groups, side) ??
    linesInLanguage(
      cues.map(({ lines }) => lines),
      language,
    );
  return own && new Map(cues.map((cue, n) => [cue, textOfLines(own[n]!) || cue.text]));
}
