import { expect, test } from 'vitest';
import { documentName, languageInName } from '../../../../electron/formats/languages/fileNames.ts';
import { matchFiles } from '../../../../electron/formats/paired/matchFiles.ts';

function match(source, target, tags = 'en de') {
  const [from, to] = tags.split(' ');
  const { matched, alone } = matchFiles({ source, target }, to && { source: from, target: to });
  return {
    matched: matched.map((pair) => `${pair.source} = ${pair.target}`),
    alone: [...alone.source, ...alone.target],
  };
}

test.each([
  ['guide_en.docx', 'guide_de.odt', 'en de'],
  ['guide.docx', 'Guide (German).pdf', 'en de'],
  ['EN-guide.html', 'guide_Deutsch.md', 'en de'],
  ['guide.en-GB.docx', 'guide.zh-cn.docx', 'en zh'],
  ['guide_en_v2.docx', 'guide_de_v2.docx', 'en de'],
  ['en/part 01.docx', 'de/part_1.docx', 'en de'],
  ['guide.en', 'guide.deu', 'en de'],
  ['Résumé.docx', 'Résumé_fr.docx'.normalize('NFD'), 'en fr'],
  ['合同_en.docx', '合同_zh-Hans.docx', 'en zh'],
  ['guide_fi.docx', 'guide_sv.docx', 'unknown'],
])('%s is matched with %s', (source, target, tags) => {
  expect(match([source, 'other.docx'], ['else.docx', target], tags).matched).toEqual([`${source} = ${target}`]);
});

test('a word that is the code of a third language is part of the name', () => {
  expect(match(['policy_hr.docx'], ['policy_it.docx']).matched).toEqual([]);
  expect(match(['hr_en.docx', 'it_en.docx'], ['it_de.docx', 'hr_de.docx']).matched).toEqual([
    'hr_en.docx = hr_de.docx',
    'it_en.docx = it_de.docx',
  ]);
});

test('matches come in natural order, and only within the same subfolder', () => {
  const names = ['10.docx', '2.docx', 'b/1.docx'];
  expect(match([...names, 'a/3.docx'], [...names, 'c/3.docx'])).toEqual({
    matched: ['2.docx = 2.docx', '10.docx = 10.docx', 'b/1.docx = b/1.docx'],
    alone: ['a/3.docx', 'c/3.docx'],
  });
});

test('of several files of one name, the language or the extension chooses, or else none is taken', () => {
  expect(match(['a_en.docx'], ['a_en.docx', 'a_de.docx']).matched).toEqual(['a_en.docx = a_de.docx']);
  expect(match(['a.docx'], ['a.pdf', 'a.docx'])).toEqual({ matched: ['a.docx = a.docx'], alone: ['a.pdf'] });
  expect(match(['a.docx'], ['a.pdf', 'a.odt']).matched).toEqual([]);
});

test.each([
  ['asvs-4.0.3.en.docx', 'asvs-4.0.3'],
  ['guide.en-GB.pdf', 'guide'],
  ['Lease (English).docx', 'Lease'],
  ['lease.de-DE.odt', 'lease'],
  ['mise_en_page_en.odt', 'mise_en_page'],
  ['en_lease.odt', 'lease'],
  ['lease_EN_final.docx', 'lease_final'],
  ['English for lawyers.docx', 'English for lawyers'],
  ['Plan de travail.docx', 'Plan de travail'],
  ['policy_hr.docx', 'policy_hr'],
  ['laws/en/tax_en.html', 'laws/tax'],
  ['en.docx', 'en'],
])('%s is the document "%s"', (path, name) => expect(documentName(path, ['en', 'de'])).toBe(name));

test('a name may end in a language', () => {
  const names = ['a.zh-cn.pdf', 'a_DE.docx', 'a (French).odt', 'German', 'a.pt_BR.md', 'report.docx'];
  expect(names.map(languageInName)).toEqual(['zh-CN', 'de', 'fr', 'de', 'pt-BR', undefined]);
});
