import { expect, test } from 'vitest';
import { wording } from '../../testProject.ts';
import { readCorpus } from '../files.ts';
import { messages, segment, transUnit, xliff1, xliff2 } from '../xml/samples.ts';

const term = (words, attributes) => `<mrk type="term" ${attributes}>${words}</mrk>`;
const oldTerm = (words, attributes = '') => `<mrk mtype="term" ${attributes}>${words}</mrk>`;
const part = (mid, words) => `<mrk mtype="seg" mid="${mid}">${words}</mrk>`;
const termsOf = ({ records }) => records.flatMap(({ terms = [] }) => terms.map(wording));

test('words inside an inline element stay, and suggested translations do not', async () => {
  const more = '<alt-trans><target>Non</target></alt-trans><note>urgent</note>';
  const unit = transUnit('Settle your <g id="1">gas bill</g> soon', '\n  Payez<x id="2"/>\n  vite\n', more);
  const { records } = await readCorpus(xliff1(unit));
  expect(records).toEqual([
    { at: 'job.xlf, line 2', document: 'a', source: 'Settle your gas bill soon', target: 'Payez vite', note: 'urgent' },
  ]);
});

test("segments pair by mid, with Trados's comments and without its deletions", async () => {
  const top = '<doc-info><cmt-def id="c"><Comments><Comment>Sure?</Comment></Comments></cmt-def></doc-info>';
  const second = part(2, '<mrk mtype="x-sdl-deleted">Trois</mrk><mrk mtype="x-sdl-comment" sdl:cid="c">Deux</mrk>');
  const segmented = `<seg-source><g id="1">${part(1, 'One')} ${part(2, 'Two')}</g> ${part(3, 'Six')}</seg-source>`;
  const read = await readCorpus(xliff1(transUnit('One Two Six', second + part(1, 'Un'), segmented), undefined, top));
  expect(read.pairs.join(' ')).toBe('One,Un Two,Deux');
  expect(read.records.map(({ note }) => note)).toEqual([undefined, 'Sure?']);
  expect(messages(read)).toContain('Segments with no translation');
});

test('term marks pair by mid, and unlinked ones only where they are alone', async () => {
  const read = await readCorpus(
    xliff1(
      transUnit(
        oldTerm('lien', 'mid="a"') + oldTerm(' fee', 'mid="b"'),
        oldTerm('frais ', 'mid="b"') + oldTerm('gage', 'mid="a"'),
      ) +
        transUnit(oldTerm('writ'), oldTerm('bref')) +
        transUnit(`${oldTerm('tort')} ${oldTerm('law')}`, `${oldTerm('droit')} ${oldTerm('délit')}`),
    ),
  );
  expect(termsOf(read)).toEqual(['lien=gage', 'fee=frais', 'writ=bref']);
  expect(read.notices.find(({ message }) => message.includes('links to no mark')).count).toBe(4);
});

test('version 2 pairs by id, by ref and through the glossary', async () => {
  const glossary = `<g:glossary>
    <g:glossEntry ref="#c"><g:term>writ</g:term><g:translation ref="#/f=f/u=u/t=z">bref</g:translation>
      <g:translation>acte</g:translation><g:definition>An order.</g:definition></g:glossEntry>
    <g:glossEntry id="e"><g:term>tort</g:term><g:translation>délit</g:translation></g:glossEntry></g:glossary>`;
  const source = `\n  🙂 <sm id="a" type="term"/>lien<em startRef="a"/>\n  ${term('fee', 'id="b"')} ${term('writ', 'id="c"')} ${term('tort', 'id="d" ref="#gls=e"')}`;
  const target = `délit ${term('bref', 'id="z"')} ${term('frais', 'id="y" ref="#b"')} ${term('gage', 'id="a"')}`;
  const read = await readCorpus(
    xliff2(`${glossary}${segment(source, target)}<ignorable><source>.</source></ignorable>`),
  );
  expect(termsOf(read)).toEqual(['lien=gage', 'fee=frais', 'writ=bref', 'tort=délit']);
  expect(read.records[0].terms[0].source.spans).toEqual([[2, 6]]);
  expect(read.records[0].terms[2]).toMatchObject({ note: 'An order.', target: { variants: ['acte'] } });
});

