import { bySide, SIDES, type Side, type Sided } from '../../../shared/model.ts';
import type { TermRecord } from '../../nlp/terms/locate.ts';
import type { Notices } from '../notices.ts';
import { markOf, type Content, type Stretch } from './content.ts';
import type { XmlElement } from './element.ts';

const UNLINKED = 'Term marks that the file links to no mark in the other language were left out';

/** Gives a mark's key. A source mark and a target mark with the same key belong together. */
export type Link = (mark: XmlElement, side: Side) => unknown;

export interface LinkedTerm {
  term: TermRecord;
  marks: Sided<XmlElement | undefined>;
}

/** Pairs the term marks of one sentence pair by each link in turn. Those that none pairs come last, with one side. */
export function linkMarks(
  contents: Sided<Content>,
  isTerm: (element: XmlElement) => boolean,
  links: readonly Link[],
  { at, notices }: { at: string; notices: Notices },
): LinkedTerm[] {
  const free = bySide((side) =>
    contents[side].stretches.filter(({ element, start, end }) => {
      if (!isTerm(element)) return false;
      const hasWords = contents[side].text.slice(start, end).trim() !== '';
      if (!hasWords) notices.add('Term marks that hold no words, or end in another segment, were left out', at);
      return hasWords;
    }),
  );
  const pairs: Partial<Sided<Stretch>>[] = [];
  const isAlone = SIDES.every(
    (side) => free[side].length === 1 && links.every((link) => link(free[side][0]!.element, side) === undefined),
  );
  if (isAlone) notices.add('Term marks without links were paired, where each sentence had only one', at);

  for (const link of isAlone ? [(): boolean => true] : links) {
    const targets = Map.groupBy(free.target, ({ element }) => link(element, 'target'));
    targets.delete(undefined);
    const taken = new Set<Stretch>();
    for (const source of free.source) {
      const target = targets.get(link(source.element, 'source'))?.shift();
      if (!target) continue;
      pairs.push({ source, target });
      taken.add(source).add(target);
    }
    for (const side of SIDES) free[side] = free[side].filter((stretch) => !taken.has(stretch));
  }
  pairs.sort((a, b) => a.source!.start - b.source!.start);
  return [...pairs, ...SIDES.flatMap((side) => free[side].map((one): (typeof pairs)[0] => ({ [side]: one })))].map(
    (pair) => ({
      term: bySide((side) => markOf(contents[side].text, pair[side] ? [pair[side]] : [], true)),
      marks: bySide((side) => pair[side]?.element),
    }),
  );
}

/** A missing link is no sign that a term has no counterpart, so another program's one-sided marks are not kept. */
export function pairedOnly(terms: readonly TermRecord[], at: string, notices: Notices): TermRecord[] {
  return terms.filter(({ source, target }) => {
    if (!source || !target) notices.add(UNLINKED, `${at}, "${(source ?? target)!.text.slice(0, 100)}"`);
    return source && target;
  });
}
