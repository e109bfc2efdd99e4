import { UserError } from '../../../shared/errors.ts';
import { SIDES, type Side } from '../../../shared/model.ts';
import type { Batches, ExportedEntry, GlossaryWriter, Writing } from '../format.ts';
import { block } from '../xml/block.ts';
import { XML_DECLARATION, XmlEscaper } from '../xml/escape.ts';
import type { Standing } from './fields.ts';

export const OWN_SOURCE = 'A termbank exported from Termloom';

const WRITTEN_AT_ONCE = 2000;

/** The two editions differ in their header and in the names of their elements. */
interface Edition {
  start(language: string): string;
  root: string;
  concept: string;
  section: string;
  term: string;
}

const FILE_DESCRIPTION = `<fileDesc><sourceDesc><p>${OWN_SOURCE}</p></sourceDesc></fileDesc>`;

const TBX_2019: Edition = {
  start: (language) => `<tbx xmlns="urn:iso:std:iso:30042:ed-2" type="TBX-Basic" style="dca" xml:lang="${language}">
  <tbxHeader>${FILE_DESCRIPTION}</tbxHeader>`,
  root: 'tbx',
  concept: 'conceptEntry',
  section: 'langSec',
  term: 'termSec',
};

const TBX_2008: Edition = {
  start: (language) => `<!DOCTYPE martif SYSTEM "TBXcoreStructV02.dtd">
<martif type="TBX" xml:lang="${language}">
  <martifHeader>
    ${FILE_DESCRIPTION}
    <encodingDesc><p type="XCSURI">TBXXCSV02.xcs</p></encodingDesc>
  </martifHeader>`,
  root: 'martif',
  concept: 'termEntry',
  section: 'langSet',
  term: 'tig',
};

/** TBX gives a term one status. The pair's own term stays preferred; a variant that is also to be avoided is deprecated. */
function standingsOf(entry: ExportedEntry, side: Side, onClash: () => void): Map<string, Standing> {
  const standings = new Map<string, Standing>([[entry[side], 'preferred']]);
  for (const variant of entry.variants[side]) if (!standings.has(variant)) standings.set(variant, 'admitted');
  for (const avoided of new Set(entry.deprecated?.[side])) {
    if (standings.has(avoided)) onClash();
    if (avoided !== entry[side]) standings.set(avoided, 'deprecated');
  }
  return standings;
}

function conceptOf(entry: ExportedEntry, no: number, edition: Edition, { languages, notices }: Writing): string[] {
  const place = `“${entry.source}” = “${entry.target}”`.replace(/\p{Cc}/gu, ' ');
  const xml = new XmlEscaper(notices, place);
  const onClash = (): void => notices.add('Forms that are both in use and to be avoided were given one status', place);
  const sections = SIDES.flatMap((side) => {
    const terms = [...standingsOf(entry, side, onClash)].flatMap(([text, standing]) =>
      block(edition.term, [
        xml.element('term', text),
        xml.element('termNote', `${standing}Term-admn-sts`, { type: 'administrativeStatus' }),
      ]),
    );
    return block(edition.section, terms, xml.attributes({ 'xml:lang': languages[side] }));
  });
  const fields = [
    ...(entry.definition ? [xml.element('descrip', entry.definition, { type: 'definition' })] : []),
    ...(entry.note ? [xml.element('note', entry.note)] : []),
  ];
  return block(edition.concept, [...fields, ...sections], ` id="c${no}"`);
}

async function writeTbx(edition: Edition, batches: Batches<ExportedEntry>, writing: Writing): Promise<void> {
  // TBX has no place for a count, so the usual translation, in either direction, is told by coming first.
  const entries = (await Array.fromAsync(batches)).flat().toSorted((a, b) => b.marks - a.marks);
  if (entries.length === 0) {
    const advice = 'Mark a term pair or import a glossary first.';
    throw new UserError('bad-input', `The termbank is empty, and a TBX file must have at least one entry. ${advice}`);
  }
  const write = await writing.output.open();
  await write(`${XML_DECLARATION}${edition.start(writing.languages.source)}\n  <text>\n    <body>\n`);
  for (let first = 0; first < entries.length; first += WRITTEN_AT_ONCE) {
    const batch = entries.slice(first, first + WRITTEN_AT_ONCE);
    const lines = batch.flatMap((entry, n) => conceptOf(entry, first + n + 1, edition, writing));
    await write(lines.map((line) => `      ${line}\n`).join(''));
  }
  await write(`    </body>\n  </text>\n</${edition.root}>\n`);
}

export const tbxWriter: GlossaryWriter = {
  name: 'tbx',
  title: 'TBX 2019 (Basic)',
  description:
    'The current standard for termbases, with variants, definitions, notes and forms to avoid. OmegaT and the Translate Toolkit cannot read it.',
  extensions: ['tbx'],
  write: (batches, writing) => writeTbx(TBX_2019, batches, writing),
};

export const tbx2008Writer: GlossaryWriter = {
  name: 'tbx2008',
  title: 'TBX 2008',
  description:
    'The earlier edition, and the only one that OmegaT and the Translate Toolkit read. OmegaT shows its forms to avoid as translations.',
  extensions: ['tbx'],
  write: (batches, writing) => writeTbx(TBX_2008, batches, writing),
};
