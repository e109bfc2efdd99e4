import type { Block } from '../../../../shared/documents.ts';
import { Language } from '../../../nlp/language/Language.ts';
import { sentenceEnds } from '../../../nlp/language/sentences/ends.ts';
import type { Input } from '../../io/input.ts';
import { linesInLanguage } from '../../subtitles/bilingual.ts';
import { readCues, type Cue } from '../../subtitles/cues.ts';
import { Blocks } from '../Blocks.ts';
import { endsSentence, joinLines } from '../lineBreaks.ts';
import type { DocumentReading } from '../reading.ts';

/** In milliseconds. A silence as long ends a paragraph, unless its sentence plainly goes on. */
const PAUSE = 1500;
/** Where a smaller share of the cues end a sentence, the file has no punctuation to split it by. */
const PUNCTUATED = 0.1;
const SPEAKER = /^(?:[-–—](?!\d)|>>)\s*/;
/** A sound, or a line of a song. */
const ASIDE = /^(?:[[(（【][^\])）】]*[\])）】]|[♪♫].*)$/;
const ELLIPSIS = { last: /(?:\.{3}|…)$/, first: /^(?:\.{3}|…)\s*/ };

interface Spoken extends Pick<Cue, 'start' | 'end'> {
  lines: readonly string[];
  /** The line in the other language ends a sentence. Chinese subtitles mostly leave out the full stop. */
  closes: boolean;
}

/** Automatic captions roll: each cue begins with the line that the last one ended with. */
function withoutRolling(cues: Cue[]): Cue[] {
  const repeats = (n: number): boolean => n > 0 && cues[n]!.lines[0] === cues[n - 1]!.lines.at(-1);
  if (2 * cues.filter((_, n) => repeats(n)).length < Math.max(cues.length, 4)) return cues;
  return cues.map((cue, n) => ({ ...cue, lines: cue.lines.slice(repeats(n) ? 1 : 0) }));
}

function spokenIn(cues: Cue[], file: string, { language, notices }: DocumentReading): Spoken[] {
  const own = linesInLanguage(
    cues.map(({ lines }) => lines),
    language,
  );
  if (own) notices.add('The subtitles are in two languages, and the lines of the other one were left out', file);
  return cues
    .map(({ start, end, lines: all }, n) => {
      const lines = own?.[n] ?? all;
      return { start, end, lines, closes: endsSentence(all.findLast((line) => !lines.includes(line)) ?? '') };
    })
    .filter(({ lines }) => lines.length > 0);
}

/** A full stop may be that of an abbreviation. */
function endsBetween(last: string, next: string, tag: string | undefined): boolean {
  if (!endsSentence(last)) return false;
  if (tag === undefined) return true;
  const ends = sentenceEnds(joinLines([last, next]), Language.of(tag));
  return ends.some((end) => end === last.length || end === last.length + 1);
}

/** Whether a line opens a paragraph. `isParted` is whether a pause or the other language's full stop precedes it. */
function opens(line: string, last: string, isParted: boolean, language: string | undefined): boolean {
  const text = line.replace(SPEAKER, '');
  const isLowerCase = /^\p{Ll}/u.test(text);
  if (text !== line && !isLowerCase) return true;
  if (endsSentence(last)) return endsBetween(last, text, language);
  return !isLowerCase && !/[,،，、]$/.test(last) && (isParted || ASIDE.test(text) || ASIDE.test(last));
}

/** Subtitles as running text: a sentence that runs over several cues is put together. */
export async function readSubtitles(input: Input, reading: DocumentReading): Promise<Block[]> {
  const { notices, language } = reading;
  const withText = (await readCues(input)).filter(({ lines }) => lines.length > 0);
  const cues = spokenIn(withoutRolling(withText), input.name, reading);
  const ends = cues.filter(({ lines, closes }) => closes || endsSentence(lines.at(-1)!));
  const isPunctuated = ends.length >= PUNCTUATED * cues.length;
  if (!isPunctuated) notices.add('The subtitles have few full stops, so each was taken as a sentence', input.name);

  const paragraphs: string[][] = [];
  for (const [n, cue] of cues.entries()) {
    const before = cues[n - 1];
    const isParted = before !== undefined && (before.closes || cue.start - before.end >= PAUSE);
    for (const [m, line] of cue.lines.entries()) {
      const lines = paragraphs.at(-1) ?? [];
      const last = lines.at(-1) ?? '';
      if (ELLIPSIS.last.test(last) && ELLIPSIS.first.test(line)) {
        lines.splice(-1, 1, last.replace(ELLIPSIS.last, ''), line.replace(ELLIPSIS.first, ''));
      } else if (!last || (m === 0 && !isPunctuated) || opens(line, last, m === 0 && isParted, language)) {
        paragraphs.push([line.replace(SPEAKER, '')]);
      } else lines.push(line);
    }
  }
  const blocks = new Blocks(input.name, notices);
  for (const lines of paragraphs) blocks.add('paragraph', joinLines(lines));
  return blocks.finish();
}
