import { SIDES } from '../../../shared/model.ts';
import type { Batches, ExportedPair, Writing } from '../format.ts';
import { XML_DECLARATION, XmlEscaper } from '../xml/escape.ts';
import { markUp, type Tagging } from '../xml/markUp.ts';
import { DOCUMENT_PROPERTY, ID_PROPERTY, STATUS_PROPERTY, TOOL } from './names.ts';

/**
 * The version of how terms and status are written. Not the app's, so equal projects give equal files in any release.
 */
const LAYOUT_VERSION = 1;

export async function writeTmx(batches: Batches<ExportedPair>, writing: Writing): Promise<void> {
  const write = await writing.output.open();
  const header = new XmlEscaper(writing.notices, 'the header').attributes({
    creationtool: TOOL,
    creationtoolversion: LAYOUT_VERSION,
    segtype: 'sentence',
    'o-tmf': TOOL,
    adminlang: 'en',
    srclang: writing.languages.source,
    datatype: 'plaintext',
  });
  await write(`${XML_DECLARATION}<tmx version="1.4">\n  <header${header}/>\n  <body>\n`);
  for await (const batch of batches) await write(batch.map((item) => unitOf(item, writing)).join(''));
  await write('  </body>\n</tmx>\n');
}

function unitOf({ pair, annotation }: ExportedPair, { languages, notices }: Writing): string {
  const place = `pair ${pair.id}`;
  const xml = new XmlEscaper(notices, place);
  const { status, terms, note, reason } = annotation;
  if (terms.some((term) => term.note || term.category || term.unsure || SIDES.some((s) => term[s]?.variants.length))) {
    notices.add("Terms' variants, notes, categories and doubts were left out; XLIFF keeps them", place);
  }
  if (reason) notices.add('Reasons for rejecting a pair were left out; XLIFF keeps them', place);
  if (pair.original) notices.add('The original texts of corrected pairs were left out; XLIFF keeps them', place);
  if (status === 'rejected') notices.add('Pairs that were rejected as faulty are in the file too', place);

  const lines = note ? [xml.element('note', note)] : [];
  const tuid = pair.id.replace(/\s/g, '_');
  if (tuid !== pair.id) lines.push(xml.element('prop', pair.id, { type: ID_PROPERTY }));
  if (status !== 'open' || terms.length > 0) lines.push(xml.element('prop', status, { type: STATUS_PROPERTY }));
  if (pair.document) lines.push(xml.element('prop', pair.document, { type: DOCUMENT_PROPERTY }));
  for (const side of SIDES) {
    const taggings = terms.flatMap((term, i) =>
      (term[side]?.spans ?? []).map((span): Tagging => ({ span, tags: [`<hi type="x-term" x="${i + 1}">`, '</hi>'] })),
    );
    const segment = markUp(pair[side], taggings, (text) => xml.text(text));
    lines.push(`<tuv${xml.attributes({ 'xml:lang': languages[side] })}><seg>${segment}</seg></tuv>`);
  }
  return `    <tu${xml.attributes({ tuid })}>\n${lines.map((line) => `      ${line}\n`).join('')}    </tu>\n`;
}
