import { SIDES, type Mark, type Sided, type Status, type Term } from '../../shared/model.ts';
import { directionOf, languageName } from '../../shared/text/languages.ts';
import { plural } from '../../shared/text/plural.ts';
import { covers, sameSpans } from '../../shared/text/spans.ts';
import type { CorpusWriter, ExportedPair } from './format.ts';
import { html, htmlReport, type Content, type Html } from './report/html.ts';

const STATUS_NAMES: Record<Status, string> = {
  open: 'Not finished',
  done: '',
  skipped: 'Skipped',
  rejected: 'Rejected',
};
/** Stands for the pairs while the page around them is made, so that they can be written a batch at a time. */
const PAIRS = '\0';

export const htmlWriter: CorpusWriter = {
  name: 'html',
  title: 'Web page',
  description: 'The sentences with their terms, variants and notes, to read or print. It cannot be imported.',
  extensions: ['html'],
  async write(batches, { output, languages }) {
    const write = await output.open();
    const title = `Annotated corpus: ${languageName(languages.source)} and ${languageName(languages.target)}`;
    const key = html`<p class="key">
      Terms are <mark>highlighted</mark>, and listed under their sentences with their variants. A term within another is
      <mark class="nested">underlined</mark>.
    </p>`;
    const [head, foot] = htmlReport(title, [key, PAIRS]).split(PAIRS);
    await write(head!);
    let [pairs, terms] = [0, 0];
    for await (const batch of batches) {
      await write(batch.map((item) => `${section(item, languages).markup}\n`).join(''));
      pairs += batch.length;
      for (const { annotation } of batch) terms += annotation.terms.length;
    }
    await write(`<p>${plural(pairs, 'sentence pair')}, ${plural(terms, 'term')}.</p>${foot}`);
  },
};

function section({ pair, annotation }: ExportedPair, languages: Sided<string>): Html {
  const { terms, status, reason, note } = annotation;
  const remarks = [pair.document, STATUS_NAMES[status], reason, note]
    .filter(Boolean)
    .map((text) => html` · <bdi>${text}</bdi>`);
  const sentences = SIDES.map((side) => {
    const marks = terms.flatMap((term) => term[side] ?? []);
    return inLanguage(languages[side], 'sentence', highlighted(pair[side], marks));
  });
  const start = (term: Term): number => term.source?.spans[0]![0] ?? Number.MAX_SAFE_INTEGER;
  const rows = terms
    .toSorted((a, b) => start(a) - start(b) || (b.source?.text.length ?? 0) - (a.source?.text.length ?? 0))
    .map((term) => termRow(term, terms, languages));
  return html`<section class="pair">
    <small class="across">Pair <bdi>${pair.id}</bdi>${remarks}</small>${sentences}${rows}
  </section>`;
}

function inLanguage(language: string, kind: string, content: Content): Html {
  return html`<div class="${kind}" lang="${language}" dir="${directionOf(language)}">${content}</div>`;
}

/** The sentence is written once, in runs that the same marks cover. */
function highlighted(text: string, marks: Mark[]): Content {
  const characters = [...text];
  const edges = [...new Set([0, ...marks.flatMap(({ spans }) => spans.flat()), characters.length])].toSorted(
    (a, b) => a - b,
  );
  return edges.slice(1).map((end, i) => {
    const piece = characters.slice(edges[i], end).join('');
    const over = marks.filter(({ spans }) => covers(spans, [[edges[i]!, end]]));
    if (over.length === 0) return piece;
    const nested = over.some(({ spans }) => !sameSpans(spans, over[0]!.spans));
    return nested ? html`<mark class="nested">${piece}</mark>` : html`<mark>${piece}</mark>`;
  });
}

function termRow(term: Term, terms: Term[], languages: Sided<string>): Content {
  const cells = SIDES.map((side) => {
    const mark = term[side];
    if (!mark) return html`<div class="term"><small>No counterpart</small></div>`;
    const inner = terms.some(
      ({ [side]: other }) => other && covers(other.spans, mark.spans) && !sameSpans(other.spans, mark.spans),
    );
    const variants = mark.variants.map((variant) => html` · <bdi>${variant}</bdi>`);
    return inLanguage(
      languages[side],
      inner ? 'term inner' : 'term',
      html`<b>${mark.text}</b><small>${variants}</small>`,
    );
  });
  const remarks = [term.category, term.unsure && 'Unsure', term.note].filter(Boolean).join(' · ');
  return [cells, remarks && html`<small class="across term" dir="auto">${remarks}</small>`];
}
