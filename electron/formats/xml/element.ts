export interface XmlElement {
  /** Without its prefix. */
  name: string;
  /** Empty if it has none. */
  prefix: string;
  /** By name as written, such as `xml:lang`. */
  attributes: Record<string, string | undefined>;
  /** Empty for an element above those that were asked for. */
  children: XmlNode[];
  parent: XmlElement | undefined;
  line: number;
}

export type XmlNode = XmlElement | string;

/** All child elements if no name is given. */
export function childrenOf(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return (element?.children ?? []).filter(
    (child): child is XmlElement => typeof child !== 'string' && (names.length === 0 || names.includes(child.name)),
  );
}

export function childOf(element: XmlElement | undefined, ...names: string[]): XmlElement | undefined {
  return childrenOf(element, ...names)[0];
}

/** In document order. It does not look inside those that it finds. */
export function descendantsOf(element: XmlElement | undefined, ...names: string[]): XmlElement[] {
  return childrenOf(element).flatMap((child) => (names.includes(child.name) ? child : descendantsOf(child, ...names)));
}

export function textOf(node: XmlNode | undefined): string {
  return typeof node === 'string' ? node : (node?.children.map(textOf).join('') ?? '');
}

/** The attribute of the element itself, or else of its nearest ancestor that has it. */
export function inherited(element: XmlElement | undefined, attribute: string): string | undefined {
  return element && (element.attributes[attribute] ?? inherited(element.parent, attribute));
}

/** The namespace that `prefix` stands for at the element. */
export function namespaceOf(element: XmlElement, prefix: string): string | undefined {
  return inherited(element, `xmlns:${prefix}`);
}

/** The nearest first. */
export function ancestorsOf(element: XmlElement): XmlElement[] {
  const ancestors: XmlElement[] = [];
  for (let { parent } = element; parent; parent = parent.parent) ancestors.push(parent);
  return ancestors;
}
