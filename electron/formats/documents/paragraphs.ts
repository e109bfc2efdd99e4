import type { Block } from '../../../shared/documents.ts';
import { endsSentence, opensItem, widthOf } from './lineBreaks.ts';
import { WrappedText } from './WrappedText.ts';

/** In columns. Outside these, lines of one length are chance. */
const WRAP_WIDTHS = { least: 20, usual: 40, most: 132 };
/** A line is full from this share of the width. */
const FULL = 0.75;
/** Chinese and Japanese may be wrapped by counting characters, and Latin letters then make a line narrower. */
const FULL_IF_MIXED = 0.5;
const FIRST_WORD = /^[^][^\s\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]*/u;
/** A row of signs that underlines a heading or parts two sections. */
const RULE = /^([-=_*~#])(?: ?\1){2,}$/;

function isFull(line: string, width: number): boolean {
  const own = widthOf(line);
  return own >= width * FULL || (own >= width * FULL_IF_MIXED && own > line.length && /[a-z]/i.test(line));
}

/** The width that the passages are wrapped at, if most lines with another below are full and stop in mid-sentence. */
function wrapWidthOf(passages: readonly string[][], least: number): number | undefined {
  const widths = passages.flatMap((lines) => (lines.length > 1 ? lines.map(widthOf) : [])).toSorted((a, b) => a - b);
  const width = widths[Math.floor(widths.length * 0.95)] ?? 0;
  if (width < least || width > WRAP_WIDTHS.most) return undefined;
  const inner = passages.flatMap((lines) => lines.filter((_, n) => n + 1 < lines.length && !opensItem(lines[n + 1]!)));
  const broken = inner.filter((line) => isFull(line, width) && !endsSentence(line));
  // Many short paragraphs also give many lines that are not full. A list gives no lines that a sentence runs on from.
  const runOn = broken.filter((line) => /\p{Sentence_Terminal}\s\p{Lu}|[。！？]./u.test(line));
  const isWrapped =
    broken.length * 2 > inner.length || (broken.length * 3 > inner.length && runOn.length * 10 > broken.length);
  return isWrapped ? width : undefined;
}

interface Layout {
  width: number | undefined;
  /** Empty lines part the file's paragraphs, so a full line is unlikely to end one. */
  hasEmptyLines: boolean;
}

function goesOn(group: readonly string[], line: string, { width, hasEmptyLines }: Layout): boolean {
  const before = group.at(-1)!;
  const ended = endsSentence(before);
  // A dash or a number may also come to stand first in a wrapped line.
  const mayOpenItem = opensItem(group[0]!) || ended || /[:：;；]$/.test(before) || width === undefined;
  if (mayOpenItem && opensItem(line)) return false;
  if (width !== undefined) {
    // The next word would not have fitted.
    const firstWord = FIRST_WORD.exec(line)![0];
    if (widthOf(before) + firstWord.length >= width) return true;
    if (isFull(before, width) && (hasEmptyLines || !ended)) return true;
  }
  return !ended && widthOf(before) >= WRAP_WIDTHS.least && (/^\p{Ll}/u.test(line) || /[,،，、]$/.test(before));
}

function passagesOf(lines: readonly string[]): string[][] {
  const passages: string[][] = [[]];
  for (const line of lines.map((text) => text.trim())) {
    if (RULE.test(line)) passages.push([line], []);
    else if (line !== '') passages.at(-1)!.push(line);
    else if (passages.at(-1)!.length > 0) passages.push([]);
  }
  return passages.filter((passage) => passage.length > 0);
}

/** The lines of each paragraph. */
function groupsOf(passages: readonly string[][]): string[][] {
  const usualWidth = wrapWidthOf(passages, WRAP_WIDTHS.usual);
  return passages.flatMap((passage) => {
    // A quotation may be narrower than the rest. A list of headlines ends in no full stop.
    const ownWidth = endsSentence(passage.at(-1)!) ? wrapWidthOf([passage], WRAP_WIDTHS.least) : undefined;
    const width = usualWidth && ownWidth ? Math.min(usualWidth, ownWidth) : (usualWidth ?? ownWidth);
    const groups: string[][] = [];
    for (const line of passage) {
      const group = groups.at(-1);
      if (group && goesOn(group, line, { width, hasEmptyLines: passages.length > 1 })) group.push(line);
      else groups.push([line]);
    }
    return groups;
  });
}

/** An empty line ends a paragraph. So does the end of any other line, unless the line was wrapped. */
export function paragraphsOf(lines: readonly string[]): Block[] {
  const groups = groupsOf(passagesOf(lines));
  const wrapped = new WrappedText(groups);
  return groups.map((group) => ({ kind: opensItem(group[0]!) ? 'item' : 'paragraph', text: wrapped.join(group) }));
}
