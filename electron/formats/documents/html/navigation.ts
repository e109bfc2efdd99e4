import { attributeOf, findAll, isElement, textOf, type Element } from './tree.ts';

// Menus and tables of contents, by how much of them is links. The thresholds are judgements.

const CONTENTS_NAME =
  /(^| )((doc-|page-|local-|markdown-)?toc|toc-?wrapper|table-?of-?contents|toctree-wrapper|msotoc\d|list-of-\w+)( |$)/;
const MENU_NAME =
  /(^|[ _-])((doc|top|side|sub|page)?nav(bar|box|links?|igation|igator)?|menu(bar)?|breadcrumbs?|(sphinx)?sidebar|header|footer|banner|pager|pagination|prev-next|toolbar|portlet)([ _-]|$)/;
/** A menu or a table of contents has at least this share of its letters in links, or nearly all if it has no such name. */
const LINKED = { named: 0.5, unnamed: 0.9 };
const FEWEST_ENTRIES = 3;
/** In letters: what may stand beside the links that turn the pages, such as the book's title. */
const BESIDE_PAGE_LINKS = 80;
const ON_THIS_PAGE = /#/;
const ON_THIS_SITE = /^(?![a-z][a-z\d+.-]*:|\/\/)./i;
const FULL_STOP = /\p{L}[.。।۔]\s*$/u;

const lettersOf = (element: Element): number => textOf(element).replace(/\P{L}/gu, '').length;

function linksIn(element: Element, address: RegExp): Element[] {
  return findAll(element, (link) => link.tagName === 'a' && address.test(attributeOf(link, 'href') ?? ''));
}

const lettersIn = (links: Element[]): number => links.reduce((sum, link) => sum + lettersOf(link), 0);

function linkedShare(element: Element, address: RegExp): number {
  const links = linksIn(element, address);
  return links.length === 0 ? 0 : lettersIn(links) / (lettersOf(element) || 1);
}

/** A list or a row of nothing but links within the site. Links to other sites, and whole sentences, are the author's text. */
function isOnlyLinks(element: Element): boolean {
  const isList = /^([uod]l|menu)$/.test(element.tagName);
  const children = element.childNodes.filter(isElement);
  if (!isList && children.filter(({ tagName }) => tagName === 'a').length < FEWEST_ENTRIES) return false;
  const links = linksIn(element, ON_THIS_SITE);
  if (links.length < FEWEST_ENTRIES) return false;
  if (linkedShare(element, /^#./) > LINKED.unnamed && isList) return true;
  const entries = isList ? children : [element];
  if (entries.filter((entry) => FULL_STOP.test(textOf(entry).slice(-200))).length * 2 > entries.length) return false;
  const share = linkedShare(element, ON_THIS_SITE);
  return isList ? share > LINKED.unnamed : share === 1;
}

function turnsPage(link: Element): boolean {
  return (
    /^(prev(ious)?|next|up)$/i.test(attributeOf(link, 'rel') ?? '') ||
    /^[npu]$/i.test(attributeOf(link, 'accesskey') ?? '')
  );
}

/** `names` are its classes, roles and id. A chapter may be called "Navigation" or "Contents" too, so a name alone is not enough. */
export function navigationIn(element: Element, names: string): 'contents' | 'surroundings' | undefined {
  if (!/^(div|nav|section|aside|table|[uod]l|menu|p|details|center)$/.test(element.tagName)) return undefined;
  if (CONTENTS_NAME.test(names) && linkedShare(element, /./) >= LINKED.named) return 'contents';
  // Some generators call the whole body of a page so.
  if (/(^| )contents( |$)/.test(names) && linkedShare(element, ON_THIS_PAGE) >= LINKED.named) return 'contents';
  if (MENU_NAME.test(names)) {
    if (linkedShare(element, /./) >= LINKED.named) return 'surroundings';
    const links = linksIn(element, /./);
    if (links.some(turnsPage) && lettersOf(element) - lettersIn(links) <= BESIDE_PAGE_LINKS) return 'surroundings';
  }
  if (!isOnlyLinks(element)) return undefined;
  return element.tagName.endsWith('l') ? 'contents' : 'surroundings';
}
