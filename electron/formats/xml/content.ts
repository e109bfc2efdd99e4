import type { Span } from '../../../shared/model.ts';
import { Offsets } from '../../../shared/text/offsets.ts';
import { quote, tidySpans } from '../../../shared/text/spans.ts';
import type { MarkRecord } from '../../nlp/terms/locate.ts';
import type { XmlElement } from './element.ts';

const LAYOUT = /^[ \t\r\n]+|(?<![ \t\r\n])(?:[ \t\r\n]+$|[ \t\r]*\n[ \t\r\n]*)/g;

/** The words that an inline element marks, in UTF-16 units. */
export interface Stretch {
  element: XmlElement;
  start: number;
  end: number;
}

export interface Content {
  text: string;
  stretches: Stretch[];
}

/** The part that one stretch marks, with the stretches of the elements inside it. */
export function partOf({ text, stretches }: Content, part: Stretch): Content {
  const isInside = ({ parent }: XmlElement): boolean => parent === part.element || (!!parent && isInside(parent));
  return {
    text: text.slice(part.start, part.end),
    stretches: stretches
      .filter(({ element, start, end }) => part.start <= start && end <= part.end && isInside(element))
      .map(({ element, start, end }) => ({ element, start: start - part.start, end: end - part.start })),
  };
}

/** Without the line breaks and indents that lay the file out. Other spaces stay as they are. */
export function withoutLayout({ text, stretches }: Content): Content {
  const gaps: { start: number; removed: number }[] = [];
  const tidy = text.replace(LAYOUT, (gap: string, at: number) => {
    const kept = at === 0 || at + gap.length === text.length ? '' : ' ';
    gaps.push({ start: at + kept.length, removed: gap.length - kept.length });
    return kept;
  });
  const moved = (offset: number): number =>
    gaps.reduce((now, { start, removed }) => now - Math.max(0, Math.min(removed, offset - start)), offset);
  return {
    text: tidy,
    stretches: stretches.map(({ element, start, end }) => ({ element, start: moved(start), end: moved(end) })),
  };
}

/** Null if they mark no words. Other programs' marks often take in a space, which `trim` leaves out. */
export function markOf(text: string, stretches: readonly Stretch[], trim: boolean): MarkRecord | null {
  const offsets = new Offsets(text);
  const spans = tidySpans(
    stretches.map(({ start, end }): Span => {
      const words = text.slice(start, end);
      if (!trim) return offsets.spanOfUtf16(start, end);
      return offsets.spanOfUtf16(end - words.trimStart().length, start + words.trimEnd().length);
    }),
  );
  const words = quote(text, spans);
  return words.trim() ? { spans, text: words, variants: [] } : null;
}
