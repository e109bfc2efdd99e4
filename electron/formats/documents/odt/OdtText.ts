import { ancestorsOf, childOf, descendantsOf, textOf, type XmlElement } from '../../xml/element.ts';
import type { Blocks, Role } from '../Blocks.ts';
import { inFont } from '../characters.ts';
import { GrowingText } from '../GrowingText.ts';
import { roleOfStyle, StyleSheet } from '../styles.ts';

interface Format {
  role?: Role | undefined;
  isHidden?: boolean | undefined;
  isRaised?: boolean | undefined;
  font?: string | undefined;
}

interface Paragraph {
  text: GrowingText;
  hidden: string;
  /** Its notes, frames and shapes, which are read after it. */
  anchored: XmlElement[];
}

/** What `take` is given, in order. A table or a list comes piece by piece, since it may be as long as the document. */
export const TEXT_ELEMENTS = [
  'style',
  'changed-region',
  'change-start',
  'change-end',
  'p',
  'h',
  'object',
  'object-ole',
];

const SIGNS = new Map(Object.entries({ s: ' ', tab: '\t', 'line-break': '\n' }));
const INDEX = /^(table-of-content|(illustration|table|object|user|alphabetical)-index)$/;
/** Comments, cells under a merged one, headers and footers, the controls of forms, and ruby readings. */
const OUTSIDE_TEXT = new Set(['annotation', 'covered-table-cell', 'master-styles', 'forms', 'ruby-text']);
/** A list's own numbers, a field's prompt, and a macro's source. */
const NOT_TEXT = new Set(['number', 'placeholder', 'script']);

function isHiddenSection({ name, attributes }: XmlElement): boolean {
  return name === 'section' && (attributes['text:display'] === 'none' || attributes['text:is-hidden'] === 'true');
}

/** Turns the elements of an OpenDocument text (OASIS ODF 1.3, part 3) into blocks. */
export class OdtText {
  readonly #blocks: Blocks;
  readonly #styles = new StyleSheet<Format>();
  /** Deleted text is mostly kept in the list of changes, but some programs leave it between marks in the body. */
  readonly #deletions = new Set<string | undefined>();
  readonly #openDeletions = new Set<string | undefined>();
  /** The start of a paragraph whose end was deleted. */
  #held: (Paragraph & { role: Role }) | undefined;

  constructor(blocks: Blocks) {
    this.#blocks = blocks;
  }

  take(element: XmlElement): void {
    const { name, attributes } = element;
    const ancestors = ancestorsOf(element);
    if (ancestors.some((ancestor) => OUTSIDE_TEXT.has(ancestor.name))) return;
    if (name === 'style') this.#defineStyle(element);
    else if (name === 'p' || name === 'h') this.#paragraph(element, ancestors);
    else if (name === 'change-start' || name === 'change-end') this.#changeMark(element);
    else if (name !== 'changed-region') this.#blocks.leaveOut('embedded');
    else if (childOf(element, 'insertion', 'deletion')) {
      this.#blocks.hasTrackedChanges = true;
      if (childOf(element, 'deletion')) this.#deletions.add(attributes['text:id'] ?? attributes['xml:id']);
    }
  }

  flush(): void {
    if (!this.#held) return;
    const { role, text, hidden, anchored } = this.#held;
    this.#held = undefined;
    this.#blocks.add(role, text.whole);
    if (hidden.trim() !== '') this.#blocks.leaveOut('hidden', hidden);
    for (const container of anchored) {
      for (const element of descendantsOf(container, ...TEXT_ELEMENTS)) this.take(element);
    }
  }

  #defineStyle(style: XmlElement): void {
    const { 'style:name': name = '', 'style:family': family, 'style:parent-style-name': parent } = style.attributes;
    const text = childOf(style, 'text-properties')?.attributes ?? {};
    const [display, position] = [text['text:display'], text['style:text-position']];
    const isHeading = /^[1-9]/.test(style.attributes['style:default-outline-level'] ?? '');
    this.#styles.define(`${family} ${name}`, parent && `${family} ${parent}`, {
      role: roleOfStyle(name.replaceAll('_20_', ' ')) ?? (isHeading ? 'heading' : undefined),
      isHidden: display === undefined ? undefined : display === 'none',
      isRaised: position === undefined ? undefined : /^(super|[1-9])/.test(position),
      font: text['style:font-name'],
    });
  }

  #changeMark({ name, attributes: { 'text:change-id': id } }: XmlElement): void {
    if (name === 'change-end') this.#openDeletions.delete(id);
    else if (this.#deletions.has(id)) this.#openDeletions.add(id);
  }

  #paragraph(element: XmlElement, ancestors: XmlElement[]): void {
    const style = `paragraph ${element.attributes['text:style-name']}`;
    const role = this.#roleOf(element, style, ancestors);
    const paragraph = (this.#held = { text: new GrowingText(), hidden: '', anchored: [], ...this.#held, role });
    const isHidden =
      ancestors.some(isHiddenSection) ||
      descendantsOf(element, 'hidden-paragraph').some(({ attributes }) => attributes['text:is-hidden'] === 'true');
    this.#walk(element, this.#formatOf(style, { isHidden }), paragraph);
    if (this.#openDeletions.size === 0) this.flush();
  }

  #roleOf(element: XmlElement, style: string, ancestors: XmlElement[]): Role {
    if (ancestors.some(({ name }) => name === 'note-body')) return 'note';
    if (ancestors.some(({ name }) => INDEX.test(name))) return 'contents';
    const role = element.name === 'h' ? 'heading' : this.#styles.get(style, 'role');
    const place = ancestors.find(({ name }) => /^(list-item|table-cell|p|h)$/.test(name))?.name;
    return role ?? (place === 'list-item' ? 'item' : place === 'table-cell' ? 'cell' : 'paragraph');
  }

  #formatOf(style: string, outer: Format): Format {
    const get = <Key extends keyof Format>(key: Key): Format[Key] => this.#styles.get(style, key) ?? outer[key];
    return { isHidden: get('isHidden'), isRaised: get('isRaised'), font: get('font') };
  }

  #walk(parent: XmlElement, format: Format, paragraph: Paragraph): void {
    const write = (text: string): void => {
      if (this.#openDeletions.size > 0) return;
      if (format.isHidden) paragraph.hidden += text;
      else paragraph.text.add(text, format.isRaised);
    };
    for (const node of parent.children) {
      if (typeof node === 'string') {
        write(inFont(node.replaceAll('\n', ' '), format.font));
        continue;
      }
      const { name, prefix, attributes } = node;
      if (OUTSIDE_TEXT.has(name) || NOT_TEXT.has(name)) continue;
      if (name === 'note-ref' && attributes['text:reference-format'] === 'text' && format.isRaised) continue;
      if (SIGNS.has(name)) write(SIGNS.get(name)!);
      else if (name === 'change-start' || name === 'change-end') this.#changeMark(node);
      else if (name === 'hidden-text' && attributes['text:is-hidden'] === 'true') paragraph.hidden += textOf(node);
      else if (name === 'note' || prefix === 'draw' || prefix === 'dr3d') {
        if (!format.isHidden && this.#openDeletions.size === 0) paragraph.anchored.push(node);
      } else if (name === 'span')
        this.#walk(node, this.#formatOf(`text ${attributes['text:style-name']}`, format), paragraph);
      else if (attributes['loext:showing-place-holder'] !== 'true') this.#walk(node, format, paragraph);
    }
  }
}
