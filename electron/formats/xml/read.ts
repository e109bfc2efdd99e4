import { plural } from '../../../shared/text/plural.ts';
import type { Batches } from '../format.ts';
import type { Input } from '../io/input.ts';
import { LIMITS } from '../io/limits.ts';
import { badInput } from '../notices.ts';
import type { XmlElement } from './element.ts';
import { Entities } from './entities.ts';

/** The most characters without a tag, outside the chosen elements. CAT tools embed a whole document that way. */
const LONGEST_STRETCH = 100_000_000;
/** How many characters entities may add beyond the file's own. */
const ENTITY_ALLOWANCE = 1_000_000;
const PIECE_LENGTH = 32 * 1024;

const CAUSES: [RegExp, string][] = [
  [/^unclosed tag: (.*)/, 'the file ends before <$1> is closed, so it may have been cut short'],
  [/^unexpected end/, 'the file ends in the middle of a tag, so it may have been cut short'],
  [/^(disallowed character|malformed character entity)$/, 'there is a character here that XML does not allow'],
  [/^document must contain a root element/, 'it holds no elements'],
  [/^text data outside of root node/, 'there is text outside its outermost element'],
];

export interface XmlOptions {
  /** Called as each element outside the chosen ones opens, the root first. It may throw to refuse the file. */
  onOpen?: (element: XmlElement) => void;
}

/**
 * Streams the elements that have one of `names`, each as a whole tree; one inside another stays part of that tree.
 * Nothing but the file itself is ever read: no DTD, no external entity.
 */
export async function* readXml(input: Input, names: readonly string[], options: XmlOptions = {}): Batches<XmlElement> {
  const { SaxesParser } = await import('saxes');
  const parser = new SaxesParser();
  let batch: XmlElement[] = [];
  let current: XmlElement | undefined;
  let chosen: XmlElement | undefined;
  let closed: XmlElement | undefined;
  let depth = 0;
  let skippedLines = 0;
  let read = 0;
  let expanded = 0;
  /** Where the chosen element, or else the latest tag, began. */
  let heldFrom = 0;

  const line = (): number => parser.line + skippedLines;
  const refuse = (cause: string, at = line()): never => {
    throw badInput(input.at(at), cause);
  };
  const addText = (text: string): void => void (chosen && current!.children.push(text));

  const entities = new Entities(refuse);
  parser.ENTITIES = new Proxy(parser.ENTITIES, {
    get(_, name: string): string {
      const text = entities.resolve(name);
      expanded += text.length;
      return expanded > read + ENTITY_ALLOWANCE ? refuse('its entities expand to far more text than it holds.') : text;
    },
  });
  parser.on('doctype', (doctype) => entities.declare(doctype));
  parser.on('error', (error) => refuse(`this is not well-formed XML: ${explain(error, closed)}.`));
  parser.on('cdata', addText);
  parser.on('opentag', ({ name, attributes }) => {
    if (++depth > LIMITS.xmlDepth) refuse(`its elements are nested more than ${LIMITS.xmlDepth} deep.`);
    const colon = name.indexOf(':');
    const prefix = colon < 0 ? '' : name.slice(0, colon);
    current = { name: name.slice(colon + 1), prefix, attributes, children: [], parent: current, line: line() };
    if (chosen) return void current.parent!.children.push(current);
    heldFrom = read;
    options.onOpen?.(current);
    if (!names.includes(current.name)) return;
    chosen = current;
    parser.on('text', addText);
  });
  parser.on('closetag', () => {
    depth--;
    closed = current;
    current = current!.parent;
    if (closed !== chosen) return;
    batch.push(chosen!);
    chosen = undefined;
    // Without a handler the parser keeps no text, so an embedded document costs no memory.
    parser.off('text');
  });

  for await (let piece of inSmallPieces(input.text())) {
    if (read === 0) {
      // XML allows nothing before its declaration, but an editor's blank line there misleads nobody.
      skippedLines += /^\s*/.exec(piece)![0].split('\n').length - 1;
      piece = piece.trimStart();
    }
    read += piece.length;
    parser.write(piece);
    if (chosen && read - heldFrom > LIMITS.xmlElement) {
      refuse(`this <${chosen.name}> is longer than ${plural(LIMITS.xmlElement, 'character')}.`, chosen.line);
    }
    if (read - heldFrom > LONGEST_STRETCH) refuse(`there is no tag in ${plural(LONGEST_STRETCH, 'character')}.`);
    // An empty batch too, so that progress is shown and a cancellation is heard.
    yield batch;
    batch = [];
  }
  parser.close();
}

/** A small batch is dropped while the garbage collector still counts it young, so a large file takes little memory. */
async function* inSmallPieces(texts: AsyncIterable<string>): AsyncGenerator<string> {
  for await (const text of texts) {
    for (let at = 0; at < text.length; at += PIECE_LENGTH) yield text.slice(at, at + PIECE_LENGTH);
  }
}

function explain(error: Error, closed: XmlElement | undefined): string {
  const cause = error.message.replace(/^\d+:\d+: |\.$/g, '');
  if (cause === 'unexpected close tag' && closed) return `<${closed.name}> of line ${closed.line} is not closed`;
  const known = CAUSES.find(([pattern]) => pattern.test(cause));
  return known ? cause.replace(...known) : cause.slice(0, 200);
}
