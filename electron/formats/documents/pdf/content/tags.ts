import type { PDFPageProxy } from 'pdfjs-dist';
import type { Tag } from '../page.ts';

interface TreeNode {
  role?: string;
  children?: TreeNode[];
  /** Of marked content: the page, then `_mc` and the number that the page's content gives it. */
  id?: string;
}

/** The roles of ISO 32000 that make a block, and the kind that each gives to all within it. */
const BLOCK_ROLES: [RegExp, Tag['kind']][] = [
  [/^(H\d*|Title)$/, 'heading'],
  [/^T[DH]$/, 'cell'],
  [/^LI$/, 'item'],
  [/^(Note|FENote|Footnote|Endnote)$/, 'note'],
  [/^TOCI$/, 'contents'],
];
const INLINE =
  /^(Span|Link|Reference|Quote|Code|Em|Strong|Sub|Lbl|LBody|Annot|Ruby|R[BTP]|Warichu|W[TP]|Formula|NonStruct)$/;

/** The block of each piece of marked content, by its number. Empty for a page that is not tagged. */
export async function tagsOf(page: PDFPageProxy): Promise<Map<number, Tag>> {
  const tags = new Map<number, Tag>();
  let order = 0;
  const visit = ({ role = '', children = [], id }: TreeNode, outer: Tag, parent: string): void => {
    const number = /_mc(\d+)$/.exec(id ?? '')?.[1];
    if (number) {
      outer.order ||= ++order;
      tags.set(Number(number), outer);
      return;
    }
    const stated = BLOCK_ROLES.find(([pattern]) => pattern.test(role))?.[1];
    const inherited = outer.kind === 'paragraph' ? undefined : outer.kind;
    const kind = inherited === 'note' || inherited === 'contents' ? inherited : (stated ?? inherited);
    // An item's first paragraph stays with its label.
    const isInline = INLINE.test(role) || (role === 'P' && parent === 'LBody');
    const tag = isInline ? outer : { order: 0, kind: kind ?? (/^(P|Caption)$/.test(role) ? 'paragraph' : undefined) };
    children.forEach((child, n) => visit(child, tag, n === 0 ? role : ''));
  };
  // The layout still gives an order if the tree is damaged.
  const tree = (await page.getStructTree().catch(() => null)) as TreeNode | null;
  if (tree) visit(tree, { order: 0, kind: undefined }, '');
  return tags;
}
