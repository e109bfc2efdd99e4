import { bySide, SIDES, STATUSES, type Sided } from '../../../shared/model.ts';
import { remembering } from '../../../shared/remembering.ts';
import { canonicalLanguage } from '../../../shared/text/languages.ts';
import type { TermRecord } from '../../nlp/terms/locate.ts';
import { documentFields, documentNamed } from '../documentNames.ts';
import type { Batches, CorpusRecord, Reading } from '../format.ts';
import { gapAt } from '../gaps.ts';
import type { Input } from '../io/input.ts';
import { describeLanguage, LanguageMatcher, REVERSED, wrongLanguages } from '../languages/matcher.ts';
import { markOf, withoutLayout, type Content } from '../xml/content.ts';
import { childOf, childrenOf, textOf, type XmlElement } from '../xml/element.ts';
import { readContent, type Source } from '../xml/inline.ts';
import { linkMarks, pairedOnly } from '../xml/links.ts';
import { readXml } from '../xml/read.ts';
import { expectRoot } from '../xml/root.ts';
import { ID_PROPERTY, STATUS_PROPERTY, TOOL } from './names.ts';

interface Memory extends Source {
  languages: Sided<string>;
  matcher: LanguageMatcher;
  /** Termloom wrote it. */
  own: boolean;
  /** Of properties' types, joined by line breaks, those that name a document. */
  documentTypes: (types: string) => string[];
}

export async function* readTmx(input: Input, reading: Reading): Batches<CorpusRecord> {
  const { notices } = reading;
  let header: XmlElement['attributes'] = {};
  let memory: Memory | undefined;
  let pairs = 0;
  const onOpen = (element: XmlElement): void => {
    expectRoot(input, element, ['tmx'], 'TMX');
    if (element.name === 'header') header = element.attributes;
  };
  for await (const units of readXml(input, ['tu'], { onOpen })) {
    const records: CorpusRecord[] = [];
    for (const unit of units) {
      memory ??= start(unit, header, input, reading);
      if (!memory) notices.add('Units with fewer than two languages were left out', input.at(unit.line));
      const record = memory && recordOf(unit, memory);
      if (record) pairs++;
      records.push(...(record ? [record] : gapAt(input.at(unit.line), reading)));
    }
    yield records;
  }
  if (!memory || pairs > 0) return;
  const { seen } = memory.matcher;
  const found = memory.matcher.pick(seen, (tag) => tag);
  if (SIDES.some((side) => found[side].length === 0)) throw wrongLanguages(input.name, seen, memory.languages);
}

/** Before version 1.3 the attribute was `lang`. */
function languageOf({ attributes }: XmlElement): string | undefined {
  return attributes['xml:lang'] ?? attributes.lang;
}

function start(unit: XmlElement, header: XmlElement['attributes'], input: Input, reading: Reading): Memory | undefined {
  const { notices } = reading;
  const srclang = canonicalLanguage(unit.attributes.srclang ?? header.srclang ?? '');
  const languages = reading.languages ?? ownLanguages(unit, srclang);
  if (!languages) return undefined;
  if (!reading.languages) reading.declareLanguages?.(languages);
  const fits = new LanguageMatcher(languages);
  if (srclang && fits.fit(srclang, 'target') > fits.fit(srclang, 'source')) notices.add(REVERSED, input.name);
  return {
    input,
    notices,
    languages,
    matcher: new LanguageMatcher(languages),
    own: header.creationtool === TOOL,
    documentTypes: remembering(documentTypes),
  };
}

/** For a new project: the file's source language, and the first other one. */
function ownLanguages(unit: XmlElement, srclang: string | undefined): Sided<string> | undefined {
  const tags = childrenOf(unit, 'tuv').flatMap((variant) => canonicalLanguage(languageOf(variant) ?? '') ?? []);
  const named = tags.find((tag) => tag === srclang) ?? tags.find((tag) => srclang?.split('-')[0] === tag.split('-')[0]);
  const source = named ?? tags[0];
  const target = tags.find((tag) => tag !== source);
  return source && target ? { source, target } : undefined;
}

