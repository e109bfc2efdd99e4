import { chmodSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Project } from '../../../../electron/project/Project.ts';
import { openTestProject, spanOf } from '../../testProject.ts';

const GERMAN = { languages: ['de', 'en'] };
const RASH = [
  ['Der Ausschlag juckte.', 'The rash itched.'],
  ['Der Ausschlag verschwand.', 'The rash faded.'],
  ['Ein Ausschlag trat auf.', 'A rash appeared.'],
  ['Beide Ausschläge heilten.', 'Both rashes healed.'],
  ['Ein Ausschlag blieb.', 'An eruption remained.'],
  ['Das Fieber sank.', 'The fever fell.'],
];

const words = ({ text, spans }) =>
  spans
    .map((span) =>
      Array.from(text)
        .slice(...span)
        .join(''),
    )
    .join('…') || '∅';
const brief = ({ id, snippets, doubts }) =>
  [id, `${words(snippets.source)}=${words(snippets.target)}`, ...doubts.map(({ kind }) => kind)].join(' ');

async function list(app, no, place, from?) {
  const rows = [];
  for (let at, pages = 1; ; pages++) {
    const page = await app.call('elsewhere.list', { no, place, from, at });
    rows.push(...page.rows);
    at = page.next;
    if (at) continue;
    const apply = (chosen = rows, more = {}) =>
      app.call('elsewhere.apply', { no, place, revision: page.revision, chosen, ...more });
    return { rows, pages, apply, lines: rows.map(brief) };
  }
}

async function markAndList(app, source, target, no = 1) {
  const place = app.place(no, source, target);
  await app.edit(no, { type: 'mark', place });
  return list(app, no, place);
}

async function moveAndList(app, from, to) {
  await app.edit(1, { type: 'move', place: app.place(1, ...from), to: app.place(1, ...to) });
  return list(app, 1, app.place(1, ...to), app.place(1, ...from));
}

