import type { ReactNode } from 'react';
import type { Span } from '../../shared/model.ts';
import { directionOf } from '../../shared/text/languages.ts';
import { Offsets } from '../../shared/text/offsets.ts';
import { tidySpans } from '../../shared/text/spans.ts';

/** A term or a variant, in its own language and direction. */
export function Words({ lang, children }: { lang: string; children: string }): ReactNode {
  return (
    <bdi lang={lang} dir={directionOf(lang)}>
      {children}
    </bdi>
  );
}

/** A sentence to read in a list, with some of its words pointed out. */
export function Excerpt({ lang, text, spans }: { lang: string; text: string; spans?: Span[] | null }): ReactNode {
  const offsets = new Offsets(text);
  const parts: ReactNode[] = [];
  let at = 0;
  for (const span of tidySpans(spans ?? [])) {
    parts.push(offsets.slice([at, span[0]]), <mark key={span[0]}>{offsets.slice(span)}</mark>);
    at = span[1];
  }
  return (
    <p className="excerpt" lang={lang} dir={directionOf(lang)}>
      {parts}
      {offsets.slice([at, offsets.length])}
    </p>
  );
}
