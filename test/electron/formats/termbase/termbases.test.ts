import { describe, expect, test } from 'vitest';
import { file, readGlossary } from '../files.ts';
import { expectResultOrRefusal } from '../mutations.ts';

const martif = (body) =>
  `<?xml version="1.0"?>\n<martif type="TBX" xml:lang="en"><text><body>\n${body}</body></text></martif>`;
const tbx = (body) =>
  `<tbx xmlns="urn:iso:std:iso:30042:ed-2" xmlns:m="http://www.tbxinfo.net/ns/min" xmlns:b="http://www.tbxinfo.net/ns/basic"><text><body>${body}</body></text></tbx>`;
const concept = (terms) =>
  `<termEntry>${Object.entries(terms)
    .map(([tag, term]) => `<langSet xml:lang="${tag}"><tig><term>${term}</term></tig></langSet>`)
    .join('')}</termEntry>\n`;
const read = (text, options) => readGlossary(file('t.xml', text), options);
const status = (value) => `<termNote type="administrativeStatus">${value}Term-admn-sts</termNote>`;
const field = (type, text) => `<descripGrp><descrip type="${type}">${text}</descrip></descripGrp>`;

/** The same concept in each format. */
const SAMPLES = {
  '2008 with tig': martif(`<termEntry><descrip type="definition">Money that
      is lent.</descrip><note>Banking.</note>
    <langSet xml:lang="FR-fr"><tig><term>crédit</term>${status('superseded')}</tig>
      <tig><term>emprunt</term><termNote type="usageNote">Of the borrower.</termNote></tig>
      <tig><term>prêt</term>${status('preferred')}<termNote type="partOfSpeech">noun</termNote></tig></langSet>
    <langSet xml:lang="en"><tig><term><bpt i="1">{b}</bpt>bank
      <hi>loan</hi><ept i="1">{/b}</ept></term></tig><tig><term>advance</term></tig></langSet></termEntry>`),
  '2008 with ntig': martif(`<termEntry><note>Banking.</note>
    <langSet xml:lang="eng"><descripGrp><descrip type="definition">Money that is lent.</descrip>
        <admin type="source">A handbook</admin></descripGrp>
      <ntig><termGrp><term>bank loan</term><termCompList type="termElement"><termComp>bank</termComp></termCompList></termGrp></ntig>
      <ntig><termGrp><term>advance</term></termGrp></ntig></langSet>
    <langSet xml:lang="fr"><ntig><termGrp><term>crédit</term>
        <termNoteGrp><termNote type="normativeAuthorization">deprecatedTerm</termNote></termNoteGrp></termGrp></ntig>
      <ntig><termGrp><term>prêt</term></termGrp></ntig>
      <ntig><termGrp><term>emprunt</term><termNote type="usageNote">Of the borrower.</termNote></termGrp></ntig></langSet></termEntry>`),
  '2019 DCA': tbx(`<conceptEntry id="a"><note>Banking.</note>
    <langSec xml:lang="en"><termSec><term>bank loan</term><descrip type="definition">Money that is lent.</descrip>
      <xref type="externalCrossReference" target="https://example.org"/></termSec><termSec><term>advance</term></termSec></langSec>
    <langSec xml:lang="fr"><termSec><term>emprunt</term>${status('admitted')}<termNote type="usageNote">Of the borrower.</termNote></termSec>
      <termSec><term>prêt</term>${status('preferred')}</termSec><termSec><term>crédit</term>${status('deprecated')}</termSec></langSec></conceptEntry>`),
  '2019 DCT':
    tbx(`<conceptEntry id="a"><descripGrp><b:definition>Money that is lent.</b:definition></descripGrp><note>Banking.</note>
    <langSec xml:lang="en"><termSec><term>bank loan</term><m:partOfSpeech>noun</m:partOfSpeech></termSec><termSec><term>advance</term></termSec></langSec>
    <langSec xml:lang="fr"><termSec><term>crédit</term><m:administrativeStatus>deprecatedTerm-admn-sts</m:administrativeStatus></termSec>
      <termSec><term>prêt</term></termSec><termSec><term>emprunt</term><usageNote>Of the borrower.</usageNote></termSec></langSec></conceptEntry>`),
  MultiTerm: `<mtf><conceptGrp><concept>7</concept>${field('Note', 'Banking.')}
    <languageGrp><language type="French"/><termGrp><term>crédit</term>${field('Status', 'Forbidden')}</termGrp>
      <termGrp><term>emprunt</term>${field('Usage note', 'Of the borrower.')}</termGrp>
      <termGrp><term>prêt</term>${field('Statut', 'préféré')}</termGrp></languageGrp>
    <languageGrp><language type="Anglais" lang="en_us"/>
      <descripGrp><descrip type="Definition"><xref Tlink="Anglais:money">Money</xref> that is lent.</descrip>${field('Source', 'A handbook')}</descripGrp>
      <termGrp><term>bank loan</term></termGrp><termGrp><term>advance</term></termGrp></languageGrp></conceptGrp></mtf>`,
};

