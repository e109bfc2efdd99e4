import { existsSync, readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { file, jsonl } from '../../formats/files.ts';
import { openTestProject } from '../../testProject.ts';
import { newProject } from './projects.ts';

const LETTERS = [
  'a',
  'e\u0301',
  'İ',
  'न्या',
  'م',
  '🙂',
  '\u200D',
  '<',
  '&amp;',
  ']]>',
  '"',
  '\t',
  '\n ',
  '\r',
  '\x85',
  '\u00A0',
  '  ',
];
const text = fc.array(fc.constantFrom(...LETTERS), { maxLength: 4 }).map((parts) => `w${parts.join('')}z`);
const lists = (prefix) => {
  const list = fc.uniqueArray(
    text.map((words) => prefix + words),
    { minLength: 1, maxLength: 3 },
  );
  return fc.record({ source: list, target: list });
};

async function projectWith(entries, languages) {
  const project = await newProject(languages);
  await project.call('termbank.import', { file: jsonl(entries) });
  return project;
}

async function exportAndImport(project, format, languages) {
  const { files, notices } = await project.call('termbank.export', { format, out: file('t.tbx') });
  const again = await newProject(languages);
  await again.call('termbank.import', { file: files[0] });
  return { xml: readFileSync(files[0], 'utf8'), notices, entries: await again.entries() };
}

describe.each([
  [
    'tbx',
    /<tbx xmlns="urn:iso:std:iso:30042:ed-2" type="TBX-Basic" style="dca".*<conceptEntry id=.*<langSec xml:lang="en">\s*<termSec>/s,
  ],
  ['tbx2008', /<martif type="TBX".*<termEntry id=.*<langSet xml:lang="en">\s*<tig>/s],
])('%s', (format, outline) => {
  test('gives a termbank back whole', { timeout: 30_000 }, async () => {
    const entry = fc.record({
      source: text,
      target: text,
      variants: lists('v'),
      deprecated: lists('d'),
      definition: text,
      note: text,
    });
    const property = fc.asyncProperty(fc.array(entry, { minLength: 2, maxLength: 6 }), async (drawn) => {
      const entries = drawn.map((one, i) => ({ ...one, source: `${i}${one.source}`, marks: 0 }));
      expect(await exportAndImport(await projectWith(entries), format)).toEqual({
        entries,
        notices: [],
        xml: expect.stringMatching(outline),
      });
    });
    await fc.assert(property, { seed: 3, numRuns: 12 });
  });

  test('a control character costs no entry, and the altered one is named', async () => {
    const project = await projectWith([
      { source: 'base\x1Frate', target: 'taux' },
      { source: 'debt', target: 'dette' },
    ]);
    expect(await exportAndImport(project, format)).toMatchObject({
      entries: [{ source: 'base rate' }, { source: 'debt' }],
      notices: [{ message: expect.stringContaining('Control characters'), places: ['“base rate” = “taux”'] }],
    });
  });

  test('an empty termbank is refused, as the standard has no empty file', async () => {
    const out = file('t.tbx');
    await expect((await newProject()).call('termbank.export', { format, out })).rejects.toThrow('termbank is empty');
    expect(existsSync(out)).toBe(false);
  });
});

test('a variant that is also to be avoided is written once, and reported', async () => {
  const forms = { source: [], target: ['crédit'] };
  const project = await projectWith([{ source: 'loan', target: 'prêt', variants: forms, deprecated: forms }]);
  expect(await exportAndImport(project, 'tbx')).toMatchObject({
    entries: [{ variants: { target: [] }, deprecated: forms }],
    notices: [{ message: expect.stringContaining('one status') }],
  });
});

test('a project with one language on both sides gets its pairs back', async () => {
  const languages = { source: 'en', target: 'en' };
  const entries = [{ source: 'remuneration', target: 'pay' }];
  expect(await exportAndImport(await projectWith(entries, languages), 'tbx', languages)).toMatchObject({ entries });
});

test('a deprecated term is shown, but neither offered as a variant nor missed by the check-up', async () => {
  const app = openTestProject([
    ['a loan', 'un prêt'],
    ['the loan', 'le prêt'],
    ['my loan', 'mon prêt'],
    ['no loan', 'sans crédit'],
    ['two loans', 'deux prêts'],
  ]);
  const termbase = `<martif><text><body><termEntry><descrip type="definition">Money lent.</descrip>
    <langSet xml:lang="en"><tig><term>loan</term></tig></langSet>
    <langSet xml:lang="fr"><tig><term>prêt</term></tig><tig><term>emprunt</term></tig>
      <tig><term>crédit</term><termNote type="administrativeStatus">deprecatedTerm-admn-sts</termNote></tig>
    </langSet></termEntry></body></text></martif>`;
  await app.call('termbank.import', { file: file('t.tbx', termbase) });
  await app.finish(4);
  await app.finish(1, ['loan', 'prêt', 'emprunt', 'crédit']);
  await app.finish(2, ['loan', 'prêt', 'emprunt']);
  expect(await app.findings()).toEqual([]);
  expect((await app.open(3)).suggestions).toMatchObject([
    {
      definition: 'Money lent.',
      deprecated: { target: ['crédit'] },
      variantOffers: { target: [{ text: 'emprunt' }] },
    },
  ]);
  const [inflected] = (await app.open(5)).suggestions;
  expect(inflected.variantOffers.target.map(({ text }) => text)).toEqual(['emprunt']);
});
