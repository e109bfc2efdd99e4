import { childOf, childrenOf, descendantsOf, textOf, type XmlElement } from '../../xml/element.ts';
import type { Blocks } from '../Blocks.ts';
import { inFont } from '../characters.ts';
import { GrowingText } from '../GrowingText.ts';
import type { StyleSheet } from '../styles.ts';
import type { Fields } from './Fields.ts';
import { attributeOf, isOn, runFormat, valueOf, type Format } from './properties.ts';

const SIGNS = new Map(Object.entries({ tab: '\t', ptab: '\t', br: '\n', cr: '\n', noBreakHyphen: '-' }));
const LONGEST_MARKER = 4;

interface Context {
  blocks: Blocks;
  styles: StyleSheet<Format>;
  fields: Fields;
}

/** Word writes a text box twice, for new programs and for old ones. */
function chosenBranch(alternatives: XmlElement): XmlElement | undefined {
  const branches = childrenOf(alternatives);
  return branches.find((branch) => descendantsOf(branch, 't').length > 0) ?? branches[0];
}

/** Walks the runs of one paragraph. */
export class ParagraphText {
  readonly text = new GrowingText();
  hidden = '';
  contents = '';
  /** The text boxes that are anchored in it. */
  readonly boxes: XmlElement[] = [];
  /** The notes that it refers to, such as `footnote 2`. */
  readonly notes: string[] = [];
  readonly #context: Context;
  readonly #style: string | undefined;
  #markerFollows = false;

  constructor(paragraph: XmlElement, context: Context) {
    this.#context = context;
    this.#style = valueOf(childOf(paragraph, 'pPr'), 'pStyle');
    this.#walk(paragraph, {});
  }

  #walk(parent: XmlElement | undefined, format: Format): void {
    for (const element of childrenOf(parent)) this.#visit(element, format);
  }

  #visit(element: XmlElement, format: Format): void {
    const { blocks, fields } = this.#context;
    switch (element.name) {
      case 'pPr':
      case 'rPr':
      case 'rt':
        return;
      case 'r':
        return this.#walk(element, this.#formatOf(element));
      case 't':
        return this.#write(inFont(textOf(element).replaceAll('\n', ' '), format.font), format);
      case 'sym': {
        const character = String.fromCharCode(Number.parseInt(attributeOf(element, 'char') ?? '', 16));
        return this.#write(inFont(character, attributeOf(element, 'font')), format);
      }
      case 'del':
      case 'moveFrom':
        blocks.hasTrackedChanges = true;
        return;
      case 'ins':
      case 'moveTo':
        blocks.hasTrackedChanges = true;
        return this.#walk(element, format);
      case 'sdt':
        if (!isOn(childOf(element, 'sdtPr'), 'showingPlcHdr')) this.#walk(childOf(element, 'sdtContent'), format);
        return;
      case 'AlternateContent':
        return this.#walk(chosenBranch(element), format);
      case 'instrText':
        return fields.addCode(textOf(element));
      case 'fldChar': {
        const type = attributeOf(element, 'fldCharType');
        if (type === 'begin') fields.begin();
        else if (type === 'separate') fields.separate();
        else this.#write(fields.end(), format);
        return;
      }
      case 'fldSimple':
        fields.begin();
        fields.addCode(attributeOf(element, 'instr') ?? '');
        fields.separate();
        this.#walk(element, format);
        fields.end();
        return;
      case 'footnoteReference':
      case 'endnoteReference':
        if (!format.isHidden) this.notes.push(`${element.name.replace('Reference', '')} ${attributeOf(element, 'id')}`);
        this.#markerFollows = /^(1|true|on)$/.test(attributeOf(element, 'customMarkFollows') ?? '');
        return;
      case 'oMath':
        return this.#formula(element, format);
      case 'drawing':
      case 'pict':
      case 'object':
        if (!format.isHidden) this.#drawing(element);
        return;
      default: {
        const sign = SIGNS.get(element.name);
        return sign ? this.#write(sign, format) : this.#walk(element, format);
      }
    }
  }

  #formatOf(run: XmlElement): Format {
    const { styles } = this.#context;
    const properties = childOf(run, 'rPr');
    const [own, style] = [runFormat(properties), valueOf(properties, 'rStyle')];
    const get = <Key extends keyof Format>(key: Key): Format[Key] =>
      own[key] ?? styles.get(style, key) ?? styles.get(this.#style, key);
    return {
      isHidden: get('isHidden'),
      isRaised: get('isRaised'),
      isNoteMarker: get('isNoteMarker'),
      font: get('font'),
    };
  }

  #write(text: string, { isHidden, isRaised, isNoteMarker }: Format): void {
    const { fields } = this.#context;
    const isMarker = (this.#markerFollows || isNoteMarker) && text.trim().length <= LONGEST_MARKER;
    this.#markerFollows = false;
    if (fields.hideText) return;
    if (fields.inContents) this.contents += text;
    else if (isHidden) this.hidden += text;
    else if (isMarker) this.text.add(text.replace(/\S/g, ''));
    else this.text.add(text, isRaised);
  }

  /** A variable or a sum on one line is part of its sentence. A fraction would be misread without its layout. */
  #formula(formula: XmlElement, format: Format): void {
    const text = descendantsOf(formula, 't').map(textOf).join('');
    if (childrenOf(formula).every(({ name }) => name === 'r')) this.#write(text, format);
    else this.#context.blocks.leaveOut('formula', text);
  }

  #drawing(drawing: XmlElement): void {
    const { blocks } = this.#context;
    const boxes = descendantsOf(drawing, 'txbxContent');
    for (const box of boxes) this.boxes.push(box);
    if (descendantsOf(drawing, 'chart', 'relIds', 'OLEObject').length > 0) blocks.leaveOut('embedded');
    else if (descendantsOf(drawing, 'blip', 'imagedata').length > 0) blocks.hasPictures = true;
  }
}
