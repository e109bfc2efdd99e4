import { SIDES, type Pair, type Side, type Term } from '../../../shared/model.ts';
import type { Batches, ExportedPair, Writing } from '../format.ts';
import type { Notices } from '../notices.ts';
import { DocumentRuns } from '../writing.ts';
import { block, indent } from '../xml/block.ts';
import { NOT_IN_XML, XML_DECLARATION, XmlEscaper } from '../xml/escape.ts';
import { markUp, type Tagging } from '../xml/markUp.ts';
import { CORE_NAMESPACE, GLOSSARY_NAMESPACE, OWN_NAMESPACE, REASON_CATEGORY } from './names.ts';

const AROUND_CONTROLS = new RegExp(`(${NOT_IN_XML.source})`, 'v');

export async function writeXliff(batches: Batches<ExportedPair>, writing: Writing): Promise<void> {
  const { output, languages, notices } = writing;
  const write = await output.open();
  const root = new XmlEscaper(notices, 'the header').attributes({
    xmlns: CORE_NAMESPACE,
    'xmlns:gls': GLOSSARY_NAMESPACE,
    'xmlns:tl': OWN_NAMESPACE,
    version: '2.0',
    srcLang: languages.source,
    trgLang: languages.target,
  });
  await write(`${XML_DECLARATION}<xliff${root}>\n`);
  const runs = new DocumentRuns();
  let files = 0;
  const fileTag = (pair?: Pair): string => {
    const xml = new XmlEscaper(notices, `pair ${pair?.id}`);
    const own = { id: `f${++files}`, original: pair?.document, canResegment: 'no', 'xml:space': 'preserve' };
    return `  <file${xml.attributes(own)}>`;
  };
  for await (const batch of batches) {
    const lines = batch.flatMap((item) => {
      const edge = runs.edgeBefore(item.pair);
      const tags = [...(edge === 'next' ? ['  </file>'] : []), ...(edge ? [fileTag(item.pair)] : [])];
      return [...tags, ...indent(indent(unitLines(item, notices)))];
    });
    await write(lines.map((line) => `${line}\n`).join(''));
  }
  // The schema wants a file, and a unit or a group in it.
  await write(`${runs.isEmpty ? `${fileTag()}\n    <group id="empty"/>\n` : ''}  </file>\n</xliff>\n`);
}

function unitLines({ pair, annotation: { status, terms, note, reason } }: ExportedPair, notices: Notices): string[] {
  const place = `pair ${pair.id}`;
  const xml = new XmlEscaper(notices, place);
  const escape = (text: string): string =>
    text
      .split(AROUND_CONTROLS)
      .map((piece, i) => {
        if (i % 2 === 0) return xml.text(piece);
        notices.add('Control characters, which XML cannot hold, were written as <cp> codes', place);
        return `<cp hex="${piece.charCodeAt(0).toString(16).toUpperCase().padStart(4, '0')}"/>`;
      })
      .join('');

  const entries = terms.flatMap((term, i) => entryLines(term, i + 1, xml));
  const notes = [
    ...(note ? [xml.element('note', note)] : []),
    ...(reason ? [xml.element('note', reason, { category: REASON_CATEGORY })] : []),
  ];
  const texts = SIDES.map((side) => {
    const taggings = terms.flatMap((term, i) => taggingsOf(term, i + 1, side, xml));
    return `<${side}>${markUp(pair[side], taggings, escape)}</${side}>`;
  });
  const attributes = xml.attributes({
    id: `u${pair.no}`,
    name: pair.id,
    'tl:status': status,
    'tl:originalSource': pair.original?.source,
    'tl:originalTarget': pair.original?.target,
  });
  const segment = block('segment', texts, pair.target.trim() ? ' state="translated"' : '');
  return block('unit', [...block('gls:glossary', entries), ...block('notes', notes), ...segment], attributes);
}

/** A term's first marks share an id, which is how XLIFF says that they correspond. All its marks point at its entry. */
function taggingsOf(term: Term, number: number, side: Side, xml: XmlEscaper): Tagging[] {
  return (term[side]?.spans ?? []).map((span, part) => {
    const id = part === 0 ? `m${number}` : `m${number}-${side}${part + 1}`;
    const value = part === 0 ? term.note : undefined;
    const attributes = xml.attributes({ id, type: 'term', ref: `#gls=g${number}`, value });
    return {
      span,
      tags: [`<mrk${attributes}>`, '</mrk>'],
      milestones: [`<sm${attributes}/>`, `<em startRef="${id}"/>`],
    };
  });
}

function entryLines({ source, target, category, unsure, suggested }: Term, number: number, xml: XmlEscaper): string[] {
  // These words only repeat the sentence, which keeps its control characters.
  const copy = (text = ''): string => text.replace(NOT_IN_XML, ' ');
  const lines = [
    xml.element('gls:term', copy(source?.text)),
    // The module wants a translation or a definition in every entry.
    target
      ? xml.element('gls:translation', copy(target.text), { ref: `#t=m${number}` })
      : xml.element('gls:definition', 'It has no counterpart in the translation.'),
    ...(target?.variants ?? []).map((variant) => xml.element('gls:translation', variant)),
    ...(source?.variants ?? []).map((variant) => xml.element('tl:sourceVariant', variant)),
  ];
  const attributes = xml.attributes({
    id: `g${number}`,
    ref: source ? `#m${number}` : `#t=m${number}`,
    'tl:category': category,
    'tl:unsure': unsure ? 'yes' : undefined,
    'tl:suggested': suggested ? 'yes' : undefined,
  });
  return block('gls:glossEntry', lines, attributes);
}
