import { childOf, type XmlElement } from '../../xml/element.ts';
import type { Role } from '../Blocks.ts';
import { roleOfStyle, StyleSheet } from '../styles.ts';

/** What matters of a paragraph's or a run's formatting. */
export interface Format {
  role?: Role | undefined;
  isNumbered?: boolean | undefined;
  isHidden?: boolean | undefined;
  isRaised?: boolean | undefined;
  isNoteMarker?: boolean | undefined;
  font?: string | undefined;
}

/** The outline level of text that is no heading. */
const BODY_LEVEL = '9';

export function attributeOf(element: XmlElement | undefined, name: string): string | undefined {
  return element && (element.attributes[`${element.prefix}:${name}`] ?? element.attributes[`w:${name}`]);
}

export function valueOf(properties: XmlElement | undefined, name: string): string | undefined {
  return attributeOf(childOf(properties, name), 'val');
}

/** Undefined if the property is not there. Without a value, it is on. */
export function isOn(properties: XmlElement | undefined, name: string): boolean | undefined {
  return childOf(properties, name) && !/^(0|false|off)$/.test(valueOf(properties, name) ?? '');
}

export function paragraphFormat(properties: XmlElement | undefined): Format {
  const level = valueOf(properties, 'outlineLvl');
  const list = valueOf(childOf(properties, 'numPr'), 'numId');
  return {
    role: level === undefined ? undefined : level === BODY_LEVEL ? 'paragraph' : 'heading',
    isNumbered: list === undefined ? undefined : list !== '0',
  };
}

export function runFormat(properties: XmlElement | undefined): Format {
  const position = valueOf(properties, 'vertAlign');
  return {
    isHidden: isOn(properties, 'vanish'),
    isRaised: position === undefined ? undefined : position === 'superscript',
    font: attributeOf(childOf(properties, 'rFonts'), 'ascii'),
  };
}

export async function readStyles(elements: AsyncIterable<XmlElement>): Promise<StyleSheet<Format>> {
  const styles = new StyleSheet<Format>();
  for await (const style of elements) {
    const name = valueOf(style, 'name') ?? '';
    const paragraph = paragraphFormat(childOf(style, 'pPr'));
    styles.define(attributeOf(style, 'styleId') ?? name, valueOf(style, 'basedOn'), {
      ...paragraph,
      ...runFormat(childOf(style, 'rPr')),
      role: roleOfStyle(name) ?? paragraph.role,
      isNoteMarker: /^(foot|end)note (reference|anchor|characters)$/i.test(name) || undefined,
    });
  }
  return styles;
}
