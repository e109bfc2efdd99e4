import type { Block } from '../../../../shared/documents.ts';
import type { Blocks } from '../Blocks.ts';
import { GrowingText } from '../GrowingText.ts';
import { joinLines } from '../lineBreaks.ts';
import { addressOf, purposeOf } from './purposes.ts';
import { attributeOf, findAll, isElement, textOf, type Element, type Node } from './tree.ts';

const BLOCK =
  /^(address|article|aside|blockquote|body|button|caption|center|dd|details|dir|div|dl|dt|fieldset|figcaption|figure|footer|form|h[1-6]|header|hgroup|hr|legend|li|main|menu|ol|p|section|summary|table|t[dhr]|ul)$/;
const KINDS: [RegExp, Block['kind']][] = [
  [/^h[1-6]$/, 'heading'],
  [/^(li|dt|dd)$/, 'item'],
  [/^t[dh]$/, 'cell'],
];
const ARTICLE = /^(article|aside|blockquote|figure|main|section)$/;
const ON_ONE_LINE = /^(semantics|mrow|mstyle|mi|mn|mo|mtext|annotation)$/;
/** Stands for `<br>` until the line ends of the source, which are mere spaces, are gone. */
const BREAK = '\u2028';

/** A formula or a picture may be set on a line of its own in mid-sentence. */
function isStyledAsBlock(element: Element): boolean {
  return (
    /^(span|a|strong|b|label)$/.test(element.tagName) &&
    /display:\s*(block|list-item)/i.test(attributeOf(element, 'style') ?? '')
  );
}

interface Place {
  kind: Block['kind'];
  inArticle: boolean;
  /** In a menu, or outside the page's main part. Only the title and the notes are read there. */
  isAround: boolean;
}

/** Turns the tree of a web page into blocks. */
export class PageText {
  readonly #blocks: Blocks;
  /** The ids that the markers so far lead to. */
  readonly #noteIds = new Set<string>();
  #main: Element | undefined;
  #text = new GrowingText();
  #opensNote = false;
  #around = '';

  constructor(blocks: Blocks) {
    this.#blocks = blocks;
  }

  read(page: Element): void {
    const mains = findAll(page, (element) => element.tagName === 'main' || attributeOf(element, 'role') === 'main');
    if (mains.length === 1 && textOf(mains[0]!).trim() !== '') this.#main = mains[0];
    this.#visit(page, { kind: 'paragraph', inArticle: false, isAround: this.#main !== undefined });
    if (this.#around !== '') this.#blocks.leaveOut('surroundings', this.#around);
  }

  #flush({ kind, isAround }: Place): void {
    const lines = this.#text.whole.split('\n').map((line) => line.replace(/^[ \t]+|(?<![ \t])[ \t]+$/g, ''));
    const text = joinLines(lines.filter((line) => line !== ''));
    if (this.#opensNote) this.#blocks.add('note', text);
    else if (!isAround) this.#blocks.add(kind, text);
    else this.#around ||= text.trim();
    [this.#text, this.#opensNote] = [new GrowingText(), false];
  }

  #visit(node: Node, outer: Place): void {
    if (!isElement(node)) return this.#text.add(textOf(node));
    const purpose = node === this.#main ? undefined : purposeOf(node, outer.inArticle);
    const isTarget = this.#noteIds.has(attributeOf(node, 'id') ?? attributeOf(node, 'name') ?? '');
    const isBlock = BLOCK.test(node.tagName) || isStyledAsBlock(node);
    // Some pages mark a note only by an anchor at the start of its paragraph.
    if (isTarget && !isBlock && purpose !== 'note' && this.#text.isBlank) this.#opensNote = true;
    if (purpose === 'unseen') return;
    if (purpose === 'marker') {
      const id = addressOf(node).split('#')[1];
      if (id && outer.kind !== 'note' && !this.#opensNote) this.#noteIds.add(id);
    } else if (purpose === 'hidden' || purpose === 'contents') {
      if (purpose === 'contents') this.#flush(outer);
      if (!outer.isAround && /\p{L}/u.test(textOf(node))) this.#blocks.leaveOut(purpose, textOf(node));
    } else if (purpose === 'note' && !isBlock) {
      // A note that is written inside its sentence.
      const [sentence, opensNote] = [this.#text, this.#opensNote];
      this.#text = new GrowingText();
      this.#children(node, { ...outer, kind: 'note', isAround: false });
      [this.#text, this.#opensNote] = [sentence, opensNote];
    } else if (isBlock || purpose === 'surroundings') {
      this.#flush(outer);
      this.#children(node, this.#placeOf(node, outer, purpose === 'note' || isTarget, purpose === 'surroundings'));
    } else this.#inline(node, node === this.#main ? { ...outer, isAround: false } : outer);
  }

  #placeOf(element: Element, outer: Place, isNote: boolean, surrounds: boolean): Place {
    const { tagName } = element;
    const own = KINDS.find(([tag]) => tag.test(tagName))?.[1];
    const isText = isNote || tagName === 'h1' || element === this.#main;
    return {
      kind: isNote || outer.kind === 'note' ? 'note' : (own ?? outer.kind),
      inArticle: outer.inArticle || ARTICLE.test(tagName) || element === this.#main,
      isAround: !isText && (surrounds || outer.isAround),
    };
  }

  #children({ childNodes }: Element, place: Place): void {
    // A table's foot may be written before its body.
    const isFoot = (node: Node): number => Number(node.nodeName === 'tfoot');
    for (const child of childNodes.toSorted((a, b) => isFoot(a) - isFoot(b))) this.#visit(child, place);
    this.#flush(place);
  }

  #inline(element: Element, place: Place): void {
    switch (element.tagName) {
      case 'br':
        this.#text.add(BREAK);
        return;
      case 'img':
        this.#blocks.hasPictures = true;
        return;
      case 'del':
        this.#blocks.hasTrackedChanges = true;
        return;
      case 'sup':
        this.#text.add(textOf(element), true);
        return;
      case 'math':
        return this.#formula(element);
      case 'pre':
      case 'xmp':
        return this.#preformatted(element, place);
      default:
        for (const child of element.childNodes) this.#visit(child, place);
    }
  }

  /** A variable or a sum on one line is part of its sentence. A fraction would be misread without its layout. */
  #formula(formula: Element): void {
    const text = findAll(formula, ({ tagName }) => /^(mi|mn|mo|mtext)$/.test(tagName))
      .map(textOf)
      .join('');
    if (findAll(formula, ({ tagName }) => !ON_ONE_LINE.test(tagName)).length === 0) this.#text.add(text);
    else this.#blocks.leaveOut('formula', text);
  }

  #preformatted(element: Element, place: Place): void {
    this.#flush(place);
    if (place.isAround) return;
    const isMarkedAsCode = findAll(element, ({ tagName }) => /^(code|samp|kbd)$/.test(tagName)).length > 0;
    if (isMarkedAsCode) return this.#blocks.leaveOut('code', textOf(element));
    this.#blocks.add('preformatted', textOf(element));
    this.#blocks.endPassage();
  }
}
