import { defaultTreeAdapter, parse, type DefaultTreeAdapterTypes } from 'parse5';
import { plural } from '../../../../shared/text/plural.ts';
import { LIMITS } from '../../io/limits.ts';
import { badInput } from '../../notices.ts';

export type Element = DefaultTreeAdapterTypes.Element;
export type Node = DefaultTreeAdapterTypes.ChildNode;

const UNSHOWN = new Set(['script', 'style']);

export function isElement(node: Node): node is Element {
  return 'tagName' in node;
}

/** The page's `html` element, mended as a browser would mend it. Nothing is run or fetched. */
export function parsePage(html: string, file: string): Element {
  let [depth, count] = [0, 0];
  const treeAdapter = {
    ...defaultTreeAdapter,
    // The parser's time grows with the square of the depth, so it is stopped as it goes.
    onItemPush(): void {
      if (++depth > LIMITS.htmlDepth) {
        throw badInput(file, `its elements are nested more than ${LIMITS.htmlDepth.toLocaleString('en')} deep.`);
      }
      if (++count > LIMITS.htmlElements) {
        throw badInput(file, `it has more than ${plural(LIMITS.htmlElements, 'element')}. Split it into parts.`);
      }
    },
    onItemPop: (): void => void depth--,
  };
  return parse(html, { treeAdapter }).childNodes.find(isElement)!;
}

export function attributeOf({ attrs }: Element, name: string): string | undefined {
  return attrs.find((attribute) => attribute.name === name)?.value;
}

export function textOf(node: Node): string {
  if (!isElement(node)) return 'value' in node ? node.value : '';
  if (node.tagName === 'br') return '\n';
  return UNSHOWN.has(node.tagName) ? '' : node.childNodes.map(textOf).join('');
}

/** In document order. It does not look inside those that it finds. */
export function findAll(parent: Element, fits: (element: Element) => boolean, found: Element[] = []): Element[] {
  for (const child of parent.childNodes) {
    if (!isElement(child)) continue;
    if (fits(child)) found.push(child);
    else findAll(child, fits, found);
  }
  return found;
}
