import { SIDES, type Mark, type Span } from '../../../shared/model.ts';
import { Offsets } from '../../../shared/text/offsets.ts';
import { tokenize } from '../../../shared/text/tokens.ts';
import type { CorpusWriter } from '../format.ts';
import { cutAtEdges, openSides, reportExtras } from '../writing.ts';
import { info, SEPARATOR } from './format.ts';

export const taggedWriter: CorpusWriter = {
  ...info,
  // Each file ends in its language's tag.
  extensions: [],
  async write(batches, writing) {
    const { notices } = writing;
    const write = await openSides(writing);
    for await (const batch of batches) {
      for (const item of batch) reportExtras(item, ['ids', 'the names of documents'], notices);
      for (const side of SIDES) {
        const lines = batch.map(({ pair, annotation }) => {
          const marks = annotation.terms.map((term) => term[side]);
          return formatLine(pair[side], marks, (message) => notices.add(message, `pair ${pair.id}, ${side}`));
        });
        await write[side](lines.join(''));
      }
    }
  },
};

type Report = (message: string) => void;

function formatLine(text: string, marks: (Mark | null)[], report: Report): string {
  const edges = marks.flatMap((mark) => mark?.spans.flat() ?? []);
  const { sentence, tokens } = splitAtEdges(text, edges, report);
  const items: string[] = [];
  const ranges: string[] = [];
  for (const [i, mark] of marks.entries()) {
    if (!mark) continue;
    const parts = mark.spans
      .map(([start, end]) => [
        tokens.findIndex((token) => token[0] >= start),
        tokens.findLastIndex((token) => token[1] <= end),
      ])
      .filter(([first, last]) => first! >= 0 && first! <= last!);
    if (parts.length > 1) report('Terms in several parts have a range for each, which other tools may not expect');
    const [term, ...variants] = [mark.text.toLowerCase(), ...mark.variants].map((words) => safeItem(words, report));
    items.push(`trm${i + 1}:${term}:${variants.join(':')}|`);
    ranges.push(...parts.map(([first, last]) => `${i + 1}:${first}-${last}`));
  }
  return `${sentence} ${SEPARATOR} ${items.join('')} ${SEPARATOR} ${ranges.join(' ')}\n`;
}

/** Ranges count whole tokens, so a space goes in wherever a mark ends inside one. `tokens` are spans of `text`. */
function splitAtEdges(text: string, edges: number[], report: Report): { sentence: string; tokens: Span[] } {
  const offsets = new Offsets(text);
  const words = tokenize(text, 'whitespace');
  const tokens = words.flatMap((word) => cutAtEdges(word, edges));
  const spaced = tokens.map((token) => offsets.slice(token)).join(' ');
  if (tokens.length > words.length) report('Spaces were put in where a term ends inside a word or next to punctuation');
  else if (spaced !== text) report('Tabs, line breaks and extra spaces in sentences became single spaces');
  if (spaced.includes(SEPARATOR)) report('"|||" in a sentence was written as "¦¦¦"');
  return { sentence: spaced.replaceAll(SEPARATOR, '¦¦¦'), tokens };
}

function safeItem(words: string, report: Report): string {
  if (/[:|]/.test(words)) report('":" and "|" in terms and variants were written as "：" and "¦"');
  return words.replaceAll(':', '：').replaceAll('|', '¦').replace(/\s+/g, ' ');
}
