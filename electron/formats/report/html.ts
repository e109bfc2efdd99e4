import type { Span } from '../../../shared/model.ts';
import { tidySpans } from '../../../shared/text/spans.ts';
import { REPORT_STYLE } from './style.ts';

/** Markup, as against text. Only `html` makes it, so a user's text can never pass for it. */
class Html {
  readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }
}
export type { Html };

/** Text is escaped; false, null and undefined give nothing. */
export type Content = Html | string | number | false | null | undefined | readonly Content[];

function render(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(render).join('');
  if (content === false || content == null) return '';
  return String(content).replace(/[&<>"']/g, (sign) => `&#${sign.charCodeAt(0)};`);
}

/** A template tag that escapes what is put into it. Put attribute values in quotation marks. */
export function html(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(parts.map((part, i) => part + render(contents[i])).join(''));
}

/** The first cell of each row is its heading. Other cells are set as figures, or as running text. */
export function htmlTable(
  header: readonly Content[],
  rows: readonly (readonly Content[])[],
  kind: 'figures' | 'prose' = 'figures',
): Html {
  const body = rows.map(
    ([first, ...rest]) =>
      html`<tr>
        <th scope="row">${first}</th>
        ${rest.map((cell) => html`<td>${cell}</td>`)}
      </tr>`,
  );
  return html`<table class="${kind}">
    <thead>
      <tr>
        ${header.map((cell) => html`<th scope="col">${cell}</th>`)}
      </tr>
    </thead>
    <tbody>
      ${body}
    </tbody>
  </table>`;
}

/** A sentence in its own language and direction, with some spans highlighted. */
export function markedText(text: string, spans: readonly Span[], language: string): Html {
  const characters = [...text];
  const edges = [0, ...tidySpans(spans).flat(), characters.length];
  const pieces = edges.slice(1).map((end, i) => {
    const piece = characters.slice(edges[i], end).join('');
    return i % 2 === 1 ? html`<mark>${piece}</mark>` : piece;
  });
  return html`<div lang="${language}" dir="auto">${pieces}</div>`;
}

/** A whole page in one file. It has no scripts, and its policy forbids fetching anything. */
export function htmlReport(title: string, body: Content): string {
  const page = html`<!doctype html>
    <html lang="en-GB">
      <head>
        <meta charset="utf-8" />
        <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <title>${title}</title>
        ${new Html(`<style>${REPORT_STYLE}</style>`)}
      </head>
      <body>
        <main>
          <h1>${title}</h1>
          ${body}
        </main>
      </body>
    </html>`;
  return `${page.markup}\n`;
}
