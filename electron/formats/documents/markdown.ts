import MarkdownIt, { type StateInline, type Token } from 'markdown-it';
import type { Block } from '../../../shared/documents.ts';
import type { Input } from '../io/input.ts';
import { LIMITS } from '../io/limits.ts';
import { badInput } from '../notices.ts';
import { Blocks } from './Blocks.ts';
import { PageText } from './html/PageText.ts';
import { parsePage } from './html/tree.ts';
import type { DocumentReading } from './reading.ts';
import { wholeText } from './wholeText.ts';

/** YAML between lines of `---`, or TOML between lines of `+++`. A mere rule is not followed by a key. */
const FRONT_MATTER = /^\s*(---|\+\+\+) *\n((?:#.*\n|\n)*[\w"'-]+ *[:=].*\n(?:.*\n)*?)(?:\1|\.\.\.) *(?:\n|$)/;
const TITLE = /^title *[:=] *(["']?)([^\s|>].{0,500}?)\1 *$/m;
const NOTE_DEFINITION = /^ {0,3}\[\^[^\s\]]{1,100}\]:[ \t]*/;
const NOTE_MARKER = /\[\^[^\s\]]{1,100}\]/y;
const INLINE_NOTE = /\^\[((?:[^[\]]|\[[^[\]]*\]){1,5000})\]/y;
/** What is markup only in some dialects: a task's box, GitHub's `[!NOTE]`, and a heading's `{#id}`. */
const EXTRA_MARKUP = /^\[[ xX]\] |^\[![A-Z]+\]\s*|\{ ?#[^\s{}]+ ?\}$/g;
const NEEDS_NO_END = /^(br|hr|wbr|li|p)$/i;

function notes(state: StateInline, silent: boolean): boolean {
  const [match] = [NOTE_MARKER, INLINE_NOTE].flatMap((pattern) => {
    pattern.lastIndex = state.pos;
    return [pattern.exec(state.src)].filter((found) => found !== null);
  });
  // Silent is how a link's text is skimmed, and a bracket that a rule takes there counts as a link within the link.
  if (!match || silent || state.pos + match[0].length > state.posMax) return false;
  if (match[1])
    state.push('html_inline', '', 0).content =
      `<span class="footnote">${state.md.renderInline(match[1], state.env)}</span>`;
  state.pos += match[0].length;
  return true;
}

/** A tag that is never closed, as in "give a <title>", is the author's word. As HTML it might swallow all that follows. */
function keepPlaceholders(tokens: Token[]): void {
  const tags = tokens.flatMap(({ children }) => children ?? []).filter(({ type }) => type === 'html_inline');
  const closed = new Set(tags.map(({ content }) => /^<\/([\w-]+)/.exec(content)?.[1]));
  for (const tag of tags) {
    const name = /^<([\w-]+)(?: [\w -]*)?>$/.exec(tag.content)?.[1];
    if (name && !closed.has(name) && !NEEDS_NO_END.test(name)) tag.type = 'text';
  }
}

/** CommonMark, with GitHub's tables and footnotes. */
function toHtml(text: string, file: string): string {
  const parser = new MarkdownIt({ html: true, maxNesting: LIMITS.xmlDepth });
  parser.inline.ruler.before('link', 'notes', notes);
  parser.core.ruler.before('inline', 'extra markup', ({ tokens }) => {
    for (const token of tokens) if (token.type === 'inline') token.content = token.content.replace(EXTRA_MARKUP, '');
  });
  // A note's definition goes on over indented lines just as a list item does, so it is parsed as one.
  const lines = text.split('\n');
  const tokens = parser.parse(lines.map((line) => line.replace(NOTE_DEFINITION, '+   ')).join('\n'), {});
  for (const token of tokens) {
    // The parser would drop what lies deeper, without a word.
    if (token.level >= LIMITS.xmlDepth - 1) throw badInput(file, 'its lists or quotations are nested too deep.');
    if (token.type === 'list_item_open' && NOTE_DEFINITION.test(lines[token.map![0]]!))
      token.attrSet('class', 'footnote');
  }
  keepPlaceholders(tokens);
  return parser.renderer.render(tokens, parser.options, {});
}

export async function readMarkdown(input: Input, reading: DocumentReading): Promise<Block[]> {
  const text = await wholeText(input, reading);
  const blocks = new Blocks(input.name, reading.notices);
  const [frontMatter = '', , settings = ''] = FRONT_MATTER.exec(input.head.replace(/\r{1,2}\n|\r/g, '\n')) ?? [];
  blocks.add('heading', new MarkdownIt().utils.unescapeAll(TITLE.exec(settings)?.[2] ?? ''));
  const others = settings.replace(TITLE, '');
  if (others.trim() !== '') blocks.leaveOut('frontMatter', others);
  new PageText(blocks).read(parsePage(toHtml(text.slice(frontMatter.length), input.name), input.name));
  return blocks.finish();
}
