import { bySide, SIDES, type Pair, type Sided, type Span, type Term } from '../../../shared/model.ts';
import { remembered } from '../../../shared/remembering.ts';
import { covers, overlaps } from '../../../shared/text/spans.ts';
import type { CorpusWriter, ExportedPair } from '../format.ts';
import type { Notices } from '../notices.ts';
import { DocumentRuns, openSides, reportExtras } from '../writing.ts';
import { reference } from '../xml/escape.ts';
import { OWN_SET, UNNAMED } from './sgmlSegments.ts';

interface Tag {
  span: Span;
  attributes: string;
}

const SETS = { source: 'srcset', target: 'refset' };
const DOC_END = '</p>\n</doc>\n';

export const wmt21Writer: CorpusWriter = {
  name: 'wmt21',
  title: 'WMT21 SGML',
  description: 'A source file and a reference file with tagged terms, as in the WMT21 terminology task.',
  extensions: [],
  async write(batches, writing) {
    const { languages, notices } = writing;
    const write = await openSides(writing, 'sgm');
    const { source, target } = languages;
    for (const side of SIDES) {
      await write[side](`<${SETS[side]} setid="${OWN_SET}" srclang="${source}" trglang="${target}">\n`);
    }
    const runs = new DocumentRuns();
    const docTag = (pair?: Pair): string => {
      const named = pair?.document
        ? `docid="${attribute(pair.document)}"`
        : `docid="${UNNAMED.docid}" genre="${UNNAMED.genre}"`;
      return `<doc sysid="ref" ${named} origlang="${source}">\n<p>\n`;
    };
    const ids = new Map<string, number>();
    for await (const batch of batches) {
      const starts = batch.map(({ pair }) => {
        const edge = runs.edgeBefore(pair);
        return edge ? (edge === 'next' ? DOC_END : '') + docTag(pair) : '';
      });
      const tags = batch.map((item) => tagsOf(item, ids, notices));
      for (const side of SIDES) {
        const lines = batch.map(
          ({ pair }, i) =>
            `${starts[i]}<seg id="${attribute(pair.id)}"> ${tagged(pair[side], tags[i]![side])} </seg>\n`,
        );
        await write[side](lines.join(''));
      }
    }
    for (const side of SIDES) await write[side](`${runs.isEmpty ? docTag() : ''}${DOC_END}</${SETS[side]}>\n`);
  },
};

/** An id stands for a wording. A repeat within a sentence gets its own, since the order alone may not pair it. */
function tagsOf(item: ExportedPair, ids: Map<string, number>, notices: Notices): Sided<Tag[]> {
  reportExtras(item, ['variants of source terms'], notices);
  const tags = bySide((): Tag[] => []);
  const used = new Set<string>();
  for (const term of item.annotation.terms) {
    const report = (message: string): void =>
      notices.add(message, `pair ${item.pair.id}, "${(term.source ?? term.target)!.text}"`);
    const spans = bySide((side): Span | null => term[side] && [term[side].spans[0]![0], term[side].spans.at(-1)![1]]);
    if (SIDES.some((side) => tags[side].some(({ span }) => crosses(span, spans[side])))) {
      report('Tags cannot cross, so terms that partly overlap another were left out');
      continue;
    }
    if (SIDES.some((side) => (term[side]?.spans.length ?? 0) > 1)) {
      report('Terms in several parts were tagged from their first word to their last');
    }
    if (SIDES.some((side) => !spans[side] || !isOnTokens(spans[side], item.pair[side]))) {
      report("The task's own scorer cannot read terms that lack a side, or that are not set off by spaces");
    }
    let key = JSON.stringify(SIDES.map((side) => term[side]?.text));
    while (used.has(key)) key += '+';
    used.add(key);
    const id = remembered(ids, key, () => ids.size + 1);
    const wording = `src="${attribute(term.source?.text ?? '')}" tgt="${attribute(translations(term, report))}"`;
    const attributes = `id="${id}" type="src_original_and_tgt_original" ${wording}`;
    for (const side of SIDES) if (spans[side]) tags[side].push({ span: spans[side], attributes });
  }
  return tags;
}

function isOnTokens([start, end]: Span, text: string): boolean {
  const characters = [...text];
  return [characters[start - 1], characters[end]].every((character = ' ') => character.trim() === '');
}

function crosses(a: Span, b: Span | null): boolean {
  return b !== null && overlaps(a, b) && !covers([a], [b]) && !covers([b], [a]);
}

function translations({ target }: Term, report: (message: string) => void): string {
  const forms = target ? [target.text, ...target.variants] : [];
  if (forms.some((form) => form.includes('|'))) report('"|" in a list of translations was written as "¦"');
  return forms.map((form) => form.replaceAll('|', '¦')).join('|');
}

/** A tag is set off by a space inside only where the sentence has one outside, so the text comes back unchanged. */
function tagged(text: string, tags: Tag[]): string {
  const characters = [...text];
  const last = characters.length - 1;
  const pieces = characters.map((character, i) =>
    (i === 0 || i === last) && /\s/.test(character) ? reference(character) : escape(character),
  );
  const gaps = pieces.map((piece) => piece === ' ');
  for (const { span, attributes } of tags.toSorted((a, b) => a.span[1] - a.span[0] - (b.span[1] - b.span[0]))) {
    const [start, end] = span;
    pieces[start] = `<term ${attributes}>${(gaps[start - 1] ?? true) ? ' ' : ''}${pieces[start]}`;
    pieces[end - 1] += `${(gaps[end] ?? true) ? ' ' : ''}</term>`;
  }
  return pieces.join('');
}

function escape(text: string): string {
  return text.replace(/[&<>\p{Cc}\u2028\u2029]/gu, reference);
}

function attribute(text: string): string {
  return escape(text).replaceAll('"', reference);
}
