import { RAISED, UNSPACED, type Glyph } from '../page.ts';
import { inReadingOrder, isRightToLeft, RIGHT_TO_LEFT, STARTS_WITH_STOP, type Direction } from './rightToLeft.ts';

/** In ems, beyond the usual gap between the line's letters. Chinese and Japanese are spread out with no space typed. */
const LEAST_SPACE = { spaced: 0.13, unspaced: 0.55 };
const MOST_LETTER_SPACING = 0.35;
const NOTE_SIGN = /^[\p{Nd}*∗†‡§¶,–)(\][a-z-]+$/u;

export const isBlank = ({ text }: Glyph): boolean => text.trim() === '';
export const isMark = ({ text }: Glyph): boolean => /^\p{Mn}+$/u.test(text);

/** From left to right, with each vowel sign on the letter that it stands over. Their order of drawing varies. */
function byPlace(glyphs: Glyph[]): Glyph[] {
  const letters = glyphs.filter((glyph) => !isMark(glyph)).sort((a, b) => a.left + a.right - b.left - b.right);
  for (const mark of glyphs.filter(isMark)) {
    const at = Math.max((mark.left + mark.right) / 2, mark.left + mark.size / 10);
    const distance = (glyph: Glyph): number =>
      isBlank(glyph) ? Infinity : Math.max(glyph.left - at, at - glyph.right);
    const letter = letters.reduce((best, one) => (distance(one) < distance(best) ? one : best), letters[0] ?? mark);
    if (letter !== mark) letter.text += mark.text;
  }
  return letters;
}

function letterSpacing(glyphs: Glyph[], size: number): number {
  const gaps = glyphs
    .flatMap((glyph, n) =>
      n > 0 && /^\p{L}{2}$/u.test(glyphs[n - 1]!.text + glyph.text) ? [glyph.left - glyphs[n - 1]!.right] : [],
    )
    .sort((a, b) => a - b);
  const usual = gaps.length < 4 ? 0 : gaps[Math.floor(gaps.length / 3)]!;
  return usual > size * MOST_LETTER_SPACING ? 0 : Math.max(0, usual);
}

/** The text of one line, with the spaces that its gaps stand for. Its ends are not trimmed. */
export function textOf(
  drawn: Glyph[],
  { baseline, size }: Pick<Glyph, 'baseline' | 'size'>,
  direction: Direction,
): string {
  const hasRightToLeft = drawn.some(({ text }) => RIGHT_TO_LEFT.test(text));
  const glyphs = hasRightToLeft ? byPlace(drawn) : drawn;
  const spacing = letterSpacing(glyphs, size);
  const pieces: string[] = [];
  const isRaised = (glyph: Glyph): boolean =>
    glyph.size < size * 0.88 && glyph.baseline < baseline - size * 0.15 && !isBlank(glyph);
  let last: Glyph | undefined;
  let reach = -Infinity;
  let raised = '';
  const endRaised = (): void => {
    if (raised !== '') pieces.push(NOTE_SIGN.test(raised) ? RAISED.open + raised + RAISED.close : raised);
    raised = '';
  };
  for (const glyph of glyphs) {
    const isUnspaced = last !== undefined && UNSPACED.test(last.text + glyph.text);
    const least = spacing + Math.max(glyph.size, size * 0.8) * LEAST_SPACE[isUnspaced ? 'unspaced' : 'spaced'];
    const hasGap = last !== undefined && glyph.left - reach > least && !/^\p{M}/u.test(glyph.text);
    if (hasGap || !isRaised(glyph)) endRaised();
    if (hasGap) pieces.push(' ');
    if (isRaised(glyph)) raised += glyph.text;
    else pieces.push(glyph.text);
    if (!isMark(glyph)) reach = Math.max(last && !isBlank(last) ? last.right : -Infinity, glyph.right);
    else reach = Math.max(reach, glyph.right);
    last = glyph;
  }
  endRaised();
  let text = pieces.join('');
  if (hasRightToLeft) {
    const reversed = direction === 'leftToRight' && isRightToLeft(glyphs) && inReadingOrder(pieces, 'rightToLeft');
    text = reversed && !STARTS_WITH_STOP.test(reversed) ? reversed : inReadingOrder(pieces, direction);
  } else if (direction === 'rightToLeft' && !/\p{L}{2}/u.test(text)) {
    // A bare label, such as "1.", follows its page.
    text = inReadingOrder(pieces, direction);
  }
  return text.replace(/\s*[ ]\s*/g, ' ').normalize('NFC');
}