describe.each(Object.entries(SAMPLES))('%s', (_, text) => {
  test('gives the pair, its synonyms, deprecated terms, definition and notes', async () => {
    const { records, notices } = await read(text);
    expect(records).toEqual([
      {
        at: expect.stringMatching(/^t\.xml, (line|entry) \d$/),
        source: 'bank loan',
        target: 'prêt',
        variants: { source: ['advance'], target: ['emprunt'] },
        deprecated: { source: [], target: ['crédit'] },
        definition: 'Money that is lent.',
        note: 'Banking.\n“emprunt” – Usage note: Of the borrower.',
      },
    ]);
    expect(notices).toMatchObject([{ message: expect.stringContaining('grammar, sources'), count: 1 }]);
  });

  test('is read the same in UTF-16, and turned for a project in the other direction', async () => {
    const { pairs } = await read(Buffer.from(`\uFEFF${text}`, 'utf16le'), {
      languages: { source: 'fr', target: 'en' },
    });
    expect(pairs).toEqual([['prêt', 'bank loan']]);
  });

  test('is refused in a project of other languages, with both named', async () => {
    const reading = read(text, { languages: { source: 'en', target: 'pl' } });
    await expect(reading).rejects.toThrow(/t\.xml: the file is in .*French.*project is in English \(en\) and Polish/);
  });

  test('gives a result or a clear error when mutated', () => expectResultOrRefusal('t.xml', text, readGlossary));
});

test('languages go by tag, and one that is missing is never made up from another', async () => {
  const text = martif(
    concept({ it: 'tasso', fr: 'taux', en: 'rate' }) + concept({ en: 'debt', it: 'debito', fr: ' ' }),
  );
  expect(await read(text)).toMatchObject({
    pairs: [['rate', 'taux']],
    notices: [
      { message: 'Terms in other languages were left out', places: ['Italian (it)'] },
      { message: 'Concepts with no term in French (fr) were left out', count: 1, places: ['t.xml, line 4'] },
    ],
  });
});

test('regions of one language are merged, unless the project names one', async () => {
  const text = martif(concept({ en: 'email', 'fr-FR': 'mél', 'fr-CA': 'courriel' }));
  expect((await read(text)).records).toMatchObject([{ target: 'mél', variants: { target: ['courriel'] } }]);
  const { records } = await read(text, { languages: { source: 'en', target: 'fr-CA' } });
  expect(records).toMatchObject([{ target: 'courriel', variants: { target: [] } }]);
});

test('a deprecated term never heads a pair', async () => {
  const text = martif(concept({ en: 'rate', fr: 'taux' }).replace('taux</term>', `taux</term>${status('deprecated')}`));
  expect(await read(text)).toMatchObject({
    pairs: [],
    notices: [{ message: expect.stringContaining('only deprecated') }],
  });
});

test('a file of another kind is refused when its format is forced', async () => {
  await expect(read(SAMPLES.MultiTerm, { format: 'tbx' })).rejects.toThrow('not TBX: it begins with <mtf>');
});

test.each([
  `<mtf><conceptGrp><descripGrp><descrip type="Definition">A right.</descrip>${field('Status', 'obsolete')}</descripGrp>
    <languageGrp><language lang="EN"/><termGrp><term>lien</term></termGrp></languageGrp>
    <languageGrp><language lang="FR"/><termGrp><term>gage</term></termGrp></languageGrp></conceptGrp></mtf>`,
  martif(
    concept({ en: 'lien', fr: 'gage' }).replace(
      '<langSet',
      '<descripGrp><descrip type="definition">A right.</descrip><admin type="status">obsolete</admin></descripGrp>$&',
    ),
  ),
])('the status of a definition is not that of its terms (%#)', async (text) => {
  expect((await read(text)).records).toMatchObject([{ source: 'lien', target: 'gage', definition: 'A right.' }]);
});
