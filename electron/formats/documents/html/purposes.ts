import { attributeOf, findAll, isElement, textOf, type Element } from './tree.ts';

// What an element is for: by HTML's own tags and roles, or else by the names that common generators give it, such as
// DocBook, Sphinx, Pandoc, MediaWiki, Word and LibreOffice.

/** `unseen` is what no reader would miss. `marker` leads to a note, or back from one. */
export type Purpose = 'unseen' | 'hidden' | 'surroundings' | 'contents' | 'marker' | 'note';

const UNSEEN_TAG =
  /^(head|title|script|style|template|noscript|noframes|noembed|iframe|object|svg|canvas|audio|video|select|datalist|textarea|dialog|rt|rp|rtc)$/;
const UNSEEN_CLASS =
  /(^| )(headerlink|mw-editsection|mw-cite-backlink|fn-bracket|backrefs|sr-only|visually-hidden|screen-reader-text|skip-link|msocommentreference)( |$)/;
const UNSEEN_STYLE = /mso-list:\s*ignore|mso-element:\s*comment/i;
const HIDDEN_STYLE = /(^|;)\s*(display:\s*none|visibility:\s*hidden)/i;
const SURROUNDING_ROLE = /(^| )(navigation|banner|contentinfo|search|menu|menubar)( |$)/;
const SURROUNDING_NAME = /(^| )(nav(header|footer)|site-(header|footer)|cookie-(banner|notice))( |$)/;
const MENU_NAME = /(^|[ _-])(nav|navbar|navbox|navigation|menu|breadcrumbs?|sidebar|header|footer)([ _-]|$)/;
const CONTENTS_NAME = /(^| )((doc-)?toc|table-?of-?contents|contents|toctree-wrapper|msotoc\d|list-of-\w+)( |$)/;
const NOTE_CLASS =
  /(^| )((doc-)?(foot|end|rear|side|margin)notes?|footnote-(item|definition)|oj-note|mw-references-wrap)( |$)/;
const NOTE_ID = /^(ftn|edn|sd(foot|end)note|fn[:-]?|cite_note-)\d+$/;
const MARKER_CLASS =
  /(^| )((doc-)?(noteref|backlink)|footnote-?(ref|reference|back|backref)|mso(foot|end)notereference)( |$)/;
const NOTE_ADDRESS = /#.*(fn|ftn|edn|note)/i;
const MARK = /^[[(]?(\d{1,4}|[a-z]|[ivxl]{1,6}|[*†‡§]{1,3}|[↩↑^]\uFE0E?\uFE0F?)[\]).]?$/;
/** A menu or a table of contents has at least this share of its text in links. */
const LINKED = 0.5;
const FEWEST_ENTRIES = 3;

const sizeOf = (element: Element): number => textOf(element).replace(/\s/g, '').length;

export function addressOf(element: Element): string {
  const link = element.tagName === 'a' ? element : findAll(element, ({ tagName }) => tagName === 'a')[0];
  return (link && attributeOf(link, 'href')) ?? '';
}

function linkedShare(element: Element, address: RegExp): number {
  const links = findAll(element, (link) => link.tagName === 'a' && address.test(attributeOf(link, 'href') ?? ''));
  if (links.length === 0) return 0;
  return links.reduce((sum, link) => sum + sizeOf(link), 0) / (sizeOf(element) || 1);
}

/** A list of nothing but links to places on the same page. */
function isListOfPlaces(list: Element): boolean {
  if (!/^[uod]l$/.test(list.tagName) || list.childNodes.filter(isElement).length < FEWEST_ENTRIES) return false;
  return linkedShare(list, /^#./) > 0.9;
}

function isMarker(element: Element, classes: string): boolean {
  if (MARKER_CLASS.test(classes)) return true;
  const { tagName } = element;
  if (tagName !== 'a' && tagName !== 'sup') return false;
  const address = addressOf(element);
  if (!address.includes('#')) return false;
  if (tagName === 'sup' && /(^| )(reference|footnote)( |$)/.test(classes)) return true;
  const text = textOf(element).replace(/\s/g, '');
  if (!MARK.test(text)) return false;
  const isRaised = (inner: Element): boolean =>
    inner.tagName === 'sup' || /super/.test(attributeOf(inner, 'class') ?? '');
  // "See note 3" needs its number, and "as in [3]" its reference.
  const isBare = /^\w+$/.test(text) && !/(foot|end)note/.test(classes);
  return (
    tagName === 'sup' ||
    findAll(element, isRaised).length > 0 ||
    /^[↩↑^]/.test(text) ||
    (!isBare && NOTE_ADDRESS.test(address))
  );
}

/** `inArticle` is whether a header or footer here belongs to a part of the text, rather than to the page. */
export function purposeOf(element: Element, inArticle: boolean): Purpose | undefined {
  const { tagName, attrs } = element;
  if (UNSEEN_TAG.test(tagName)) return 'unseen';
  if (tagName === 'html' || tagName === 'body') return undefined;
  const get = (name: string): string => (attrs.length > 0 && attributeOf(element, name)?.toLowerCase()) || '';
  const [id, style] = [get('id'), get('style')];
  const classes = `${get('class')} ${get('role')} ${get('epub:type')}`.replace(/\s+/g, ' ');
  const names = `${classes} ${id}`;

  if (UNSEEN_CLASS.test(classes) || UNSEEN_STYLE.test(style)) return 'unseen';
  if (isMarker(element, classes)) return 'marker';
  if (NOTE_CLASS.test(classes) || (tagName !== 'a' && NOTE_ID.test(id))) return 'note';
  const isHidden = attributeOf(element, 'hidden') !== undefined && get('hidden') !== 'until-found';
  if (isHidden || HIDDEN_STYLE.test(style)) return 'hidden';
  // A chapter may be called "Navigation" or "Contents" too, so a name alone is not enough.
  const isGroup = /^(div|nav|section|aside|table|[uod]l|p|details)$/.test(tagName);
  if ((isGroup && CONTENTS_NAME.test(names) && linkedShare(element, /#/) >= LINKED) || isListOfPlaces(element)) {
    return 'contents';
  }
  const isEdge =
    ((tagName === 'header' && id !== 'title-block-header') ||
      tagName === 'footer' ||
      (tagName === 'div' && id === 'footer')) &&
    !inArticle;
  if (tagName === 'nav' || isEdge || SURROUNDING_ROLE.test(get('role')) || SURROUNDING_NAME.test(names))
    return 'surroundings';
  return isGroup && MENU_NAME.test(names) && linkedShare(element, /./) >= LINKED ? 'surroundings' : undefined;
}
