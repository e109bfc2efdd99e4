import { parse, type DefaultTreeAdapterTypes as Tree } from 'parse5';
import type { Block } from '../../../../shared/documents.ts';
import type { Input } from '../../io/input.ts';
import { Blocks } from '../Blocks.ts';
import type { DocumentReading } from '../reading.ts';
import { wholeText } from '../wholeText.ts';

export async function readHtml(input: Input, reading: DocumentReading): Promise<Block[]> {
  const blocks = new Blocks(input.name, reading.notices);
  let text = '';
  const walk = (node: Tree.Node, outer: Block['kind']): void => {
    if ('value' in node) text += node.value.replace(/[ \t\n]+/g, ' ');
    if (!('childNodes' in node) || /^(head|script|style|nav)$/.test(node.nodeName)) return;
    const name = node.nodeName;
    const kind = /^h\d$/.test(name) ? 'heading' : name === 'li' ? 'item' : /^t[dh]$/.test(name) ? 'cell' : outer;
    const flush = (as: Block['kind']): void => {
      if (!/^(h\d|li|t[dh]|p|div|d[dt]|body|pre|br)$/.test(name)) return;
      blocks.add(as, text);
      text = '';
    };
    flush(outer);
    for (const child of node.childNodes) walk(child, kind);
    flush(kind);
  };
  walk(parse(await wholeText(input, reading)), 'paragraph');
  return blocks.list;
}
