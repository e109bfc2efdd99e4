import { remembering } from '../../../../shared/remembering.ts';
import type { Language } from '../Language.ts';
import { dotEnds, startsSentence, tightDotEnds } from './dots.ts';
import { insideDates, outsideQuotations } from './wholes.ts';

/** In characters: how far a rule looks to each side of a stop, which keeps the time linear. */
const SIGHT = 60;
/** In characters. A bracket that stays open for longer is taken to hold whole sentences, or never to close. */
const LONGEST_ASIDE = 150;

/** Unicode counts the Burmese comma among the stops, and lacks the Khmer and Tibetan ones and two ways to type ።. */
const STOP = String.raw`(?!၊)[\p{Sentence_Terminal}…។៕།]|፡፡|(?<=\p{sc=Ethiopic})::`;
const WIDE_STOP = /[。！？｡．]/;
/** Any of these closes a quotation in some language, if it touches the stop. A note's number may stand there too. */
const CLOSERS = /(?:["'”’“‘»«›‹)\]}」』）】〕》〉*¹²³⁰⁴-⁹\u200B-\u200F]|\[\d{1,3}\]|\s[»›”](?![\p{L}\p{N}])){0,12}/uy;
const WIDE_CLOSERS = /(?:\s?[”’」』）】〕》〉)\]｣〟]){0,12}/uy;
const QUOTATION_MARK = /["'”’“‘»«›‹」』]/;
const BEFORE_WORD = /^[^\p{L}\p{N}]*/u;
/** Georgian letters count as lower case, but its sentences start with them. */
const GOES_ON = /^(?!\p{sc=Georgian})\p{Ll}(?!\p{Ll}?\p{Lu})/u;
const INNER_SIGN = /^\s*[,;:，、；：،؛)）]|^[.。](?!\.)/u;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]/u;
const NUMBERING = String.raw`(?:\p{Lu}?\.?\p{Nd}{1,3}(?:[.．]\p{Nd}{1,3})*|[IVXLC]{1,6}|[ivx]{1,4}|\p{L})`;
const LABEL = new RegExp(String.raw`^[^\p{L}\p{N}]*${NUMBERING}$|[:;]\s+(?:\d\d?|\p{Ll})$`, 'u');
/** Such as "Chapter 2" or "Table A.1", when it opens a paragraph. */
const NAMED_LABEL = new RegExp(String.raw`^\s*\p{L}[\p{L}\p{M}]*\.?\s${NUMBERING}$`, 'u');

const stopsOf = remembering(({ profile: { sentences: { stops, falseStops } = {} } }: Language): RegExp => {
  const stop = `${falseStops ? `(?!${falseStops.source})` : ''}(?:${STOP}${stops ? `|${stops.source}` : ''})`;
  return new RegExp(String.raw`${stop}(?:${stop}| [.?!](?![\p{L}\p{N}])){0,200}`, 'gu');
});

/** A stop in its surroundings. `before` reaches back no further than the sentence's start. */
interface Candidate {
  before: string;
  stop: string;
  closers: string;
  after: string;
}

function isEnd({ before, stop, closers, after }: Candidate, language: Language): boolean {
  if (INNER_SIGN.test(after) || /[([（]$/.test(before) || /[》〉]/.test(closers)) return false;
  if (before.trim() === '') return false;
  const gap = BEFORE_WORD.exec(after)![0];
  const next = after.slice(gap.length);
  if (next === '' && after.length < SIGHT) return false;
  const isQuoted = QUOTATION_MARK.test(closers);
  if (isQuoted && language.profile.sentences?.afterQuotation?.test(after.trimStart())) return false;
  if (stop === '．') return !/[\p{N}\p{sc=Latin}]$/u.test(before);
  if (WIDE_STOP.test(stop)) return true;

  const isSpaced = /^\s/.test(after);
  const isEllipsis = /…|\. ?\./.test(stop) && !/[?!]/.test(stop);
  if (isEllipsis)
    return isSpaced ? /^[\p{Lu}]/u.test(next) && !/^I\b/.test(next) : isQuoted && UNSPACED.test(next[0] ?? '');
  if (stop === '.' || stop === '۔') {
    if (!isSpaced) return closers === '' && gap === '' && tightDotEnds(before, next, language);
    if (GOES_ON.test(next)) return false;
    return (isQuoted && /\S{3}$/.test(before) && !/\.\p{L}$/u.test(before)) || dotEnds(before, next, language);
  }
  if (/^[?!;]/.test(stop))
    return (isSpaced || (/^\p{Lo}/u.test(after) && /[\p{Lo}\p{M}]$/u.test(before))) && !GOES_ON.test(next);
  // The number of a verse stands between two dandas.
  return !/^\s?\p{N}+\s?[।॥]/u.test(after);
}

/** Whether a place is inside brackets that open within a sentence and soon close. */
function isInAside(text: string, start: number, at: number): boolean {
  const from = Math.max(start, at - LONGEST_ASIDE);
  const before = text.slice(from, at);
  const open = Math.max(before.lastIndexOf('('), before.lastIndexOf('（'), before.lastIndexOf('《'));
  if (open < 0 || /[)）》]/.test(before.slice(open)) || !/[\p{L}\p{N}]/u.test(before.slice(0, open))) return false;
  return /^[^(（《]*[)）》]/.test(text.slice(at, from + open + LONGEST_ASIDE));
}

/** Where the sentences of a paragraph end, in UTF-16 units, but for the last. */
export function sentenceEnds(text: string, language: Language): number[] {
  const ends: number[] = [];
  let start = 0;
  let counted = 0;
  let isInStraightQuotes = false;
  const isInDate = insideDates(text);
  for (const { index, 0: stop } of text.matchAll(stopsOf(language))) {
    if (index < start || isInDate(index)) continue;
    const pattern = WIDE_STOP.test(stop) ? WIDE_CLOSERS : CLOSERS;
    pattern.lastIndex = index + stop.length;
    let closers = pattern.exec(text)![0];
    let end = pattern.lastIndex;
    // A straight mark looks the same at both ends, so where no space tells them apart they are counted.
    for (; counted < end; counted++) if (text[counted] === '"') isInStraightQuotes = !isInStraightQuotes;
    const straight = /^(?:"| "(?=\s|$))/.exec(text.slice(end, end + 3))?.[0];
    if (straight && isInStraightQuotes) [closers, end] = [closers + straight, end + straight.length];

    const before = text.slice(Math.max(start, index - SIGHT), index);
    const after = text.slice(end, end + SIGHT);
    if (!isEnd({ before, stop, closers, after }, language)) continue;
    const isWhole = index - start <= SIGHT;
    if (
      stop === '.' &&
      closers === '' &&
      (LABEL.test(isWhole ? before : `x x${before}`) || (start === 0 && isWhole && NAMED_LABEL.test(before)))
    )
      continue;
    if (isInAside(text, start, index)) {
      const isClosed = /[)）]/.test(closers);
      if (!isClosed || !(/[.。]/.test(stop) || startsSentence(after.trimStart(), language))) continue;
    }
    ends.push((start = end));
  }
  return outsideQuotations(text, ends);
}