describe('the other occurrences', () => {
  test('come exact ones first, then other forms, then those without the translation', async () => {
    const app = openTestProject(RASH.toReversed(), GERMAN);
    expect((await markAndList(app, 'Ausschlag', 'rash', 6)).lines).toEqual([
      '4 Ausschlag=rash',
      '5 Ausschlag=rash',
      '3 Ausschläge=rashes other-form',
      '2 Ausschlag=∅ no-partner',
    ]);
  });

  test('are marked in one undo step that changes no status, and leads back to the first pair', async () => {
    const app = openTestProject(RASH, GERMAN);
    await app.finish(2);
    await app.edit(3, { type: 'status', status: 'skipped' });
    await app.edit(5, { type: 'status', status: 'rejected' });
    const { apply } = await markAndList(app, 'Ausschlag', 'rash');
    expect((await apply()).history.undo).toBe('Mark “Ausschlag” in 3 other places');
    const after = await Promise.all([2, 3, 4].map(async (no) => (await app.open(no)).annotation));
    expect(after.map(({ status }) => status)).toEqual(['done', 'skipped', 'open']);
    expect(after.flatMap(({ terms }) => terms.map(({ suggested }) => suggested))).toEqual([true, true, true]);
    expect((await app.call('progress.report')).sets).toEqual([]);
    expect((await list(app, 1, app.place(1, 'Ausschlag', 'rash'))).lines).toEqual([]);
    expect(await app.as('b').marked(2)).toEqual([]);

    await app.restart();
    expect(await app.call('history.undo')).toMatchObject({ no: 1 });
    expect(await Promise.all([1, 2, 3, 4].map(app.marked))).toEqual([['Ausschlag=rash'], [], [], []]);
    expect(await app.call('history.redo')).toMatchObject({ no: 1 });
    expect(await app.marked(4)).toEqual(['Ausschläge=rashes']);
  });

  test('take the category and "unsure", the variants only for the same form, and never the note', async () => {
    const app = openTestProject(RASH, GERMAN);
    const place = app.place(1, 'Ausschlag', 'rash');
    await app.finish(1, ['Ausschlag', 'rash', 'exanthema']);
    await app.edit(1, { type: 'describe', place, category: 'symptom', unsure: true, note: 'Ask Eva' });
    const { rows, apply } = await list(app, 1, place);
    await apply([rows[0], rows[2]]);
    await apply([rows[1]], { withVariants: false });
    const terms = await Promise.all([2, 3, 4].map(async (no) => (await app.open(no)).annotation.terms[0]));
    expect(terms.map(({ target, category, unsure, note }) => [target.variants, category, unsure, note])).toEqual([
      [['exanthema'], 'symptom', true, undefined],
      [[], 'symptom', true, undefined],
      [[], 'symptom', true, undefined],
    ]);
  });

  test('say what speaks against them', async () => {
    const app = openTestProject(
      [
        ['Die Zellen wachsen.', 'The cells grow.'],
        ['Die Zellen sterben.', 'The cells die.'],
        ['Fetale Zellen wandern.', 'Fetal cells migrate.'],
        ['Die T-Zellen fehlen.', 'The T-cells are absent.'],
        ['Zellen und Zellen.', 'Only cells.'],
        ['Zellen teilen sich.', 'The cells divide.'],
        ['Zellen des Blutes.', 'Corpuscles, or cells.'],
        ['Eine Zelle.', 'One cell.'],
        ['Zellen im Blut.', 'Blood cells.'],
      ],
      GERMAN,
    );
    await app.edit(2, { type: 'decide-pair', place: app.place(2, 'Zellen', 'cells'), verdict: 'skip' });
    await app.finish(3, ['Fetale Zellen', 'Fetal cells']);
    await app.finish(6, ['Zellen', 'The cells', 'corpuscles']);
    await app.finish(7, ['Zellen', 'Corpuscles']);
    await app.edit(8, { type: 'decide-pair', place: app.place(8, 'Zelle', 'cell'), verdict: 'reject' });
    await app.finish(9, ['Zellen im Blut', 'Blood']);
    const { lines, rows, apply } = await markAndList(app, 'Zellen', 'cells');
    expect(lines).toEqual([
      '2 Zellen=cells skipped',
      '3 Zellen=cells inside',
      '4 Zellen=cells in-word',
      '5 Zellen=cells repeated',
      '6 Zellen=cells other-edges',
      '8 Zelle=cell rejected other-form',
      '9 Zellen=cells across',
      '5 Zellen=cells guessed',
    ]);
    expect(rows[1].doubts[0].mark).toEqual({ source: 'Fetale Zellen', target: 'Fetal cells' });
    await apply([rows[1], rows[4]]);
    expect(await app.marked(3)).toEqual(['Fetale Zellen=Fetal cells', 'Zellen=cells']);
    expect((await app.open(6)).annotation.terms).toMatchObject([
      { target: { text: 'cells', variants: ['corpuscles'] } },
    ]);
  });

  test('include those of the same pair, each with its own partner, counted in code points', async () => {
    const pair = ['🙂 Ein Ausschlag, ein Ausschlag, kein Ausschlag.', 'A rash, 🙂 a rash, no rash.'];
    const app = openTestProject([pair], GERMAN);
    await app.edit(1, { type: 'mark', place: app.place(1, 'Ausschlag', 'rash', 1) });
    const { rows, lines, apply } = await list(app, 1, app.place(1, 'Ausschlag', 'rash', 1));
    expect(rows.map(({ place }) => place)).toEqual([0, 2].map((n) => app.place(1, 'Ausschlag', 'rash', n)));
    expect(lines).toEqual(['1 Ausschlag=rash', '1 Ausschlag=rash']);
    await apply();
    expect(await app.marked(1)).toHaveLength(3);
  });

  test('get a guessed partner where they are translated otherwise, but not with suggestions off', async () => {
    const app = openTestProject(RASH, { ...GERMAN, glossary: [['Ausschlag', 'eruption']] });
    expect((await markAndList(app, 'Ausschlag', 'rash')).lines.at(-1)).toBe('5 Ausschlag=eruption guessed');
    await app.call('assistance.set', { ...(await app.call('assistance.get')), offer: 'off' });
    expect((await markAndList(app, 'Ausschlag', 'rash')).lines.at(-1)).toBe('5 Ausschlag=∅ no-partner');
  });

  test('of a term with no counterpart are never sure, on either side', async () => {
    const app = openTestProject(RASH.slice(0, 2), GERMAN);
    const { lines, apply } = await markAndList(app, null, 'rash');
    expect(lines).toEqual(['2 ∅=rash no-partner']);
    await apply();
    expect(await app.marked(2)).toEqual(['∅=rash']);
    expect((await markAndList(app, 'Ausschlag', null)).lines).toEqual(['2 Ausschlag=∅ no-partner']);
  });

  test('of a mark in parts, inside a word, or of a sign are found too', async () => {
    const app = openTestProject(
      [
        ['Hand- und Fußverletzungen nach § 4.', 'Hand and foot injuries under section 4.'],
        ['Hand- und Fußverletzungen nach § 5.', 'Hand and foot injuries under section 5.'],
        ['Die Hand und ihre Verletzungen.', 'Hand or arm injuries.'],
      ],
      GERMAN,
    );
    expect((await markAndList(app, '§', 'section')).lines).toEqual(['2 §=section']);
    expect((await markAndList(app, 'verletzungen', 'injuries')).lines).toEqual([
      '2 verletzungen=injuries',
      '3 Verletzungen=injuries',
    ]);
    const place = {
      ...app.place(1, 'Hand', null),
      target: ['Hand', 'injuries'].map((part) => spanOf('Hand and foot injuries', part)),
    };
    await app.edit(1, { type: 'unmark', place: app.place(1, 'verletzungen', 'injuries') }, { type: 'mark', place });
    expect((await list(app, 1, place)).lines).toEqual(['2 Hand=Hand…injuries', '3 Hand=Hand…injuries apart']);
  });

  test('are found in a script without spaces, and told from parts of other words', async () => {
    const pairs = [
      ['这所大学很好。', 'This university is good.'],
      ['他去了大学。', 'He went to university.'],
      ['他是大学生。', 'He is a university student.'],
    ];
    const app = openTestProject(pairs, { languages: ['zh', 'en'] });
    const { lines } = await markAndList(app, '大学', 'university');
    expect(lines).toEqual(['2 大学=university', '3 大学=university in-word']);
  });

  test('in a document are shown as excerpts, each with the translation that stands at its place', async () => {
    const filler = (text, from) => Array.from({ length: 40 }, (_, n) => `${text} ${from + n}.`).join(' ');
    const source = `${filler('Nichts geschah am Tag', 1)} Ein Ausschlag kam. ${filler('Es regnete am Tag', 41)}`;
    const target = `A rash decision. ${filler('Nothing happened on day', 1)} A rash came. ${filler('It rained on day', 41)}`;
    const app = openTestProject([RASH[0], [source, target]], GERMAN);
    const [{ place, snippets }] = (await markAndList(app, 'Ausschlag', 'rash')).rows;
    expect(place.target).toEqual([spanOf(target, 'rash', 1)]);
    expect(snippets.target.text).toMatch(/^…\s.{30,60}A rash came.{30,60}\s…$/);
    expect(words(snippets.target)).toBe('rash');
  });

  test('come in pages, none twice and none left out, even within one pair', async () => {
    const many = ['Ausschlag, '.repeat(110), 'rash, '.repeat(110)];
    const app = openTestProject([...Array.from({ length: 350 }, () => RASH[0]), many], GERMAN);
    const { rows, pages } = await markAndList(app, 'Ausschlag', 'rash');
    expect(pages).toBeGreaterThan(4);
    expect(new Set(rows.map(({ no, place }) => `${no} ${place.source}`)).size).toBe(459);
    expect(rows).toHaveLength(459);
  });

  test('are all refused if one of their pairs, or the first mark, has changed meanwhile', async () => {
    const app = openTestProject(RASH, GERMAN);
    const { apply, rows } = await markAndList(app, 'Ausschlag', 'rash');
    await app.edit(3, { type: 'note', note: 'From another window' });
    await expect(apply()).rejects.toMatchObject({ code: 'conflict', message: expect.stringContaining('Pair 3') });
    expect(await app.marked(2)).toEqual([]);
    await app.edit(1, { type: 'unmark', place: app.place(1, 'Ausschlag', 'rash') });
    await expect(apply([rows[0]])).rejects.toMatchObject({ code: 'conflict' });
    await expect(list(app, 1, app.place(1, 'Ausschlag', 'rash'))).rejects.toMatchObject({ code: 'conflict' });
  });

  test('can be listed in a read-only project, but not marked', async () => {
    const app = openTestProject(RASH, GERMAN);
    await app.finish(1, ['Ausschlag', 'rash']);
    await app.restart();
    chmodSync(app.path, 0o444);
    const { rows, apply } = await list(app, 1, app.place(1, 'Ausschlag', 'rash'));
    expect(rows).toHaveLength(4);
    await expect(apply()).rejects.toMatchObject({ code: 'read-only' });
  });

  test('count as recent work, and take their place in the working order, only once their pair is begun', async () => {
    const app = openTestProject(RASH, GERMAN);
    await (await markAndList(app, 'Ausschlag', 'rash')).apply();
    await app.finish(6);
    await app.edit(3, { type: 'note', note: 'Begun' });
    await app.close();
    const project = new Project(app.path);
    const annotator = project.annotators.all()[0];
    expect(project.annotations.latest(annotator, 3).map(([no]) => no)).toEqual([1, 6, 3]);
    expect(Array.from(project.annotations.inWorkingOrder(annotator), ([no]) => no).slice(-2)).toEqual([6, 3]);
    project.close();
  });
});

