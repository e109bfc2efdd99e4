import { RAISED, RAISED_TEXT, runsOf, type Line } from '../page.ts';
import type { Region } from './regions.ts';

const NOTE_LABEL =
  /^(?:\uFFF9([^\uFFFB]+)\uFFFB\.?|(\p{Nd}{1,3})(?:[.)]?\s|(?=\p{Lu}\p{Ll}|\p{Lo}))|([*∗†‡§]{1,3}))\s*/u;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

const SUPERSCRIPT_NUMBER = /[⁰¹²³⁴-⁹]+(?![^\uFFF9]*\uFFFB)/g;

/** The number or sign that a note would be known by, if the text is its start. */
export function noteLabelOf(text: string): string | undefined {
  return NOTE_LABEL.exec(text)
    ?.slice(1)
    .find(Boolean)
    ?.replace(/[()[\]]/g, '');
}

const labelsIn = (raised: string): string[] => raised.replace(/[()[\]]/g, '').split(',');

const raisedText = (text: string): string => RAISED.open + text + RAISED.close;

/** Some fonts have raised digits of their own, which are stored as plain ones. They are known by touching a word. */
function raiseMarker(label: string, lines: Line[]): void {
  if (lines.some(({ text }) => text.includes(raisedText(label)))) return;
  const marker = new RegExp(String.raw`(?<=\p{Ll}{3}|\p{L}{2}[.,;)”»。]{1,2})${label}(?![\p{L}\p{N}]|[.,]\d)`, 'u');
  const marked = lines.filter(({ text }) => marker.test(text));
  if (marked.length === 1) marked[0]!.text = marked[0]!.text.replace(marker, raisedText(label));
}

/** Raised digits that lead to no note on their page are powers or references. They stay, and stay raised. */
function settled(text: string, labels: Set<string>): string {
  return text
    .replace(RAISED_TEXT, (_, raised: string) =>
      labelsIn(raised).every((label) => labels.has(label))
        ? RAISED.close
        : raised.replace(/\d/g, (digit) => SUPERSCRIPTS[Number(digit)]!),
    )
    .replace(/ ?\uFFFB(?=[\s.,;:!?)]|$)|\uFFFB/g, '')
    .trim();
}

/**
 * Parts one page's footnotes from its text, and takes their markers out. A footnote starts with a marker that the text
 * above has, and is smaller than that text or stands last on the page.
 */
export function withNotesApart(regions: Region[], bodySize: number): Region[] {
  const markers = new Set<string>();
  const labels = new Set<string>();
  const notes = new Set<Line>();
  const openings = new Set<Line>();
  const all = regions.flatMap(({ lines, kind }) => lines.map((line) => ({ line, kind })));
  const isAtFoot = (note: Line): boolean =>
    !all.some(
      ({ line }) =>
        line.top > note.bottom && line.size > note.size * 1.05 && line.left < note.right && line.right > note.left,
    );
  for (const { line } of all)
    line.text = line.text.replace(SUPERSCRIPT_NUMBER, (number) => raisedText(number.normalize('NFKC')));
  for (const { line } of all) {
    const label = line.size < bodySize * 0.96 ? noteLabelOf(line.text) : undefined;
    if (label && /^\d+$/.test(label) && isAtFoot(line))
      raiseMarker(
        label,
        all.map((one) => one.line).filter(({ size }) => size > line.size * 1.04),
      );
  }
  for (const { line } of all) {
    for (const { index, 1: raised } of line.text.matchAll(RAISED_TEXT))
      if (index > 0) labelsIn(raised!).forEach((label) => markers.add(label));
    for (const [sign] of line.text.matchAll(/(?<=[\p{L}.,])[*†‡]{1,3}/gu)) markers.add(sign);
  }
  for (const [n, { line, kind }] of all.entries()) {
    const label = noteLabelOf(line.text);
    const above = all[n - 1]?.line;
    const isUnder = (upper: Line, lower: Line): boolean =>
      Math.abs(upper.size - lower.size) < 0.3 &&
      lower.baseline > upper.baseline &&
      lower.top - upper.bottom < lower.size;
    const isSmall = line.size < bodySize * 0.96;
    const isRaised = line.text.startsWith(RAISED.open);
    const looksLikeNote = kind === 'note' || ((isSmall || isRaised) && kind !== 'heading' && isAtFoot(line));
    if (label && looksLikeNote && !labels.has(label) && (markers.has(label) || (kind === 'note' && isRaised))) {
      // Small print just above the first note is the rest of one from the page before.
      for (let k = n; isSmall && labels.size === 0 && k > 0 && isUnder(all[k - 1]!.line, all[k]!.line); k--)
        notes.add(all[k - 1]!.line);
      labels.add(label);
      notes.add(line);
      openings.add(line);
    } else if (kind === 'note' || (above && notes.has(above) && isUnder(above, line))) notes.add(line);
  }
  return regions.flatMap((region) =>
    runsOf(region.lines, (last, next) => notes.has(last) === notes.has(next) && !openings.has(next)).flatMap((run) => {
      const lines = run
        .map((line) => ({
          ...line,
          text: settled(openings.has(line) ? line.text.replace(NOTE_LABEL, '') : line.text, labels),
        }))
        .filter(({ text }) => text !== '');
      if (lines.length === 0) return [];
      return [
        notes.has(run[0]!)
          ? { ...region, lines, kind: 'note', isBlock: true, ...(openings.has(run[0]!) && { opens: true }) }
          : { ...region, lines },
      ];
    }),
  );
}
