import { bySide, SIDES, type Sided } from '../../../shared/model.ts';
import { canonicalLanguage } from '../../../shared/text/languages.ts';
import type { Batches, GlossaryRecord, Reading } from '../format.ts';
import type { Input } from '../io/input.ts';
import { describeLanguage, LanguageMatcher, wrongLanguages } from '../languages/matcher.ts';
import type { Notices } from '../notices.ts';
import { describe, type Description, type Field } from './fields.ts';
import { mergeForbidden } from './forbidden.ts';

/** The three levels that TBX and MultiTerm share (ISO 16642): a concept, its languages, and their terms. */
export interface Concept {
  at: string;
  fields: Field[];
  sections: Section[];
}

export interface Section {
  language: string;
  fields: Field[];
  terms: { text: string; fields: Field[] }[];
}

/** What a concept has in one of the project's languages. */
interface Half extends Omit<Description, 'standing'> {
  /** The preferred terms come first. */
  usable: string[];
  deprecated: string[];
}

function halfOf(sections: Section[], concept: Description, notices: Notices): Half {
  const half: Half = { usable: [], deprecated: [], definitions: [], notes: [] };
  const preferred: string[] = [];
  for (const section of sections) {
    const language = describe(section.fields, notices);
    half.definitions.push(...language.definitions);
    half.notes.push(...language.notes);
    for (const { text, fields } of section.terms) {
      const term = describe(fields, notices);
      const standing = term.standing ?? language.standing ?? concept.standing;
      (standing === 'deprecated' ? half.deprecated : standing === 'preferred' ? preferred : half.usable).push(text);
      half.definitions.push(...term.definitions);
      half.notes.push(...term.notes.map((note) => `“${text}” – ${note}`));
    }
  }
  return { ...half, usable: [...preferred, ...half.usable] };
}

/** With `keepsHalves`, a side that has only deprecated terms is left empty. */
function recordOf(
  { at, fields }: Concept,
  sections: Sided<Section[]>,
  notices: Notices,
  keepsHalves: boolean,
): GlossaryRecord | undefined {
  const concept = describe(fields, notices);
  const halves = bySide((side) => halfOf(sections[side], concept, notices));
  if (SIDES.filter((side) => halves[side].usable.length === 0).length > Number(keepsHalves)) {
    return void notices.add('Concepts that have only deprecated terms in a language were left out', at);
  }
  const record: GlossaryRecord = {
    at,
    ...bySide((side) => halves[side].usable[0] ?? ''),
    variants: bySide((side) => halves[side].usable.slice(1)),
  };
  if (SIDES.some((side) => halves[side].deprecated.length > 0)) {
    record.deprecated = bySide((side) => [...new Set(halves[side].deprecated)]);
  }
  const joined = (list: 'definitions' | 'notes'): string =>
    [...new Set([concept, halves.source, halves.target].flatMap((level) => level[list]))].join('\n');
  const [definition, note] = [joined('definitions'), joined('notes')];
  return { ...record, ...(definition && { definition }), ...(note && { note }) };
}

/** For a preview without a project. */
function firstLanguages({ sections }: Concept): Sided<string> | undefined {
  const [source, target] = new Set(sections.flatMap(({ language }) => canonicalLanguage(language) ?? []));
  return source && target ? { source, target } : undefined;
}

function sidesOf(sections: Section[], languages: Sided<string>, matcher: LanguageMatcher): Sided<Section[]> {
  if (languages.source !== languages.target) return matcher.pick(sections, ({ language }) => language);
  // With one language on both sides, only the order can tell them apart.
  const fitting = sections.filter(({ language }) => matcher.fit(language, 'source') > 0);
  return { source: fitting.slice(0, 1), target: fitting.slice(1) };
}

/**
 * One entry for each concept that has both of the project's languages. With `hasForbiddenEntries` they are held in
 * memory, since a forbidden translation may stand anywhere in the file.
 */
export async function* glossaryOfConcepts(
  batches: Batches<Concept>,
  input: Input,
  { languages, notices }: Reading,
  hasForbiddenEntries = false,
): Batches<GlossaryRecord> {
  let matcher: LanguageMatcher | undefined;
  let count = 0;
  const found = bySide(() => false);

  function convert(concept: Concept): GlossaryRecord | undefined {
    const wanted = (languages ??= firstLanguages(concept));
    if (!wanted) return void notices.add('Concepts in only one language were left out', concept.at);
    count++;
    const sections = concept.sections
      .map((section) => ({ ...section, terms: section.terms.filter(({ text }) => text !== '') }))
      .filter(({ terms }) => terms.length > 0);
    const sides = sidesOf(sections, wanted, (matcher ??= new LanguageMatcher(wanted)));
    for (const side of SIDES) found[side] ||= sides[side].length > 0;
    const lacking = SIDES.filter((side) => sides[side].length === 0).map((side) => describeLanguage(wanted[side]));
    if (lacking.length > 0) {
      return void notices.add(`Concepts with no term in ${lacking.join(' or ')} were left out`, concept.at);
    }
    for (const section of sections) {
      if (SIDES.some((side) => sides[side].includes(section))) continue;
      notices.add('Terms in other languages were left out', describeLanguage(section.language));
    }
    return recordOf(concept, sides, notices, hasForbiddenEntries);
  }

  const held: GlossaryRecord[][] = [];
  for await (const concepts of batches) {
    const records = concepts.flatMap((concept) => convert(concept) ?? []);
    if (hasForbiddenEntries) held.push(records);
    else yield records;
  }
  if (hasForbiddenEntries) yield mergeForbidden(held.flat(), notices);
  if (count > 0 && !(found.source && found.target)) throw wrongLanguages(input.name, matcher!.seen, languages!);
}
