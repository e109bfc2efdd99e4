import type { Batches, GlossaryReader } from '../format.ts';
import type { Input } from '../io/input.ts';
import { childrenOf, descendantsOf, textOf, type XmlElement } from '../xml/element.ts';
import { readXml } from '../xml/read.ts';
import { expectRoot, peekRoot } from '../xml/root.ts';
import { glossaryOfConcepts, type Concept, type Section } from './concepts.ts';
import { grouped, type Field } from './fields.ts';
import { OWN_SOURCE } from './tbxWriter.ts';
import { oneLine, tagOf, unwrapped, wordsOf } from './xmlText.ts';

// The names of 2019, then those of 2008. `TBX` is the root of the first TBX-Min.
const ROOTS = ['tbx', 'martif', 'TBX'];
const CONCEPTS = ['conceptEntry', 'termEntry'];
const SECTIONS = ['langSec', 'langSet'];
const TERMS = ['termSec', 'tig', 'ntig'];
const NOT_FIELDS = new Set([...SECTIONS, ...TERMS, 'term', 'termCompList', 'termCompSec', 'transacGrp']);
const TYPED = new Set(['descrip', 'descripNote', 'termNote', 'admin', 'adminNote', 'ref', 'xref']);
const CLERICAL = new Set(['admin', 'adminNote', 'descripNote', 'ref', 'xref']);
const FORBIDDEN_FLAG = /(^|,)\s*["']?forbidden["']?\s*(,|$)/;

type Tidy = (text: string) => string;

/** A data category is the `type` of a general element in the DCA style, and an element of its own in DCT. */
function fieldsOf(holder: XmlElement, tidy: Tidy): Field[] {
  return childrenOf(holder).flatMap((element): Field | Field[] => {
    const { name, attributes } = element;
    if (NOT_FIELDS.has(name)) return [];
    if (name === 'descripGrp' || name === 'adminGrp') return grouped(fieldsOf(element, tidy));
    if (name.endsWith('Grp')) return fieldsOf(element, tidy);
    return {
      type: TYPED.has(name) ? (attributes.type ?? '') : name,
      text: tidy(wordsOf(element) || (attributes.value ?? attributes.target ?? '')),
      clerical: CLERICAL.has(name),
    };
  });
}

function conceptOf(entry: XmlElement, at: string, verbatim: boolean): Concept {
  const tidy: Tidy = verbatim ? (text) => text : unwrapped;
  const sections = childrenOf(entry, ...SECTIONS).map((section): Section => ({
    language: tagOf(section.attributes['xml:lang'] ?? section.attributes.lang),
    fields: fieldsOf(section, tidy),
    terms: childrenOf(section, ...TERMS).flatMap((holder) =>
      descendantsOf(holder, 'term').map((term) => ({
        text: verbatim ? wordsOf(term).trim() : oneLine(wordsOf(term)),
        fields: fieldsOf(holder, tidy),
      })),
    ),
  }));
  // Weblate flags the whole entry and means its translation. The source language comes first.
  if (FORBIDDEN_FLAG.test(entry.attributes['weblate-flags'] ?? '')) {
    for (const { terms } of sections.slice(1)) {
      for (const { fields } of terms) fields.push({ type: 'administrativeStatus', text: 'forbidden' });
    }
  }
  return { at, fields: fieldsOf(entry, tidy), sections };
}

/** Whether the file forbids terms as Weblate does: by its flag, or by one of the two statuses that it reads. */
async function hasForbiddenEntries(input: Input): Promise<boolean> {
  let tail = '';
  for await (const piece of input.text()) {
    if (/weblate-flags|administrativeStatus["']\s*>\s*(forbidden|obsolete)\s*</i.test(tail + piece)) return true;
    tail = piece.slice(-200);
  }
  return false;
}

async function* readConcepts(input: Input): Batches<Concept> {
  // TBX has no xml:space. Our own files never wrap a text, so all white space in them is meant.
  let verbatim = false;
  const onOpen = (element: XmlElement): void => expectRoot(input, element, ROOTS, 'TBX');
  for await (const elements of readXml(input, [...CONCEPTS, 'sourceDesc'], { onOpen })) {
    verbatim ||= elements.some((element) => element.name === 'sourceDesc' && textOf(element) === OWN_SOURCE);
    const entries = elements.filter(({ name }) => CONCEPTS.includes(name));
    yield entries.map((entry) => conceptOf(entry, input.at(entry.line), verbatim));
  }
}

export const tbxReader: GlossaryReader = {
  name: 'tbx',
  title: 'TBX',
  description: 'A termbase in TBX 2008 or 2019, with its synonyms, definitions, notes and deprecated terms.',
  extensions: ['tbx', 'xml'],
  files: 1,
  recognises: (inputs) => inputs.some((input) => ROOTS.includes(peekRoot(input) ?? '')),
  async *read([input], reading) {
    yield* glossaryOfConcepts(readConcepts(input!), input!, reading, await hasForbiddenEntries(input!));
  },
};