describe('the same change', () => {
  test('is made wherever the old wording is marked, in one undo step that keeps variants and notes', async () => {
    const app = openTestProject([...RASH, RASH[1], ['Die Ausschläge.', 'The rashes.']], GERMAN);
    for (const no of [1, 2]) await app.finish(no, ['Ausschlag', 'The rash', 'exanthema']);
    await app.edit(2, { type: 'describe', place: app.place(2, 'Ausschlag', 'The rash'), note: 'Ask Eva' });
    await app.finish(3, ['Ausschlag', 'A rash']);
    await app.edit(7, { type: 'mark', place: app.place(7, 'Ausschlag', 'The rash') });
    await app.finish(8, ['Ausschläge', 'The rashes']);
    const { lines, apply } = await moveAndList(app, ['Ausschlag', 'The rash'], ['Ausschlag', 'rash']);
    expect(lines).toEqual(['2 Ausschlag=rash', '7 Ausschlag=rash', '8 Ausschläge=rashes other-form']);
    expect((await apply()).history.undo).toBe('Change “Ausschlag” in 3 other places');
    expect((await app.open(2)).annotation).toMatchObject({
      status: 'done',
      terms: [{ note: 'Ask Eva', target: { text: 'rash', variants: ['exanthema'] } }],
    });
    expect((await app.open(7)).annotation.status).toBe('open');
    await app.call('history.undo');
    expect(await Promise.all([1, 2, 8].map(app.marked))).toEqual([
      ['Ausschlag=rash'],
      ['Ausschlag=The rash'],
      ['Ausschläge=The rashes'],
    ]);
  });

  test('lengthens a mark only where the further words stand beside it, and the longer term is not marked', async () => {
    const apart = ['Ein Ausschlag. Der Ausschlag.', 'A rash. The rash.'];
    const app = openTestProject([...RASH.slice(0, 3), apart, RASH[1]], GERMAN);
    for (const no of [1, 2, 3, 4]) await app.finish(no, ['Ausschlag', 'rash']);
    await app.finish(5, ['Ausschlag', 'rash'], ['Der Ausschlag', 'The rash']);
    const { lines } = await moveAndList(app, ['Ausschlag', 'rash'], ['Der Ausschlag', 'The rash']);
    expect(lines).toEqual(['2 Der Ausschlag=The rash']);
  });

  test('gives a mark another partner, a first one, or none', async () => {
    const pair = ['Der Ausschlag juckte.', 'The rash itched.'];
    const app = openTestProject([pair, pair, ['Der Ausschlag juckte.', 'It itched.']], GERMAN);
    for (const no of [1, 2, 3]) await app.finish(no, ['Ausschlag', 'itched']);
    const partner = await moveAndList(app, ['Ausschlag', 'itched'], ['Ausschlag', 'rash']);
    expect(partner.lines).toEqual(['2 Ausschlag=rash']);
    await partner.apply();
    const none = await moveAndList(app, ['Ausschlag', 'rash'], ['Ausschlag', null]);
    expect(none.lines).toEqual(['2 Ausschlag=∅ no-partner']);
    await none.apply();
    expect((await moveAndList(app, ['Ausschlag', null], ['Ausschlag', 'The rash'])).lines).toEqual([
      '2 Ausschlag=The rash',
    ]);
  });

  test('reaches marks inside a word', async () => {
    const pairs = [
      ['Die Handverletzungen.', 'The injuries.'],
      ['Die Fußverletzungen.', 'The injuries.'],
    ];
    const app = openTestProject(pairs, GERMAN);
    for (const no of [1, 2]) await app.finish(no, ['verletzungen', 'The injuries']);
    const { rows } = await moveAndList(app, ['verletzungen', 'The injuries'], ['verletzungen', 'injuries']);
    expect(rows.map(brief)).toEqual(['2 verletzungen=injuries']);
  });
});
