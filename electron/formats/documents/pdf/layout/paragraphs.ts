import { endsSentence } from '../../lineBreaks.ts';
import { commonest, SELDOM_SPACED, UNSPACED, type Line, type Tag } from '../page.ts';
import type { Region } from './regions.ts';
import { BULLET, LABEL } from './rows.ts';

/** In ems. */
const LEAST_INDENT = 0.7;
/** How many blocks, such as a caption or a table's cells, may stand between the two parts of a paragraph. */
const MOST_BETWEEN = 200;
const MOST_CAPTIONS = 2;
/** In ems: the least height of a figure. */
const LEAST_FIGURE = 4;
/** Such as "Figure 3:", "Abb. 2.1 –" or "图 4-2". */
const CAPTION = /^(?:\p{Lu}\p{L}{1,12}\.? \d+(?:[.-]\d+)*(?:[.:]| [:–—-])|[图圖図表] ?\d)/u;

export interface Paragraph {
  lines: Line[];
  kind: Tag['kind'];
  /** The region of its last line. */
  region: Region;
}

/** The usual distance between the baselines of a paragraph, in ems, for text of a size. */
type Pitches = (size: number) => number;

const startsLow = ({ text }: Line): boolean => /^[("„“«]?(?!\p{sc=Georgian})\p{Ll}/u.test(text) && !LABEL.test(text);
const isFinished = ({ text }: Line): boolean => endsSentence(text) || /[:：]$/.test(text);
const isSameSize = (a: Line, b: Line): boolean => Math.abs(a.size - b.size) < a.size * 0.07;

/** Whether the next line's first word would not have fitted after this one. */
function isFull(line: Line, next: Line, right: number): boolean {
  const letter = (next.right - next.left) / next.text.length;
  // French ties its quotation marks and some signs to their word with a space.
  const word = /^(?:[«‹] )?\S+(?: [»›:;?!%][.,]?)?/.exec(next.text)![0];
  const unspaced = word.search(UNSPACED);
  // A sign cannot start a line of Chinese or Japanese, and takes a character or two down with it.
  const needed =
    unspaced >= 0
      ? line.size * (2.5 + unspaced * 0.6)
      : letter * (SELDOM_SPACED.test(word) ? 12 : word.length + 1) * 1.2;
  const room = right - line.right;
  return room < needed + line.size || (room < (right - line.left) * 0.15 && !isFinished(line));
}

function pitchesOf(regions: Region[]): Pitches {
  const wraps = regions.flatMap(({ lines, right }) =>
    lines.slice(1).flatMap((next, n) => {
      const line = lines[n]!;
      const isWrap =
        isSameSize(line, next) && next.baseline > line.baseline && !isFinished(line) && isFull(line, next, right);
      return isWrap
        ? [{ size: Math.round(line.size), pitch: Math.round(((next.baseline - line.baseline) / line.size) * 20) / 20 }]
        : [];
    }),
  );
  const usual = (some: typeof wraps): number | undefined => commonest(some, ({ pitch }) => pitch);
  const overall = Math.min(usual(wraps) ?? 1.3, 2.6);
  const bySize = new Map(
    [...Map.groupBy(wraps, ({ size }) => size)].map(([size, some]) => [
      size,
      some.length > 3 ? usual(some) : undefined,
    ]),
  );
  return (size) => bySize.get(Math.round(size)) ?? Math.max(overall, 1.3);
}

/** A quotation or an abstract has a right edge of its own, which several lines in a row reach. */
function rightEdgeAt({ lines, right }: Region, n: number): number {
  const own = lines[n]!;
  const reaches = (line: Line | undefined): boolean =>
    line !== undefined && Math.abs(line.right - own.right) < 1 && line.text.length > 25;
  return reaches(own) && (reaches(lines[n - 1]) || reaches(lines[n + 1])) && !isFinished(own) ? own.right : right;
}

/** Whether line `n` of a region belongs to the paragraph of the line above it. */
function goesOn(paragraph: Paragraph, region: Region, n: number, pitches: Pitches): boolean {
  const [line, next] = [region.lines[n - 1]!, region.lines[n]!];
  const pitch = (next.baseline - line.baseline) / Math.max(line.size, next.size);
  const usual = pitches(line.size);
  if (line.endsEntry) return false;
  if (region.isBlock) return pitch < usual + 1 || !isFinished(line);
  if (BULLET.test(next.text)) return false;
  const isMidSentence = startsLow(next) && !isFinished(line);
  const full = isFull(line, next, rightEdgeAt(region, n - 1));
  // A last single letter is an initial, or the start of an abbreviation such as "z. B.".
  const isWrapped = full && (!isFinished(line) || /[ (]\p{L}\.$/u.test(line.text));
  // A taller character, or a line of another script, pushes a line down a little.
  if (pitch > usual + (isWrapped && isMidSentence ? 0.9 : isWrapped ? 0.3 : 0.15)) return false;
  if (!isSameSize(line, next) && !(isWrapped && isMidSentence)) return false;
  const indent = (next.left - line.left) / line.size;
  const isFirst = paragraph.lines.length === 1;
  if (isMidSentence && (full || (line.text.length > 25 && line.bold === next.bold) || region.kind === 'cell'))
    return true;
  if (
    LABEL.test(next.text) &&
    (!isWrapped ||
      /[;；,]$/.test(line.text) ||
      indent < -LEAST_INDENT ||
      (LABEL.test(paragraph.lines[0]!.text) && Math.abs(next.left - paragraph.lines[0]!.left) < 2))
  )
    return false;
  if (line.bold !== next.bold && isFirst && line.bold && region.right - line.right > line.size * 2) return false;
  const isCentred = Math.abs(line.left + line.right - next.left - next.right) < line.size && Math.abs(indent) > 0.1;
  if (isCentred) return !isFinished(line) && (full || line.right - line.left > (region.right - region.left) * 0.6);
  if (region.kind === 'cell' && !isFinished(line) && line.text.length > 15) return true;
  if (!full) return false;
  if (isWrapped && Math.abs(line.right - next.right) < line.size / 2 && !LABEL.test(next.text)) return true;
  if (indent > LEAST_INDENT) return isFirst && (isWrapped || BULLET.test(line.text) || LABEL.test(line.text));
  return isFirst || indent > -LEAST_INDENT;
}

/** Whether a paragraph that was cut off by the end of its column or page goes on with `next`. */
function resumes(paragraph: Paragraph, next: Line, region: Region, isAdjacent: boolean): boolean {
  const line = paragraph.lines.at(-1)!;
  const { kind, right, page, isBlock } = paragraph.region;
  if (line.endsEntry || region.opens || !isSameSize(line, next) || line.bold !== next.bold) return false;
  if (BULLET.test(next.text) || LABEL.test(next.text) || kind === 'heading' || kind === 'contents') return false;
  if (kind !== region.kind && (kind === 'cell' || region.kind === 'cell' || region.kind === 'heading')) return false;
  const isElsewhere = page !== region.page || next.baseline < line.baseline;
  const full = isFull(line, next, right) && line.text.length > 12;
  if (kind === 'cell') {
    const isCutOff =
      page !== region.page && Math.abs(paragraph.region.left - region.left) < 2 && full && !isFinished(line);
    return (
      isCutOff &&
      (startsLow(next) ||
        ((paragraph.lines.length > 1 || line.right - line.left > line.size * 12) && /^\p{Lo}/u.test(next.text)))
    );
  }
  // Some programs tag each line as a paragraph.
  if (!isElsewhere)
    return (
      isAdjacent &&
      full &&
      startsLow(next) &&
      !isFinished(line) &&
      next.top - line.bottom < line.size * (isBlock ? 0.6 : 1)
    );
  if (startsLow(next)) return isFinished(line) ? full && isAdjacent : full || isAdjacent;
  const isIndented = region.lines.length > 1 && next.left - region.lines[1]!.left > line.size * LEAST_INDENT;
  const isStub = region.lines.length > 1 && !isFinished(next) && !isFull(next, region.lines[1]!, region.right);
  return isAdjacent && full && !isFinished(line) && !isIndented && !isStub;
}

/** Whether a paragraph that broke off in mid-sentence goes on with `next`, past a figure and its caption if it has one. */
function resumesPastFigure(paragraph: Paragraph, caption: Paragraph | undefined, next: Line, region: Region): boolean {
  const line = paragraph.lines.at(-1)!;
  if (isFinished(line) || CAPTION.test(next.text) || paragraph.kind === 'cell' || region.kind === 'note') return false;
  const isBelow = paragraph.region.page === region.page && next.baseline > line.baseline;
  const own = (caption?.lines ?? []).reduce((height, { size }) => height + size, 0);
  if (isBelow && (next.top - line.bottom - own < line.size * LEAST_FIGURE || (!caption && !startsLow(next))))
    return false;
  if (!(isBelow || caption) || !isFull(line, next, paragraph.region.right) || line.text.length <= 25) return false;
  // The rest is judged as if it stood at the top of the next page.
  return resumes(
    paragraph,
    next,
    { ...region, page: region.page + 1, lines: region.lines.slice(region.lines.indexOf(next)) },
    true,
  );
}

/** Gathers lines into paragraphs, also over the end of a column or a page, and past a figure. */
export function paragraphsOf(regions: Region[]): Paragraph[] {
  const pitches = pitchesOf(regions);
  const paragraphs: Paragraph[] = [];
  /** The latest paragraphs, in the order of their last lines. */
  let open: Paragraph[] = [];
  const cutOff = (next: Line, region: Region, n: number): Paragraph | undefined => {
    const last = open.at(-1);
    if (n === 0 && last && resumes(last, next, region, true)) return last;
    if (region.kind === 'cell') {
      const isInFirstRow = !open.some((one) => one.region.page === region.page && one.lines.at(-1)!.bottom < next.top);
      const above = open.findLast(
        (one) => one.region.page < region.page && Math.abs(one.region.left - region.left) < 2,
      );
      return n === 0 && isInFirstRow && above && resumes(above, next, region, false) ? above : undefined;
    }
    const caption = last && CAPTION.test(last.lines[0]!.text) ? last : undefined;
    const before = caption ? open.at(-2) : last;
    if (before && resumesPastFigure(before, caption, next, region)) return before;
    if (!startsLow(next)) return undefined;
    const alike = open.filter((one) => one.kind !== 'cell' && isSameSize(one.lines.at(-1)!, next));
    // Captions may be set as the text is.
    return alike.slice(-1 - MOST_CAPTIONS).findLast((one) => resumes(one, next, region, false));
  };
  for (const region of regions) {
    open = open.filter((one) => one.region.page >= region.page - 1).slice(-MOST_BETWEEN);
    let current: Paragraph | undefined;
    for (const [n, line] of region.lines.entries()) {
      if (!current || !goesOn(current, region, n, pitches)) {
        if (current) open.push(current);
        current = cutOff(line, region, n);
        if (current) open.splice(open.lastIndexOf(current), 1);
        else paragraphs.push((current = { lines: [], kind: region.kind, region }));
      }
      current.lines.push(line);
      current.region = region;
    }
    if (current) open.push(current);
  }
  return paragraphs;
}
