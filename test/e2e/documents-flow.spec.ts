import { strToU8, zipSync } from 'fflate';
import { expectHeading, exportGold, showTool } from './adjudicating.ts';
import { card, expectPair, press, select } from './annotating.ts';
import { expect, expectAccessible, test } from './fixtures.ts';
import { term } from './lists.ts';
import { currentRow, expectRow, sentenceIn } from './reviewing.ts';
import { button, choose } from './transferring.ts';

const OPEN_XML = 'http://schemas.openxmlformats.org';

/** A paragraph that begins with "# " is a heading. */
function docx(paragraphs: string[]) {
  const body = paragraphs.map((text) => {
    const style = text.startsWith('# ') ? '<w:pPr><w:pStyle w:val="Heading1"/></w:pPr>' : '';
    return `<w:p>${style}<w:r><w:t>${text.replace('# ', '')}</w:t></w:r></w:p>`;
  });
  const word = `xmlns:w="${OPEN_XML}/wordprocessingml/2006/main"`;
  const parts = {
    '[Content_Types].xml': `<Types xmlns="${OPEN_XML}/package/2006/content-types"><Default Extension="xml" ContentType="application/xml"/><Override PartName="/word/document.xml" ContentType="application/vnd.openxmlformats-officedocument.wordprocessingml.document.main+xml"/></Types>`,
    '_rels/.rels': `<Relationships xmlns="${OPEN_XML}/package/2006/relationships"><Relationship Id="r1" Type="${OPEN_XML}/officeDocument/2006/relationships/officeDocument" Target="word/document.xml"/></Relationships>`,
    'word/styles.xml': `<w:styles ${word}><w:style w:type="paragraph" w:styleId="Heading1"><w:name w:val="heading 1"/></w:style></w:styles>`,
    'word/document.xml': `<w:document ${word}><w:body>${body.join('')}</w:body></w:document>`,
  };
  return zipSync(Object.fromEntries(Object.entries(parts).map(([name, xml]) => [name, strToU8(xml)])));
}

const ENGLISH = [
  '# The lease of 2019',
  'The tenant pays 850 euros a month, as Art. 5 requires. The deposit is returned within 30 days.',
  'Is a guarantor needed?',
  'Keys are handed over in Lyon.',
  '# Ending the lease',
  'The landlord gives 6 months of notice. Mr. Dupont signed on 14 March 2019.',
];
/** One paragraph is given twice in other words, so no pairing can be sure which is the translation. */
const FRENCH = [
  '# Le bail de 2019',
  'Le locataire paie 850 euros par mois, selon l’art. 5. La caution est rendue sous 30 jours.',
  'Un garant est-il nécessaire ?',
  'Les clés sont remises à Lyon.',
  'Les clés sont données à Lyon.',
  '# La fin du bail',
  'Le bailleur donne 6 mois de préavis. M. Dupont a signé le 14 mars 2019.',
];

test('two Word files become an exported gold set', async ({ app, page }) => {
  await app.open();
  await choose(
    page,
    'New from files',
    app.file('lease.en.docx', docx(ENGLISH)),
    app.file('lease.fr.docx', docx(FRENCH)),
  );
  await expect(page.getByLabel('Target language')).toHaveValue('French');
  await page.getByLabel('Your name').fill('A');
  await button(page, 'Create the project').click();
  await expect(button(page, /^Review \d doubtful place/)).toBeFocused();
  await expect(button(page, 'Start annotating')).toBeVisible();
  await expectAccessible(page);
  await press(page, 'Enter');

  await expect(currentRow(page)).toBeVisible();
  await expect(sentenceIn(page, 'Ending the lease')).toHaveCSS('font-weight', '700');
  await sentenceIn(page, 'Les clés sont données à Lyon.').click();
  await button(page, 'Leave the sentence out').click();
  await expectRow(page, 'Keys are handed over in Lyon. = Les clés sont remises à Lyon.');
  await expect(async () => {
    await button(page, /^(Confirm|Next place|Start annotating)$/).click({ timeout: 1000 });
    await expect(page.getByRole('heading', { level: 1, name: 'Review' })).toBeHidden({ timeout: 1000 });
  }).toPass();

  await expectPair(page, 1);
  await select(page, 'source', 'lease');
  await select(page, 'target', 'bail');
  await button(page, /^Mark lease/).click();
  await expect(card(page, 'Term 1')).toBeVisible();
  await button(page, /^Finish$/).click();
  await expectPair(page, 2);
  await press(page, 'Enter');
  await expectPair(page, 3);

  app.project = (await app.call('app.start', {})).recent[0]!.path;
  const pairs = await app.exported('A');
  expect(pairs.slice(1, 5).map(({ document, source, target }) => `${document}: ${source} = ${target}`)).toEqual([
    'lease: The tenant pays 850 euros a month, as Art. 5 requires. = Le locataire paie 850 euros par mois, selon l’art. 5.',
    'lease: The deposit is returned within 30 days. = La caution est rendue sous 30 jours.',
    'lease: Is a guarantor needed? = Un garant est-il nécessaire ?',
    'lease: Keys are handed over in Lyon. = Les clés sont remises à Lyon.',
  ]);
  const second = [pairs[0], { ...pairs[1], terms: [term('tenant', 'locataire')] }];
  const file = await app.upload('b.jsonl', second.map((record) => JSON.stringify(record)).join('\n'));
  await app.call('corpus.import', { files: [file], annotator: 'B' }, { annotator: 'A' });

  await showTool(page, 'Adjudication');
  await expectHeading(page, 'Only B marked it');
  await press(page, '1');
  await expectHeading(page, 'No difference is open');
  await button(page, 'Export the gold set').first().click();
  expect((await exportGold(page)).terms).toEqual([['lease=bail'], ['tenant=locataire']]);
});
