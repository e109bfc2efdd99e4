import { bySide, SIDES, STATUSES, type Sided } from '../../../shared/model.ts';
import { canonicalLanguage } from '../../../shared/text/languages.ts';
import type { Batches, CorpusRecord, Reading } from '../format.ts';
import { gapAt } from '../gaps.ts';
import type { Input } from '../io/input.ts';
import { directionOf } from '../languages/direction.ts';
import { LanguageMatcher, REVERSED, wrongLanguages } from '../languages/matcher.ts';
import { badInput } from '../notices.ts';
import { childOf, childrenOf, descendantsOf, inherited, textOf, type XmlElement } from '../xml/element.ts';
import type { Source } from '../xml/inline.ts';
import { readXml } from '../xml/read.ts';
import { expectRoot } from '../xml/root.ts';
import { REASON_CATEGORY } from './names.ts';
import { noteOn, type Comments } from './notes.ts';
import { originalOf } from './original.ts';
import { segmentsOfTransUnit, segmentsOfUnit, type Segment } from './segments.ts';
import { linkedTerms, ownAttribute, ownTerms, UnitGlossary } from './terms.ts';

const UNTRANSLATED = new Set(['new', 'needs-translation', 'needs-l10n', 'initial']);

interface Document extends Source, Pick<Reading, 'keepsGaps'> {
  comments: Comments;
}

export async function* readXliff(input: Input, reading: Reading): Batches<CorpusRecord> {
  const { notices } = reading;
  const document: Document = { input, notices, keepsGaps: reading.keepsGaps, comments: new Map() };
  let { languages } = reading;
  let matcher = languages && new LanguageMatcher(languages);
  let misfit: string[] | undefined;
  let hasFit = false;
  let units = 0;
  let pairs = 0;
  const onOpen = (element: XmlElement): void => expectRoot(input, element, ['xliff'], 'XLIFF');

  for await (const elements of readXml(input, ['trans-unit', 'unit', 'cmt-def'], { onOpen })) {
    const records = elements.flatMap((element): CorpusRecord[] => {
      if (element.name === 'cmt-def') {
        document.comments.set(element.attributes.id, descendantsOf(element, 'Comment').map(textOf).join('\n'));
        return [];
      }
      if (element.attributes.restype === 'x-gettext-domain-header') return [];
      units++;
      const tags = languagesOf(element);
      if (!languages && (languages = asProject(tags))) {
        matcher = new LanguageMatcher(languages);
        reading.declareLanguages?.(languages);
      }
      const direction = matcher ? directionOf(tags, matcher) : 'straight';
      if (!direction) {
        misfit ??= SIDES.flatMap((side) => tags[side] ?? []);
        notices.add("Units in other languages than the project's were left out", input.at(element.line));
        return gapAt(input.at(element.line), reading);
      }
      hasFit = true;
      const read = recordsOf(element, document);
      const original = originalOf(element, document);
      if (original) for (const record of read) record.document = original;
      if (direction === 'straight') return read;
      notices.add(REVERSED, input.name);
      return read.map(reversed);
    });
    pairs += records.filter(({ source, target }) => !reading.keepsGaps || source || target).length;
    yield records;
  }
  if (misfit && !hasFit) throw wrongLanguages(input.name, misfit, languages!);
  if (units > 0 && pairs === 0) throw badInput(input.name, 'none of its segments has been translated yet.');
}

function languagesOf(unit: XmlElement): Sided<string | undefined> {
  const names = unit.name === 'unit' ? ['srcLang', 'trgLang'] : ['source-language', 'target-language'];
  return bySide((side) => {
    const stated = inherited(unit, names[SIDES.indexOf(side)]!)?.trim();
    const text = childOf(childOf(unit, 'segment') ?? unit, side);
    return stated || text?.attributes['xml:lang']?.trim() || undefined;
  });
}

function asProject(tags: Sided<string | undefined>): Sided<string> | undefined {
  const { source, target } = bySide((side) => canonicalLanguage(tags[side] ?? ''));
  return source && target ? { source, target } : undefined;
}

function reversed(record: CorpusRecord): CorpusRecord {
  const swapped = <Item extends Sided<unknown>>(item: Item): Item => ({
    ...item,
    source: item.target,
    target: item.source,
  });
  const result = swapped(record);
  if (record.original) result.original = swapped(record.original);
  if (record.terms) result.terms = record.terms.map(swapped);
  return result;
}

function recordsOf(unit: XmlElement, document: Document): CorpusRecord[] {
  const { input, notices } = document;
  const segments = (unit.name === 'unit' ? segmentsOfUnit : segmentsOfTransUnit)(unit, document);
  const glossary = new UnitGlossary(unit);
  const notes = childrenOf(childOf(unit, 'notes') ?? unit, 'note');
  if (childOf(unit, 'alt-trans', 'matches')) {
    notices.add('Suggested and earlier translations were left out', input.at(unit.line));
  }
  if (segments.length === 1 && ownAttribute(unit, 'status') !== undefined) {
    return [ownRecord(unit, segments[0]!, notes, glossary, document)];
  }
  return segments.flatMap((segment): CorpusRecord[] => {
    const at = input.at(segment.line);
    const fault = faultOf(segment, unit);
    if (fault) {
      notices.add(`${fault} were left out`, at);
      return gapAt(at, document);
    }
    if (/^(new$|needs-)/.test(segment.state ?? '')) {
      notices.add('Translations that the file marks as unfinished or unchecked were read too', at);
    }
    const record: CorpusRecord = { at, ...bySide((side) => segment[side].text) };
    const note = noteOn(segment, segments, notes, document.comments);
    const terms = linkedTerms(segment, glossary, at, notices);
    if (note) record.note = note;
    if (terms.length > 0) record.terms = terms;
    return [record];
  });
}

/** Why a segment is no pair, as a heading for all such. */
function faultOf({ source, target, state = '', unequal }: Segment, unit: XmlElement): string | undefined {
  if (!source.text.trim()) return 'Segments with no source text';
  if (!target.text.trim()) return 'Segments with no translation';
  if (unequal) return 'Segments whose target is marked as no direct translation of their source';
  const isCopy = source.text === target.text && (UNTRANSLATED.has(state) || inherited(unit, 'translate') === 'no');
  return isCopy ? 'Untranslated segments, whose target is a copy of the source,' : undefined;
}

function ownRecord(
  unit: XmlElement,
  segment: Segment,
  notes: XmlElement[],
  glossary: UnitGlossary,
  { input, notices }: Document,
): CorpusRecord {
  const at = input.at(unit.line);
  const status = STATUSES.find((one) => one === ownAttribute(unit, 'status'));
  if (!status) throw badInput(at, `the status must be one of: ${STATUSES.join(', ')}.`);
  const terms = ownTerms(segment, glossary, at, notices);
  const record: CorpusRecord = { at, ...bySide((side) => segment[side].text), status, terms, lossless: true };
  if (unit.attributes.name?.trim()) record.preferredId = unit.attributes.name;
  const byField = Map.groupBy(notes, ({ attributes }) => (attributes.category === REASON_CATEGORY ? 'reason' : 'note'));
  for (const [field, elements] of byField) record[field] = elements.map(textOf).join('\n');
  const source = ownAttribute(unit, 'originalSource');
  const target = ownAttribute(unit, 'originalTarget');
  if (source !== undefined && target !== undefined) record.original = { source, target };
  return record;
}