function recordOf(unit: XmlElement, memory: Memory): CorpusRecord | undefined {
  const { input, notices, own } = memory;
  const at = input.at(unit.line);
  const all = childrenOf(unit, 'tuv');
  const variants = memory.matcher.pick(all, languageOf);
  const found = bySide((side) =>
    variants[side].map((variant) => contentOf(variant, memory)).filter(({ text }) => own || text.trim()),
  );
  const lacking = SIDES.find((side) => found[side].length === 0);
  if (lacking) {
    notices.add(`Units with no text in ${describeLanguage(memory.languages[lacking])} were left out`, at);
    return undefined;
  }
  if (found.source.length + found.target.length > 2) {
    notices.add('Units with several texts in one language gave only the first', at);
  }
  if (all.length > variants.source.length + variants.target.length) {
    notices.add('Texts in other languages or regional variants were left out', at);
  }

  const contents = bySide((side) => found[side][0]!);
  const record: CorpusRecord = { at, source: contents.source.text, target: contents.target.text };
  const id = propertyOf(unit, ID_PROPERTY) || unit.attributes.tuid?.trim();
  if (id) record.preferredId = id;
  const owners = [unit, ...variants.source, ...variants.target];
  const document = documentNamed(documentOf(owners, memory), at, notices);
  if (document) record.document = document;
  const notes = owners.flatMap((owner) => childrenOf(owner, 'note').map(textOf));
  const note = (own ? notes : [...new Set(notes.map((text) => text.trim()))]).filter(Boolean).join('\n');
  if (note) record.note = note;
  const stated = propertyOf(unit, STATUS_PROPERTY);
  const status = STATUSES.find((one) => one === stated);
  if (status) record.status = status;
  const terms = own ? ownTerms(contents) : linkedTerms(contents, at, memory);
  if (terms.length > 0) record.terms = terms;
  return record;
}

/**
 * memoQ writes `x-document`, OmegaT `file`, Phrase `filename`, and the EU's memories `Txt::Doc. No.`. Trados has its
 * users name the field, and writes it as `Txt::File name` or `x-File name:SingleString`.
 */
function documentTypes(joined: string): string[] {
  const types = joined.split('\n');
  const titles = types.map((type) => type.replace(/^(x-|Txt::|Att::)|:(Single|Multiple)\w+$/gi, ''));
  return documentFields(titles).map((title) => types[titles.indexOf(title)]!);
}

function documentOf(owners: XmlElement[], memory: Memory): string | undefined {
  const properties = owners.flatMap((owner) => childrenOf(owner, 'prop')).filter((one) => textOf(one).trim());
  const types = properties.map(({ attributes }) => attributes.type ?? '');
  const [best] = memory.documentTypes(types.join('\n'));
  return best && textOf(properties[types.indexOf(best)]);
}

function propertyOf({ children }: XmlElement, type: string): string {
  return textOf(
    children.find((node) => typeof node !== 'string' && node.name === 'prop' && node.attributes.type === type),
  );
}

/** White space in a segment counts, unless an editor has plainly put the text on indented lines of its own. */
function contentOf(variant: XmlElement, memory: Memory): Content {
  const content = readContent(childOf(variant, 'seg'), memory);
  return !memory.own && /^[ \t]*\n[ \t]/.test(content.text) ? withoutLayout(content) : content;
}

function isTerm({ name, attributes }: XmlElement): boolean {
  return name === 'hi' && /^(x-)?term$/i.test(attributes.type ?? '');
}

function linkedTerms(contents: Sided<Content>, at: string, { notices }: Memory): TermRecord[] {
  if (SIDES.every((side) => contents[side].stretches.length === 0)) return [];
  const linked = linkMarks(contents, isTerm, [({ attributes }) => attributes.x], { at, notices });
  const terms = linked.map(({ term }) => term);
  return pairedOnly(terms, at, notices);
}

/** All the parts of a term have its number. */
function ownTerms(contents: Sided<Content>): TermRecord[] {
  const parts = bySide((side) =>
    Map.groupBy(
      contents[side].stretches.filter(({ element }) => isTerm(element)),
      ({ element }) => Number(element.attributes.x),
    ),
  );
  return [...new Set([...parts.source.keys(), ...parts.target.keys()])]
    .toSorted((a, b) => a - b)
    .map((number) => bySide((side) => markOf(contents[side].text, parts[side].get(number) ?? [], false)))
    .filter(({ source, target }) => source || target);
}
