import { baseLanguage, scriptOf } from '../../../shared/text/languages.ts';
import { Language } from '../../nlp/language/Language.ts';
import { lexisOf } from '../../nlp/language/lexis.ts';
import { isInScriptOf } from '../languages/fit.ts';
import { guessLanguage } from '../languages/guess.ts';

// The thresholds are judgements.

/** A file is bilingual if this share of its cues hold both languages. */
const MOST_CUES = 0.6;
/** How many times as frequent a language's common words are in its own lines as in the other's. */
const STOP_WORD_RATIO = 2;
/** With fewer, that ratio comes about by chance. */
const FEWEST_STOP_WORDS = 20;
const OTHER_THAN_LATIN = /[\p{L}--[\p{sc=Latin}\p{sc=Common}]]/gv;

type Lines = readonly string[];

/** The upper and the lower lines. A single line counts as both. */
function halvesOf(lines: Lines): [Lines, Lines] {
  const middle = Math.ceil(lines.length / 2);
  return lines.length < 2 ? [lines, lines] : [lines.slice(0, middle), lines.slice(middle)];
}

/** Names in Latin letters stand in text of any script, so they do not count against another. */
function isInScript(line: string, language: string): boolean {
  const others = line.match(OTHER_THAN_LATIN)?.join('') ?? '';
  if (scriptOf(language) === 'Latn') return others === '';
  return isInScriptOf({ cells: [others] }, language) === true;
}

function byScript(cues: readonly Lines[], language: string): Lines[] | undefined {
  const own = cues.map((lines) => lines.filter((line) => isInScript(line, language)));
  const isMixed = (n: number): boolean => own[n]!.length > 0 && own[n]!.length < cues[n]!.length;
  const mixed = [...cues.keys()].filter(isMixed);
  if (mixed.length < Math.max(2, MOST_CUES * cues.length)) return undefined;
  const half = 2 * mixed.filter((n) => own[n]![0] === cues[n]![0]).length > mixed.length ? 0 : 1;
  // Where the scripts do not tell, as when both lines are one name, the usual order does.
  return cues.map((lines, n) => {
    if (isMixed(n) || lines.length < 2) return own[n]!;
    return own[n]!.length > 0 && scriptOf(language) !== 'Latn' ? lines : halvesOf(lines)[half];
  });
}

function byWords(cues: readonly Lines[], tag: string): Lines[] | undefined {
  const double = cues.filter((lines) => lines.length > 1).map(halvesOf);
  if (double.length < Math.max(2, MOST_CUES * cues.length)) return undefined;
  const texts = [0, 1].map((half) => double.flatMap((halves) => halves[half]!).join(' '));
  const guesses = texts.map(guessLanguage);
  let half = guesses.includes(null) || guesses[0] === guesses[1] ? -1 : guesses.indexOf(baseLanguage(tag));
  if (half < 0) {
    const language = Language.of(tag);
    const { stopWords } = lexisOf(language);
    const words = texts.map((text) => text.match(/[\p{L}\p{M}]+/gu) ?? []);
    // Words of one letter are common in most languages.
    const hits = words.map(
      (all) => all.filter((word) => word.length > 1 && stopWords.has(language.keysOfWord(word).form)).length,
    );
    const rates = hits.map((count, n) => count / (words[n]!.length || 1));
    half = rates.findIndex((rate, n) => hits[n]! >= FEWEST_STOP_WORDS && rate >= STOP_WORD_RATIO * rates[1 - n]!);
  }
  return half < 0 ? undefined : cues.map((lines) => halvesOf(lines)[half]!);
}

/** Each cue's lines in the language, if the cues also hold another. With none given, that of the first lines. */
export function linesInLanguage(cues: readonly Lines[], wanted: string | undefined): Lines[] | undefined {
  const language = wanted ?? guessLanguage(cues.map(([first]) => first).join(' '));
  return language === null ? undefined : (byScript(cues, language) ?? byWords(cues, language));
}
