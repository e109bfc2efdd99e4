import { bySide, SIDES, type Side, type Sided } from '../../../shared/model.ts';
import type { TermRecord } from '../../nlp/terms/locate.ts';
import type { Notices } from '../notices.ts';
import { markOf, type Content } from '../xml/content.ts';
import { childOf, childrenOf, namespaceOf, textOf, type XmlElement } from '../xml/element.ts';
import { linkMarks, pairedOnly, type Link, type LinkedTerm } from '../xml/links.ts';
import { OWN_NAMESPACE } from './names.ts';

/** Found by namespace, as a program that saves the file again may choose another prefix. */
export function ownAttribute(element: XmlElement, name: string): string | undefined {
  const written = Object.keys(element.attributes).find(
    (key) => key.endsWith(`:${name}`) && namespaceOf(element, key.slice(0, -name.length - 1)) === OWN_NAMESPACE,
  );
  return written && element.attributes[written];
}

/** The last step of a fragment identifier: `#/f=f1/u=u1/t=m1` gives `t=m1`. */
export function lastStep(ref: string | undefined): string | undefined {
  return ref?.startsWith('#') ? ref.slice(1).split('/').at(-1) : undefined;
}

function isTerm({ attributes }: XmlElement): boolean {
  return attributes.type === 'term' || attributes.mtype === 'term';
}

/** A unit's glossary module. A mark may point at an entry, or the entry or one of its translations at the mark. */
export class UnitGlossary {
  readonly entries: XmlElement[];
  readonly #byId = new Map<string, XmlElement>();
  readonly #byMark = new Map<string, XmlElement>();

  constructor(unit: XmlElement) {
    this.entries = childrenOf(childOf(unit, 'glossary'), 'glossEntry');
    for (const entry of this.entries) {
      for (const { attributes } of [entry, ...childrenOf(entry, 'translation')]) {
        if (attributes.id) this.#byId.set(attributes.id, entry);
        const mark = lastStep(attributes.ref);
        if (mark) this.#byMark.set(mark, entry);
      }
    }
  }

  entryOf(mark: XmlElement | undefined, side: Side): XmlElement | undefined {
    const { id, ref } = mark?.attributes ?? {};
    const named = this.#byId.get(lastStep(ref)?.replace(/^gls=/, '') ?? '');
    return named ?? (id ? this.#byMark.get(side === 'source' ? id : `t=${id}`) : undefined);
  }

  /** A span that an entry points at is a term, whatever its element. */
  isTerm(element: XmlElement): boolean {
    const { id } = element.attributes;
    return isTerm(element) || (id !== undefined && (this.#byMark.has(id) || this.#byMark.has(`t=${id}`)));
  }
}

/** The terms of another program's segment, or those that it has added to one of ours. */
export function linkedTerms(
  contents: Sided<Content>,
  glossary: UnitGlossary,
  at: string,
  notices: Notices,
): TermRecord[] {
  const idOf = ({ attributes }: XmlElement): string | undefined => attributes.mid ?? attributes.id;
  const ids = new Set(SIDES.flatMap((side) => contents[side].stretches.map(({ element }) => idOf(element))));
  /** The id of the mark that this one points at, or else its own. */
  const pointedAt = (mark: XmlElement): string | undefined => {
    const id = lastStep(mark.attributes.ref)?.replace(/^t=/, '');
    return id !== undefined && ids.has(id) ? id : idOf(mark);
  };
  const links: Link[] = [
    idOf,
    (mark, side) => (side === 'source' ? pointedAt(mark) : idOf(mark)),
    (mark, side) => (side === 'target' ? pointedAt(mark) : idOf(mark)),
    (mark, side) => glossary.entryOf(mark, side),
    ({ attributes }) => attributes.ref ?? attributes['its:termInfoRef'] ?? attributes['itsx:termInfoRef'],
  ];
  const linked = linkMarks(contents, (element) => glossary.isTerm(element), links, { at, notices });
  const terms = linked.map((one) => withEntry(one, glossary, contents.target));
  return pairedOnly(terms, at, notices);
}

function withEntry({ term, marks }: LinkedTerm, glossary: UnitGlossary, target: Content): TermRecord {
  const entry = glossary.entryOf(marks.source, 'source') ?? glossary.entryOf(marks.target, 'target');
  const translations = childrenOf(entry, 'translation').map((translation) => textOf(translation).trim());
  // Often only the source is marked, and the entry says what to look for in the translation.
  const used = translations.find((text) => text && target.text.toLowerCase().includes(text.toLowerCase()));
  if (term.source && !term.target && used) term.target = { text: used, variants: [] };
  if (term.target) term.target.variants = translations.filter((text) => text && text !== term.target!.text);
  const notes = SIDES.map((side) => marks[side]?.attributes.value ?? marks[side]?.attributes.comment);
  const note = [...new Set([...notes, textOf(childOf(entry, 'definition')).trim()])].filter(Boolean).join('\n');
  return note ? { ...term, note } : term;
}

/** In Termloom's own units each entry is one term, made of all the marks that point at it. */
export function ownTerms(contents: Sided<Content>, glossary: UnitGlossary, at: string, notices: Notices): TermRecord[] {
  const parts = bySide((side) =>
    Map.groupBy(contents[side].stretches, ({ element }) => glossary.entryOf(element, side)),
  );
  const terms = glossary.entries.flatMap((entry): TermRecord[] => {
    const stretches = bySide((side) => parts[side].get(entry) ?? []);
    const term: TermRecord = bySide((side) => markOf(contents[side].text, stretches[side], false));
    const translations = childrenOf(entry, 'translation');
    const hadSide = { source: textOf(childOf(entry, 'term')) !== '', target: translations.length > 0 };
    if ((!term.source && !term.target) || SIDES.some((side) => hadSide[side] && !term[side])) {
      notices.add('Terms whose marks are no longer in the segment were left out', `${at}, "${textOf(childOf(entry))}"`);
      return [];
    }
    if (term.source) term.source.variants = childrenOf(entry, 'sourceVariant').map(textOf);
    if (term.target) term.target.variants = translations.filter(({ attributes }) => !attributes.ref).map(textOf);
    const note = (stretches.source[0] ?? stretches.target[0])!.element.attributes.value;
    const category = ownAttribute(entry, 'category');
    if (note) term.note = note;
    if (category) term.category = category;
    for (const flag of ['unsure', 'suggested'] as const) if (ownAttribute(entry, flag) === 'yes') term[flag] = true;
    return [term];
  });
  const others = bySide((side) => ({ text: contents[side].text, stretches: parts[side].get(undefined) ?? [] }));
  return [...terms, ...linkedTerms(others, glossary, at, notices)];
}
