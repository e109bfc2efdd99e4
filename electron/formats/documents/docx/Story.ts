import { ancestorsOf, childOf, descendantsOf, type XmlElement } from '../../xml/element.ts';
import type { Blocks, Role } from '../Blocks.ts';
import { roleOfStyle, type StyleSheet } from '../styles.ts';
import { Fields } from './Fields.ts';
import { ParagraphText } from './ParagraphText.ts';
import { attributeOf, isOn, paragraphFormat, valueOf, type Format } from './properties.ts';

/** What a story is given, in order. A table comes piece by piece, since it may be as long as the document. */
export const STORY_ELEMENTS = ['p', 'trPr', 'tcPr', 'sdtPr', 'altChunk'];

export interface Surroundings {
  blocks: Blocks;
  styles: StyleSheet<Format>;
  /** The notes that the text refers to, in order. */
  notes: Set<string>;
}

/** A flow of paragraphs: the body, a text box or a note. */
export class Story {
  readonly #surroundings: Surroundings;
  readonly #isNote: boolean;
  readonly #fields = new Fields();
  /** Rows, cells and content controls that are not part of the final text. */
  readonly #dropped = new WeakSet<XmlElement>();
  readonly #contents = new WeakSet<XmlElement>();
  /** The branch that is read of each set of alternatives. */
  readonly #branches = new WeakMap<XmlElement, XmlElement>();
  /** A paragraph is held until it is known that the next does not continue it. */
  #held: { role: Role; text: string; cell: XmlElement | undefined; boxes: XmlElement[] } | undefined;

  constructor(surroundings: Surroundings, isNote = false) {
    this.#surroundings = surroundings;
    this.#isNote = isNote;
  }

  readAll(container: XmlElement): void {
    for (const element of descendantsOf(container, ...STORY_ELEMENTS)) this.take(element);
    this.flush();
  }

  take(element: XmlElement): void {
    const { blocks } = this.#surroundings;
    const ancestors = ancestorsOf(element);
    if (ancestors.some((ancestor) => this.#isDropped(ancestor))) return;
    if (element.name === 'p') return this.#paragraph(element, ancestors);
    if (element.name === 'altChunk') return blocks.leaveOut('unmerged');
    const isDeleted = childOf(element, 'del', 'cellDel') !== undefined;
    const merge = childOf(element, 'vMerge', 'hMerge');
    const isCovered = merge !== undefined && attributeOf(merge, 'val') !== 'restart';
    blocks.hasTrackedChanges ||= isDeleted;
    if (isDeleted || isCovered || isOn(element, 'showingPlcHdr')) this.#dropped.add(element.parent!);
    if (valueOf(childOf(element, 'docPartObj'), 'docPartGallery') === 'Table of Contents')
      this.#contents.add(element.parent!);
  }

  flush(): void {
    if (!this.#held) return;
    const { role, text, boxes } = this.#held;
    this.#held = undefined;
    this.#surroundings.blocks.add(role, text);
    for (const box of boxes) new Story(this.#surroundings, this.#isNote).readAll(box);
  }

  #isDropped(element: XmlElement): boolean {
    const { name, parent } = element;
    if (parent?.name !== 'AlternateContent') return this.#dropped.has(element) || name === 'del' || name === 'moveFrom';
    if (!this.#branches.has(parent)) this.#branches.set(parent, element);
    return this.#branches.get(parent) !== element;
  }

  #paragraph(paragraph: XmlElement, ancestors: XmlElement[]): void {
    const { blocks, styles, notes } = this.#surroundings;
    const properties = childOf(paragraph, 'pPr');
    const container = ancestors.find(({ name }) => name === 'tc' || name === 'txbxContent');
    const cell = container?.name === 'tc' ? container : undefined;
    const styled = this.#roleOf(properties, cell !== undefined);
    // People go on typing inside the control that holds a table of contents, so only its title is taken for it.
    const isTitle = ancestors.some((ancestor) => this.#contents.delete(ancestor));
    const role = this.#isNote ? 'note' : isTitle ? 'contents' : styled;

    if (styled === 'heading') this.#fields.endParagraph(true);
    const read = new ParagraphText(paragraph, { blocks, styles, fields: this.#fields });
    this.#fields.endParagraph(false);
    for (const note of read.notes) notes.add(note);
    if (read.hidden.trim() !== '') blocks.leaveOut('hidden', read.hidden);
    if (read.contents !== '') blocks.add('contents', read.contents);

    if (this.#held?.cell !== cell) this.flush();
    const { text = '', boxes = [] } = this.#held ?? {};
    for (const box of read.boxes) boxes.push(box);
    this.#held = { role, cell, text: text + read.text.whole, boxes };
    if (!this.#runsOn(properties)) this.flush();
  }

  #roleOf(properties: XmlElement | undefined, inCell: boolean): Role {
    const { styles } = this.#surroundings;
    const [own, style = ''] = [paragraphFormat(properties), valueOf(properties, 'pStyle')];
    const role = own.role ?? (styles.has(style) ? styles.get(style, 'role') : roleOfStyle(style));
    if (role && role !== 'paragraph') return role;
    if (own.isNumbered ?? styles.get(style, 'isNumbered')) return 'item';
    return inCell ? 'cell' : 'paragraph';
  }

  /** Its paragraph mark is deleted or hidden, or it is the large first letter of the next paragraph. */
  #runsOn(properties: XmlElement | undefined): boolean {
    const mark = childOf(properties, 'rPr');
    const isDeleted = childOf(mark, 'del', 'moveFrom') !== undefined;
    this.#surroundings.blocks.hasTrackedChanges ||= isDeleted;
    // `specVanish` parts a heading from the text on its line.
    const isHidden = isOn(mark, 'vanish') === true && !isOn(mark, 'specVanish');
    return (
      isDeleted || isHidden || /^(drop|margin)$/.test(attributeOf(childOf(properties, 'framePr'), 'dropCap') ?? '')
    );
  }
}
