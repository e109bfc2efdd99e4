import { SIDES, type Mark, type Pair, type Span, type Tokenizer } from '../../shared/model.ts';
import { Offsets } from '../../shared/text/offsets.ts';
import { anyOverlap, covers, sameSpans } from '../../shared/text/spans.ts';
import { tokenize } from '../../shared/text/tokens.ts';
import type { CorpusWriter } from './format.ts';
import { cutAtEdges, DocumentRuns, openSides, reportExtras } from './writing.ts';

type Report = (message: string, words?: string) => void;

export const conllWriter: CorpusWriter = {
  name: 'conll',
  title: 'CoNLL BIO',
  description: 'A file for each language with a word on each line, to train taggers. No nesting, pairing or variants.',
  extensions: [],
  async write(batches, writing) {
    const { tokenizer, notices } = writing;
    const write = await openSides(writing, 'conll');
    const runs = new DocumentRuns();
    for await (const batch of batches) {
      const comments = batch.map(({ pair }) => newDocument(pair, runs));
      for (const item of batch) reportExtras(item, ['ids', 'variants'], notices);
      for (const side of SIDES) {
        const sentences = batch.map(({ pair, annotation }, n) => {
          const report: Report = (message, words) =>
            notices.add(message, `pair ${pair.id}, ${side}${words ? `, "${words}"` : ''}`);
          const marks = annotation.terms.flatMap((term) => term[side] ?? []);
          return comments[n] + labelled(pair[side], flatten(marks, report), tokenizer, report);
        });
        await write[side](sentences.join(''));
      }
    }
  },
};

/** CoNLL-U's comment before the first sentence of a document. Unlike a token's line, it has no tab. */
function newDocument(pair: Pair, runs: DocumentRuns): string {
  const edge = runs.edgeBefore(pair);
  if (pair.document === undefined) return edge === 'next' ? '# newdoc\n' : '';
  return edge ? `# newdoc id = ${pair.document.replace(/\s/g, ' ')}\n` : '';
}

/** A token has one label, so the longest of the marks that overlap is kept. */
function flatten(marks: Mark[], report: Report): Span[] {
  const kept: Mark[] = [];
  for (const mark of marks.toSorted((a, b) => [...b.text].length - [...a.text].length)) {
    const rival = kept.find(({ spans }) => anyOverlap(spans, mark.spans));
    if (!rival) {
      kept.push(mark);
      if (mark.spans.length > 1) report('Terms in several parts were written as a term for each part', mark.text);
    } else if (!covers(rival.spans, mark.spans)) report('Terms that overlap a longer term were left out', mark.text);
    else if (!sameSpans(rival.spans, mark.spans)) report('Terms nested in a longer term were left out', mark.text);
  }
  return kept.flatMap(({ spans }) => spans);
}

function labelled(text: string, spans: Span[], tokenizer: Tokenizer, report: Report): string {
  const offsets = new Offsets(text);
  const edges = spans.flat();
  let previous: Span | undefined;
  const lines = tokenize(text, tokenizer).flatMap((word) => {
    const tokens = cutAtEdges(word, edges);
    if (tokens.length > 1) report('Words were split where a term ends inside them', offsets.slice(word));
    return tokens.map((token) => {
      const term = spans.find((span) => covers([span], [token]));
      const label = !term ? 'O' : term === previous ? 'I-TERM' : 'B-TERM';
      previous = term;
      return `${offsets.slice(token)}\t${label}\n`;
    });
  });
  if (lines.length > 0) return `${lines.join('')}\n`;
  report('Empty sentences were written as "_", to keep the two files in step');
  return '_\tO\n\n';
}
