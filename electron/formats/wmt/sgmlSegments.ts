import type { Span } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import type { Input } from '../io/input.ts';
import { LIMITS } from '../io/limits.ts';
import { readLines } from '../io/lines.ts';
import { languageByCode } from '../languages/names.ts';
import { badInput } from '../notices.ts';
import { referenced } from '../xml/entities.ts';

interface SegmentTerm {
  id: string;
  span: Span;
  /** The accepted translations. */
  alternatives: string[];
}

export interface Segment {
  at: string;
  document: string;
  /** False where `document` is only there because the format wants one. */
  isNamed: boolean;
  id: string;
  text: string;
  /** In the order in which they open. A system's output has none. */
  terms: SegmentTerm[];
}

/* The files are not well-formed XML. Only the tags that the format has are tags: any other "<" or "&" is text. */
const ATTRIBUTES = String.raw`((?:\s+[\w:-]+\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'>]+))*)\s*`;
const SET_TAG = new RegExp(String.raw`<(srcset|refset|tstset)${ATTRIBUTES}>`, 'i');
const STRUCTURE_TAG = new RegExp(String.raw`<(/?(?:doc|seg))${ATTRIBUTES}>`, 'gi');
const TERM_TAG = new RegExp(String.raw`<(/?)term${ATTRIBUTES}>`, 'gi');

/** How Termloom's exports head their pairs that have no document. Those that have one are given no genre. */
export const OWN_SET = 'termloom';
export const UNNAMED = { docid: '1', genre: 'terminology' };

export function isSgml(input: Input): boolean {
  return /^\s*(<[?!][^>]*>\s*)*(<mteval>\s*)?<(srcset|refset|tstset)[\s>]/i.test(input.head);
}

/** What the file's first tag says of it. */
export function describeSet(input: Input): { isSource: boolean; language: string | undefined } {
  const [, name, written] = SET_TAG.exec(input.head) ?? [];
  const isSource = name?.toLowerCase() === 'srcset';
  return { isSource, language: languageByCode(attributesOf(written).get(isSource ? 'srclang' : 'trglang') ?? '') };
}

/** The segments of a source, a reference or a system's output, in order. */
export async function* readSegments(input: Input): AsyncGenerator<Segment> {
  const isOwn = attributesOf(SET_TAG.exec(input.head)?.[2]).get('setid') === OWN_SET;
  let document = '';
  let isNamed = false;
  let open: { at: string; id: string; markup: string } | undefined;
  const unclosed = (at: string): Error => badInput(at, 'this <seg> has no </seg>. The file may be cut short.');
  for await (const lines of readLines(input)) {
    for (const { no, text } of lines) {
      const at = input.at(no);
      let from = 0;
      const takeUpTo = (end: number): void => {
        const piece = text.slice(from, end);
        if (open) open.markup += piece;
        else if (/<\/?(seg|term)\b/i.test(piece)) throw badInput(at, 'a tag here is damaged, or outside any <seg>.');
      };
      for (const { 0: tag, 1: written, 2: attributes, index } of text.matchAll(STRUCTURE_TAG)) {
        const name = written!.toLowerCase();
        takeUpTo(index);
        from = index + tag.length;
        if (name === '/seg') {
          if (!open) throw badInput(at, 'this </seg> has no <seg> before it.');
          yield { at: open.at, document, isNamed, id: open.id, ...parseSegment(open.markup, open.at) };
          open = undefined;
        } else if (open) throw unclosed(open.at);
        else if (name === 'seg') open = { at, id: attributesOf(attributes).get('id') ?? '', markup: '' };
        else if (name === 'doc') {
          const given = attributesOf(attributes);
          document = given.get('docid') ?? '';
          isNamed = !(isOwn && document === UNNAMED.docid && given.get('genre') === UNNAMED.genre);
        }
      }
      takeUpTo(text.length);
      if (!open) continue;
      open.markup = `${open.markup.trimEnd()} `;
      if (open.markup.length > LIMITS.line) {
        throw badInput(open.at, `the segment is longer than ${plural(LIMITS.line, 'character')}.`);
      }
    }
  }
  if (open) throw unclosed(open.at);
}

function parseSegment(markup: string, at: string): Pick<Segment, 'text' | 'terms'> {
  const terms: SegmentTerm[] = [];
  const open: SegmentTerm[] = [];
  const characters: string[] = [];
  let padded = true;
  // Tags are set off by spaces on both sides, of which the sentence has only one.
  const append = (piece: string): void => {
    if (/<term\s+[\w:-]+\s*=/i.test(piece)) throw badInput(at, 'a <term> tag is damaged. Check its quotation marks.');
    const own = characters.length === 0 ? piece.trimStart() : padded ? piece.replace(/^ /, '') : piece;
    for (const character of decode(own)) characters.push(character);
    if (own !== '') padded = own.endsWith(' ');
  };
  let from = 0;
  for (const { 0: tag, 1: closes, 2: written, index } of markup.matchAll(TERM_TAG)) {
    append(markup.slice(from, index));
    from = index + tag.length;
    if (closes) {
      const term = open.pop();
      if (!term) throw badInput(at, 'a </term> has no <term> before it.');
      term.span = trimmed(characters, term.span[0]);
      continue;
    }
    const attributes = attributesOf(written);
    const alternatives = (attributes.get('tgt') ?? '').split('|');
    const id = attributes.get('id') ?? attributes.get('src') ?? '';
    open.push({ id, span: [characters.length, characters.length], alternatives });
    terms.push(open.at(-1)!);
  }
  if (open.length > 0) throw badInput(at, 'a <term> has no </term>.');
  const tail = markup.slice(from).trimEnd();
  append(tail);
  if (tail === '' && characters.at(-1) === ' ') characters.pop();
  return { text: characters.join(''), terms };
}

function trimmed(characters: string[], from: number): Span {
  let [start, end] = [from, characters.length];
  while (start < end && characters[start]!.trim() === '') start++;
  while (start < end && characters[end - 1]!.trim() === '') end--;
  return [start, end];
}

function attributesOf(written = ''): Map<string, string> {
  const found = written.matchAll(/([\w:-]+)\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S+))/g);
  return new Map(found.map(([, name, a, b, c]) => [name!.toLowerCase(), decode(a ?? b ?? c!)]));
}

function decode(text: string): string {
  return text.replace(/&(#?\w+);/g, (whole, name: string) => referenced(name) ?? whole);
}
