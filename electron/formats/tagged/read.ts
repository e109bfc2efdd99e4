import { bySide, type Sided, type Span } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import { quote, tidySpans } from '../../../shared/text/spans.ts';
import { tokenize } from '../../../shared/text/tokens.ts';
import type { MarkRecord } from '../../nlp/terms/locate.ts';
import { keepsLinePair } from '../aligned.ts';
import type { CorpusReader, CorpusRecord } from '../format.ts';
import { firstLines, isBlank, readLinePairs } from '../io/lines.ts';
import { badInput, type Notices } from '../notices.ts';
import { info, SEPARATOR } from './format.ts';

/** Searched for, not split at: the original tool may put a tagged copy of the sentence before an item. */
const ITEM = /trm(\d+):(.*?)(?=\||\strm\d+:|$)/gs;
/** As in the paper's figure 1, where the tags that close the copy follow the last item. */
const COPY_TAG = /<\/?trm\d+>/g;
const RANGE = /^(\d+):(\d+)-(\d+)$/;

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
