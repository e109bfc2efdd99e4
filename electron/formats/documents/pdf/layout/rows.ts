import { boxAround, runsOf, UNSPACED, usualSize, type Box, type Line } from '../page.ts';

export const BULLET = /^(?:[•◦▪▫‣⁃●○■□◆◇►▶➢➤❖\uE000-\uF8FF]\s*|[·・∙*]\s+)/u;
/** Such as "2.", "3.1", "(a)", "iv)" or "一、". A dash opens speech as well as items, so it stays in the text. */
export const LABEL =
  /^(?:(?:\(?(?:\p{Nd}{1,3}|\p{L}|[ivx]{1,4}|[IVX]{1,4})[.)]|\p{Nd}{1,3}(?:\.\p{Nd}{1,3})+\.?|\[\d{1,3}\]|[-–—])(?:\s|$)|[（(][\d一二三四五六七八九十]{1,3}[）)]|[\d一二三四五六七八九十]{1,3}[、．](?!\d)|[①-⑳])/u;

/** How many lines, before and after one in the order of drawing, are compared with it. */
const NEARBY = 20;

const isBullet = ({ text }: Line): boolean => `${text} `.replace(BULLET, '').trim() === '' || text === 'o';
export const isLabel = (line: Line): boolean => isBullet(line) || line.text.replace(LABEL, '') === '';

export function sharesRow(a: Box, b: Box): boolean {
  return Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top) > Math.min(a.bottom - a.top, b.bottom - b.top) / 2;
}

/** Stretches of one row as one line. */
export function merged(stretches: Line[]): Line {
  if (stretches.length === 1) return stretches[0]!;
  const parts = stretches.toSorted((a, b) => a.left - b.left);
  const main = parts.reduce((longest, part) => (part.text.length > longest.text.length ? part : longest));
  const text = parts.map((part, n) => {
    const last = parts[n - 1];
    if (!last) return isBullet(part) ? '•' : part.text;
    const isSpread =
      UNSPACED.test(last.text.at(-1)!) && UNSPACED.test(part.text[0]!) && part.left - last.right < main.size * 0.9;
    return (isSpread && !last.spaced ? '' : ' ') + part.text;
  });
  return {
    ...main,
    ...boxAround(parts),
    ...(parts.some(({ endsEntry }) => endsEntry) && { endsEntry: true }),
    text: text.join(''),
    size: usualSize(parts),
    spaced: parts.at(-1)!.spaced,
    drawn: parts.reduce((first, { drawn }) => Math.min(first, drawn), Infinity),
  };
}

/** The stretches of each row, from the top. */
export function rowsOf(lines: readonly Line[]): Line[][] {
  const rows = runsOf(
    lines.toSorted((a, b) => a.baseline - b.baseline),
    (last, next, [first]) => sharesRow(first!, next) && sharesRow(last, next),
  );
  return rows.map((row) => row.sort((a, b) => a.left - b.left));
}

/** Joins each bullet to its text, since the gap between them would pass for one between columns. */
export function withBulletsJoined(lines: readonly Line[]): Line[] {
  return rowsOf(lines).flatMap((row) =>
    runsOf(row, (last, next) => isBullet(last) && !isBullet(next) && next.left - last.right < next.size * 3).map(
      merged,
    ),
  );
}

/** Whether the stretches are the words of one line that was spread out to the width of a line nearby. */
function isJustified(parts: Line[], nearby: readonly Line[]): boolean {
  const [first, last] = [parts[0]!, parts.at(-1)!];
  const gaps = parts.slice(1).map(({ left }, n) => left - parts[n]!.right);
  const isEven = gaps.every((gap) => Math.abs(gap - gaps[0]!) < first.size / 4);
  const areWords = gaps[0]! < first.size || parts.every(({ text }) => !text.includes(' '));
  const isModel = ({ left, right, baseline, size }: Line): boolean =>
    Math.abs(right - last.right) < size / 4 &&
    Math.abs(left - first.left) < size * 3 &&
    left < first.right &&
    Math.abs(size - first.size) < 0.5 &&
    Math.abs(baseline - first.baseline) < size * 12;
  const readsAsText = gaps[0]! < first.size * 2 && parts.filter(({ text }) => /^\p{Ll}/u.test(text)).length > 2;
  return (
    isEven && areWords && parts.some(({ text }) => /\p{L}{2}/u.test(text)) && (readsAsText || nearby.some(isModel))
  );
}

/** Joins the words of justified lines, whose spaces can be as wide as the gap between two columns. */
export function withWideSpacesJoined(lines: readonly Line[]): Line[] {
  let at = 0;
  return runsOf(lines, sharesRow).flatMap((row) => {
    const nearby = lines.slice(Math.max(0, at - NEARBY), (at += row.length) + NEARBY);
    const parts = row.toSorted((a, b) => a.left - b.left);
    const label = parts.splice(0, isLabel(parts[0]!) ? 1 : 0);
    return parts.length > 1 && isJustified(parts, nearby) ? [...label, merged(parts)] : row;
  });
}
