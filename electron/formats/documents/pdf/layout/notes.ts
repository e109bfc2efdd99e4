import { RAISED, RAISED_TEXT, runsOf, usualSize, type Box, type Line } from '../page.ts';
import { raisedText, raiseMarkers, withSuperscriptsRaised } from './markers.ts';
import type { Region } from './regions.ts';

const NOTE_LABEL =
  /^(?:\uFFF9([^\uFFFB]+)\uFFFB\.?|(\p{Nd}{1,3})(?:[.)]?\s|(?=\p{Lu}\p{Ll}|\p{Lo}))|([*∗†‡§]{1,3}))\s*/u;
const SUPERSCRIPTS = '⁰¹²³⁴⁵⁶⁷⁸⁹';

/** A number in any digits, with no space after it. */
const GLUED_LABEL = /^[\d⁰¹²³⁴-⁹]{1,3}(?=[\p{L}"“”„«¿¡([])/u;
/** What starts a note and nothing else, unlike "3D" or "2nd". */
const SURE_START = /^(?:\d{1,3}["“”„«¿¡]?\p{Lu}\p{Ll}|\d*[⁰¹²³⁴-⁹])/u;
/** The rule over footnotes takes no more of the text's width. LaTeX's takes 0.4, and Word's about 0.3. */
const LONGEST_RULE = 0.55;

/** The number or sign that a note would be known by, if the text is its start. */
export function noteLabelOf(text: string): string | undefined {
  return NOTE_LABEL.exec(text)
    ?.slice(1)
    .find(Boolean)
    ?.replace(/[()[\]]/g, '');
}

const labelsIn = (raised: string): string[] => raised.replace(/[()[\]]/g, '').split(',');

/** Whether a line is the first beneath the short rule that parts the notes from the text. */
function isUnderRule(line: Line, rules: Box[], { left, right }: Region): boolean {
  const level = rules.filter(
    (rule) => rule.top < line.baseline - line.size / 2 && line.top - rule.top < line.size * 1.2,
  );
  const [rule] = level;
  if (!rule || level.length > 1) return false;
  const length = rule.right - rule.left;
  return Math.abs(rule.left - left) < line.size && length > line.size * 3 && length < (right - left) * LONGEST_RULE;
}

/** The numbers that start lines of small print at the foot, and those of them that surely start notes. */
function numbersAt(foot: Line[], ruled: Set<Line>): { numbers: Map<Line, string>; sure: Set<Line> } {
  const numbers = new Map<Line, string>();
  const sure = new Set<Line>();
  let last: Line | undefined;
  for (const line of foot) {
    const glued = GLUED_LABEL.exec(line.text)?.[0].normalize('NFKC');
    const number = glued ?? noteLabelOf(line.text.replace(/^[\d⁰¹²³⁴-⁹]+/, (digits) => digits.normalize('NFKC')));
    if (!number || !/^\d+$/.test(number)) continue;
    const isNext =
      last !== undefined &&
      Number(number) === Number(numbers.get(last)) + 1 &&
      Math.abs(line.left - last.left) < line.size;
    const isSure = isNext || SURE_START.test(line.text) || ruled.has(line);
    if (isSure) sure.add((last = line));
    if (isSure || noteLabelOf(line.text)) numbers.set(line, number);
  }
  return { numbers, sure };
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
 * above has, and is smaller than that text or stands last on the page. Small print at the foot needs no marker if its
 * number touches its first word, follows that of the note before, or stands under a short rule.
 */
export function withNotesApart(regions: Region[], rules: Box[], bodySize: number, names: Set<string>): Region[] {
  const markers = new Set<string>();
  const labels = new Set<string>();
  const notes = new Set<Line>();
  const openings = new Set<Line>();
  const all = regions.flatMap((region) => region.lines.map((line) => ({ line, kind: region.kind, region })));
  const isAtFoot = (note: Line): boolean =>
    !all.some(
      ({ line }) =>
        line.top > note.bottom && line.size > note.size * 1.05 && line.left < note.right && line.right > note.left,
    );
  const foot = all.filter(({ line }) => line.size < bodySize * 0.96 && isAtFoot(line));
  const ruled = new Set(
    foot
      .filter(({ line, kind, region }) => kind !== 'cell' && isUnderRule(line, rules, region))
      .map(({ line }) => line),
  );
  const { numbers, sure } = numbersAt(
    foot.map(({ line }) => line),
    ruled,
  );
  const numbered = new Set(numbers.values());
  for (const line of sure) line.text = line.text.replace(GLUED_LABEL, (digits) => raisedText(digits.normalize('NFKC')));
  for (const { line } of all) line.text = withSuperscriptsRaised(line.text, numbered);
  const noteSize = usualSize(numbers.keys());
  raiseMarkers(
    [...numbered],
    new Set([...sure].map((line) => numbers.get(line)!)),
    all.map(({ line }) => line).filter(({ size }) => size > noteSize * 1.04),
    names,
  );
  for (const { line } of all) {
    for (const { index, 1: raised } of line.text.matchAll(RAISED_TEXT))
      if (index > 0 || raised!.length + 2 === line.text.length)
        labelsIn(raised!).forEach((label) => markers.add(label));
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
    if (
      label &&
      looksLikeNote &&
      !labels.has(label) &&
      (markers.has(label) || sure.has(line) || (kind === 'note' && isRaised))
    ) {
      // Small print just above the first note is the rest of one from the page before.
      for (let k = n; isSmall && labels.size === 0 && k > 0 && isUnder(all[k - 1]!.line, all[k]!.line); k--)
        notes.add(all[k - 1]!.line);
      labels.add(label);
      notes.add(line);
      openings.add(line);
    } else if (kind === 'note' || (ruled.has(line) && /^\p{Ll}/u.test(line.text))) notes.add(line);
    else if (above && notes.has(above)) {
      // A note may hold a list or an example, set off and in another size.
      const isPart = isSmall && line.baseline > above.baseline && line.top - above.bottom < line.size * 2.5;
      if (isUnder(above, line) || (isPart && isAtFoot(line))) notes.add(line);
    }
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
