import { navigationIn } from './navigation.ts';
import { attributeOf, findAll, textOf, type Element } from './tree.ts';

// What an element is for: by HTML's own tags and roles, or else by the names that common generators give it, such as
// DocBook, Sphinx, MkDocs, Pandoc, MediaWiki, EUR-Lex, Word and LibreOffice.

/** `unseen` is what no reader would miss. `marker` leads to a note, or back from one. */
export type Purpose = 'unseen' | 'hidden' | 'surroundings' | 'contents' | 'marker' | 'note';

const UNSEEN_TAG =
  /^(head|title|script|style|template|noscript|noframes|noembed|iframe|object|svg|canvas|audio|video|select|datalist|textarea|dialog|rt|rp|rtc)$/;
const UNSEEN_CLASS =
  /(^| )(headerlink|mw-editsection|mw-cite-backlink|fn-bracket|backrefs|sr-only|visually-hidden|screen-reader-text|skip-link|md-skip|mw-jump-link|msocommentreference)( |$)/;
const UNSEEN_STYLE = /mso-list:\s*ignore|mso-element:\s*comment/i;
const HIDDEN_STYLE = /(^|;)\s*(display:\s*none|visibility:\s*hidden)/i;
const SURROUNDING_ROLE = /(^| )(navigation|banner|contentinfo|search|menu|menubar)( |$)/;
const SURROUNDING_NAME = new RegExp(
  `(^| )(${[
    '((ecl|op)-)?site-(header|footer)|cookie-(consent-)?(banner|notice)',
    // DocBook, Publican and Texinfo
    'nav(header|footer)|docnav|nav-panel',
    // Sphinx and MkDocs
    'sphinxsidebar|rst-(footer-buttons|versions)|prev-next-area|related-pages|md-(sidebar|source-file|feedback|top)',
    // MediaWiki
    'catlinks|printfooter|sitesub|contentsub|mw-(indicators|portlet|navigation|pt-languages)|navbox|vector-page-toolbar',
    // EUR-Lex
    'eurlextop|pageshare|linktotop|affixsidebar',
  ].join('|')})( |$)`,
);
const NOTE_CLASS =
  /(^| )((doc-)?(foot|end|rear|side|margin)notes?|footnote-(item|definition)|oj-note|mw-references-wrap)( |$)/;
const NOTE_ID = /^(ftn|edn|sd(foot|end)note|fn[:-]?|cite_note-)\d+$/;
const MARKER_CLASS =
  /(^| )((doc-)?(noteref|backlink)|footnote-?(ref|reference|back|backref)|mso(foot|end)notereference)( |$)/;
const NOTE_ADDRESS = /#.*(fn|ftn|edn|note)/i;
const MARK = /^[[(]?(\d{1,4}|[a-z]|[ivxl]{1,6}|[*†‡§]{1,3}|[↩↑^]\uFE0E?\uFE0F?)[\]).]?$/;

export function addressOf(element: Element): string {
  const link = element.tagName === 'a' ? element : findAll(element, ({ tagName }) => tagName === 'a')[0];
  return (link && attributeOf(link, 'href')) ?? '';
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
  const navigation = navigationIn(element, names);
  if (navigation === 'contents') return navigation;
  const isEdge =
    ((tagName === 'header' && id !== 'title-block-header') ||
      tagName === 'footer' ||
      (tagName === 'div' && id === 'footer')) &&
    !inArticle;
  if (tagName === 'nav' || isEdge || SURROUNDING_ROLE.test(get('role')) || SURROUNDING_NAME.test(names))
    return 'surroundings';
  return navigation;
}
