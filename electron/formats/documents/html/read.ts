import type { Block } from '../../../../shared/documents.ts';
import type { Input } from '../../io/input.ts';
import { Blocks } from '../Blocks.ts';
import type { DocumentReading } from '../reading.ts';
import { wholeText } from '../wholeText.ts';
import { PageText } from './PageText.ts';
import { parsePage } from './tree.ts';

const XHTML = /^\s*<\?xml|<html\s[^<>]*xmlns=["']http:\/\/www\.w3\.org\/1999\/xhtml/i;
const SELF_CLOSED = /<(?!br[\s/])([a-z][\w:-]*)(\s[^<>]*)?\/>/gi;
const CDATA_START = '<![CDATA[';

function withoutCdata(xhtml: string): string {
  const [first, ...rest] = xhtml.split(CDATA_START);
  const unwrap = (part: string): string => {
    const end = part.indexOf(']]>');
    return end < 0 ? part : part.slice(0, end).replaceAll('&', '&amp;').replaceAll('<', '&lt;') + part.slice(end + 3);
  };
  return first + rest.map(unwrap).join('');
}

/** HTML takes `<script/>` for a start tag, and CDATA for a comment. Much XHTML is too faulty for an XML parser. */
function asHtml(xhtml: string): string {
  return withoutCdata(xhtml).replace(SELF_CLOSED, '<$1$2></$1>');
}

export async function readHtml(input: Input, reading: DocumentReading): Promise<Block[]> {
  const text = await wholeText(input, reading);
  const isXhtml = input.extension.startsWith('x') || XHTML.test(input.head);
  const blocks = new Blocks(input.name, reading.notices);
  new PageText(blocks).read(parsePage(isXhtml ? asHtml(text) : text, input.name));
  return blocks.finish();
}