test('reversed languages are turned round with their terms, and others are named', async () => {
  const unit = segment(`le ${term('gage', 'id="a"')}`, term('lien', 'id="a"'));
  const read = await readCorpus(xliff2(unit, 'srcLang="FR-ca" trgLang="en-GB"'));
  expect([read.pairs, termsOf(read)]).toEqual([[['lien', 'le gage']], ['lien=gage']]);
  expect(messages(read)).toContain('other way round');
  await expect(readCorpus(xliff2(unit, 'srcLang="en" trgLang="de"'))).rejects.toThrow(
    'the file is in English (en) and German (de), but the project is in English (en) and French (fr).',
  );
  await expect(readCorpus(xliff1(transUnit('fee', '')))).rejects.toThrow('none of its segments has been translated');
});

test('merged units, whose targets are not equivalent, make no pairs', async () => {
  const merged = `<group merged-trans="yes">
    <trans-unit id="a"><source>See art.</source><target equiv-trans="no">Voir l'art. 5 du code.</target></trans-unit>
    <trans-unit id="b"><source>5 of the code.</source><target equiv-trans="no"/></trans-unit></group>`;
  const read = await readCorpus(xliff1(merged + transUnit('lien', 'gage')));
  expect(read.pairs).toEqual([['lien', 'gage']]);
  expect(messages(read)).toContain('marked as no direct translation');
});

test('the states of version 1.2 tell copies and drafts from translations', async () => {
  const unit = (target, state) => transUnit('fee', target).replace('<target>', `<target state="${state}">`);
  const read = await readCorpus(xliff1(unit('fee', 'needs-l10n') + unit('taxe', 'needs-review-translation')));
  expect(read.pairs).toEqual([['fee', 'taxe']]);
  expect(messages(read)).toMatch(/copy of the source.*\n.*unfinished or unchecked/);
});

test("another namespace's target is not the translation", async () => {
  const extended = '<trans-unit id="2"><source>writ</source><e:target xmlns:e="urn:e">web</e:target></trans-unit>';
  expect((await readCorpus(xliff1(extended + transUnit('lien', 'gage')))).pairs).toEqual([['lien', 'gage']]);
});

test('a code that stands for one sign gives it', async () => {
  const old = xliff1(transUnit('R<x id="1" equiv-text="&amp;"/>D<x id="2" equiv-text="{{name}}"/>', 'a'));
  expect((await readCorpus(old)).pairs).toEqual([['R&D', 'a']]);
  const current = xliff2(segment('Open <ph id="1" equiv=""/>File', 'sous<ph id="1" equiv="-"/>traitant'));
  expect((await readCorpus(current)).pairs).toEqual([['Open File', 'sous-traitant']]);
});

test('a note goes to the segment that it names or is named by, and any other to all', async () => {
  const notes = '<notes><note>all</note><note id="n1">first</note><note ref="#s2">second</note></notes>';
  const first = segment('One', '<mrk id="m1" type="comment" ref="#n=n1">Un</mrk>');
  const second = segment('Two', 'Deux').replace('<segment>', '<segment id="s2">');
  const { records } = await readCorpus(xliff2(notes + first + second));
  expect(records.map(({ note }) => note)).toEqual(['all\nfirst', 'all\nsecond']);
});

test('a target that is moved by its order still translates its own source', async () => {
  const moved = (source, target, order) => segment(source, target).replace('<target>', `<target order="${order}">`);
  const { pairs } = await readCorpus(xliff2(moved('A.', 'Phrase A.', 2) + moved('B.', 'Phrase B.', 1)));
  expect(pairs.join(' ')).toBe('A.,Phrase A. B.,Phrase B.');
});

test('a copy of a text that is not to be translated is no pair', async () => {
  const kept = `<group translate="no">${transUnit('v2.1', 'v2.1')}${transUnit('fee', 'taxe')}</group>`;
  expect((await readCorpus(xliff1(kept))).pairs).toEqual([['fee', 'taxe']]);
});
