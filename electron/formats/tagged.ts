import { bySide, SIDES, type Mark, type Sided, type Span } from '../../shared/model.ts';
import { Offsets } from '../../shared/text/offsets.ts';
import { plural } from '../../shared/text/plural.ts';
import { quote, tidySpans } from '../../shared/text/spans.ts';
import { tokenize } from '../../shared/text/tokens.ts';
import { keepsLinePair } from './aligned.ts';
import type { CorpusReader, CorpusRecord, CorpusWriter, ExportedPair, MarkRecord } from './format.ts';
import { firstLines, isBlank, readLinePairs } from './io/lines.ts';
import { badInput, type Notices } from './notices.ts';

/*
 * The format of TermMarker (Haque, Hasanuzzaman and Way 2019), a file for each language:
 *
 *     the court fee is due ||| trm1:court fee:court costs|trm2:fee:| ||| 1:1-2 2:2-2
 */
const SEPARATOR = '|||';
/** Searched for, not split at: the original tool may put a tagged copy of the sentence before an item. */
const ITEM = /trm(\d+):(.*?)(?=\||\strm\d+:|$)/gs;
/** As in the paper's figure 1, where the tags that close the copy follow the last item. */
const COPY_TAG = /<\/?trm\d+>/g;
const RANGE = /^(\d+):(\d+)-(\d+)$/;

const info = {
  name: 'tagged',
  title: 'Tagged (TermMarker)',
  description: 'A file for each language. A line holds a sentence, its terms with their variants, and their places.',
  extensions: ['txt'],
};

export const taggedReader: CorpusReader = {
  ...info,
  files: 2,
  recognises: (inputs) =>
    inputs.some((input) => firstLines(input, 5).some((line) => /\|\|\|(\s*|.*trm\d+:.*)\|\|\|/s.test(line))),
  async *read([sources, targets], { notices, keepsGaps }) {
    const inputs = { source: sources!, target: targets! };
    for await (const lines of readLinePairs(inputs.source, inputs.target)) {
      yield lines
        .map((line) => {
          const sides = bySide((side) => parseLine(line[side], inputs[side].at(line.no), notices));
          return toRecord(sides, inputs.source.at(line.no), notices);
        })
        .filter((record) => keepsLinePair(record, notices) || keepsGaps);
    }
  },
};

interface TaggedLine {
  sentence: string;
  /** By term number. */
  marks: Map<number, MarkRecord>;
}

function toRecord({ source, target }: Sided<TaggedLine>, at: string, notices: Notices): CorpusRecord {
  const terms = [...new Set([...source.marks.keys(), ...target.marks.keys()])].map((number) => ({
    source: source.marks.get(number) ?? null,
    target: target.marks.get(number) ?? null,
  }));
  for (const term of terms) {
    if (!term.source || !term.target)
      notices.add('Terms numbered in only one file were kept without a counterpart', at);
  }
  return { at, source: source.sentence, target: target.sentence, status: 'done', terms };
}

function parseLine(line: string, at: string, notices: Notices): TaggedLine {
  if (isBlank(line)) return { sentence: '', marks: new Map() };
  const second = line.lastIndexOf(SEPARATOR);
  const first = second < SEPARATOR.length ? -1 : line.lastIndexOf(SEPARATOR, second - SEPARATOR.length);
  if (first < 0) throw badInput(at, 'a tagged line needs three fields: sentence ||| terms ||| token ranges.');
  const sentence = line.slice(0, first).trim();
  const items = line.slice(first + SEPARATOR.length, second).replace(COPY_TAG, '');
  const marks = new Map<number, MarkRecord>();
  for (const [number, spans] of parseRanges(line.slice(second + SEPARATOR.length), sentence, at)) {
    marks.set(number, { spans, text: quote(sentence, spans), variants: [] });
  }
  const found = [...items.matchAll(ITEM)];
  if (found.length === 0 && /[^\s|]/.test(items)) {
    throw badInput(at, 'the second field must list terms as trm1:term:variant|trm2:term:|.');
  }
  for (const [, number, item] of found) {
    const mark = marks.get(Number(number));
    const [term, ...variants] = splitItem(item!, mark?.text);
    if (mark?.spans && term && letters(term) !== letters(mark.text)) {
      notices.add('Terms that differ from the words in their token range were marked by the range', `${at}, "${term}"`);
    }
    // The original tool repeats the lower-cased term among its variants.
    const others = variants.filter((variant) => variant !== '' && variant !== term);
    if (mark) mark.variants = [...new Set([...mark.variants, ...others])];
    else if (term) marks.set(Number(number), { text: term, variants: others });
  }
  return { sentence, marks };
}

/** A number that has several ranges is a term in several parts. */
function parseRanges(field: string, sentence: string, at: string): Map<number, Span[]> {
  const tokens = tokenize(sentence, 'whitespace');
  const ranges = new Map<number, Span[]>();
  for (const written of field.match(/\S+/g) ?? []) {
    const [number, first, last] = RANGE.exec(written)?.slice(1).map(Number) ?? [];
    if (number === undefined || first! > last!) throw badInput(at, `"${written}" is not a token range such as 1:4-5.`);
    if (last! >= tokens.length) {
      const size = `${plural(tokens.length, 'token')}, counted from 0`;
      throw badInput(at, `the range ${written} lies outside the sentence, which has ${size}.`);
    }
    ranges.set(number, tidySpans([...(ranges.get(number) ?? []), [tokens[first!]![0], tokens[last!]![1]]]));
  }
  return ranges;
}

/** The term, then its variants. A colon in the marked words is part of the term. */
function splitItem(item: string, marked = ''): string[] {
  const parts = item.split(':');
  const colons = marked.split(':').length - 1;
  const term = parts.slice(0, colons + 1).join(':');
  const whole = colons > 0 && term.trim().toLowerCase() === marked.toLowerCase();
  return (whole ? [term, ...parts.slice(colons + 1)] : parts).map((part) => part.trim());
}

function letters(text: string): string {
  return text
    .toLowerCase()
    .normalize('NFKD')
    .replace(/[^\p{L}\p{N}]/gu, '');
}

export const taggedWriter: CorpusWriter = {
  ...info,
  // Each file ends in its language's tag.
  extensions: [],
  async write(batches, { output, languages, notices }) {
    const suffix = bySide((side) => (languages.source === languages.target ? `.${side}` : '') + `.${languages[side]}`);
    const write = { source: await output.open(suffix.source), target: await output.open(suffix.target) };
    for await (const batch of batches) {
      for (const item of batch) reportLosses(item, notices);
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

function reportLosses({ pair, annotation }: ExportedPair, notices: Notices): void {
  const at = `pair ${pair.id}`;
  if (annotation.status !== 'done') {
    notices.add('The tagged format has no status, so open, skipped and rejected pairs look finished in it', at);
  }
  if (annotation.note || annotation.terms.some((term) => term.note || term.category || term.unsure)) {
    notices.add('The tagged format cannot hold notes, categories or "unsure" flags, so they were left out', at);
  }
  if (pair.id !== String(pair.no)) notices.add('The tagged format cannot hold ids, so they were left out', at);
}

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
  const cuts = [...new Set(edges)].toSorted((a, b) => a - b);
  const words = tokenize(text, 'whitespace');
  const tokens = words.flatMap(([start, end]) => {
    const points = [start, ...cuts.filter((cut) => start < cut && cut < end), end];
    return points.slice(1).map((point, i): Span => [points[i]!, point]);
  });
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
