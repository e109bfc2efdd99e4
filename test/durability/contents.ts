// A project's contents as lines, once from the model and once from the file's tables, derived ones included.
import Database from 'better-sqlite3';
import { markOf, PEOPLE, PLACES, sentencesOf, SIDES } from './Model.ts';

const line = (...parts) => JSON.stringify(parts);
const sorted = (lists) => SIDES.map((side) => lists?.[side]?.toSorted() ?? []);
const counted = (counts) => counts.map(([text, count]) => `${text} ${count}`).toSorted();
const placeText = (place) => SIDES.map((side) => place[side]);
const entryLine = (who, wording, ...fields) => {
  const isBlank = fields.flat(9).every((field) => !field);
  return isBlank ? [] : [line('entry', who, wording, ...fields)];
};

function* linesOfModel(model) {
  const categories = new Map();
  const groups = model.groups();
  const positions = new Map(groups.flatMap((group, i) => group.map((no) => [no, i + 1])));
  for (const [i, group] of groups.entries()) {
    const [texts, original] = [model.texts(group), model.texts(group, sentencesOf)].map(Object.values);
    yield line('pair', i + 1, ...texts);
    if (line(texts) !== line(original)) yield line('original', i + 1, ...original);
    for (const [n, side] of SIDES.entries()) yield line('indexed', i + 1, side, texts[n].toLowerCase());
  }
  for (const [no, at] of positions) {
    const sentences = model.get(`text ${no}`);
    for (const who of PEOPLE) {
      const { status, note, terms, verdicts } = model.get(`work ${who} ${no}`);
      if (status !== 'open' || note) yield line('status', who, at, status, note);
      for (const [place, term] of Object.entries(terms)) {
        const words = SIDES.map((side) => markOf(sentences, place, side)?.text);
        yield line('term', who, at, placeText(model.spans(no, place)), words, sorted(term), term.category);
        const key = line('category', who, term.category);
        if (term.category) categories.set(key, (categories.get(key) ?? 0) + 1);
      }
      for (const [place, verdict] of Object.entries(verdicts))
        yield line('verdict', who, at, placeText(model.spans(no, place)), verdict);
    }
    for (const about of ['sentence', ...PLACES.keys()]) {
      const ruling = model.get(`ruling ${no} ${about}`);
      const word = about === 'sentence' ? about : [model.group(no).indexOf(no), PLACES[about].source[0]];
      if (ruling) yield line('ruling', at, word, ruling.keep);
    }
  }
  yield* counted([...categories]);
  yield line('glossary', model.glossary);
  for (const who of PEOPLE) {
    yield line('history', who, model.history[who].undo.length, model.history[who].redo.length);
    for (const [wording, { marks, skips, used, rejected, barred, listing }] of model.termbank(who)) {
      const variants = SIDES.map((side) => counted(Object.entries(used[side])));
      const listed = listing && [true, sorted(listing), listing.note];
      yield* entryLine(who, wording, marks.length, skips, variants, rejected, sorted(barred), listed);
      for (const no of new Set(marks.map((each) => positions.get(each)))) yield line('occurrence', who, wording, no);
    }
  }
}

function* linesOfFile(database) {
  const rows = (sql) => database.prepare(sql).raw().all();
  for (const [fault] of rows('PRAGMA integrity_check')) if (fault !== 'ok') yield line('damage', fault);
  for (const row of rows('PRAGMA foreign_key_check')) yield line('foreign key', ...row);
  for (const row of rows('SELECT no, source, target FROM pairs')) yield line('pair', ...row);
  for (const row of rows('SELECT pair, source, target FROM originals')) yield line('original', ...row);

  database.exec('CREATE VIRTUAL TABLE temp.words USING fts5vocab (main, pair_words, instance)');
  const indexed = `SELECT (SELECT no FROM pairs WHERE slot = doc), col, group_concat(term, ' ' ORDER BY offset)
    FROM words GROUP BY doc, col`;
  for (const row of rows(indexed)) yield line('indexed', ...row);
  for (const row of rows('SELECT col, term FROM words EXCEPT SELECT side, form FROM word_forms'))
    yield line('form without a stem', ...row);

  const named = 'JOIN annotators ON annotators.id = annotator';
  for (const [who, no, status, body] of rows(`SELECT name, pair, status, body FROM annotations ${named}`)) {
    const { note = '', terms, decisions } = JSON.parse(body);
    if (status !== 'open' || note) yield line('status', who, no, status, note);
    for (const term of terms) {
      const field = (name) => SIDES.map((side) => term[side]?.[name]);
      const variants = field('variants').map((list) => list?.toSorted() ?? []);
      yield line('term', who, no, field('spans'), field('text'), variants, term.category ?? '');
    }
    for (const { about, place, verdict } of decisions)
      if (about === 'pair') yield line('verdict', who, no, placeText(place), verdict);
  }
  for (const [no, body] of rows('SELECT pair, body FROM rulings')) {
    for (const { about, keep, texts, scope, take } of JSON.parse(body)) {
      const before = scope && [...texts.source].slice(0, scope[0].source[0][0]).join('');
      const openings = before?.split('the').slice(1) ?? [''];
      const word = [openings.length - 1, openings.at(-1).split(' ').length - 1];
      yield about === 'sentence' ? line('ruling', no, about, keep) : line('ruling', no, word, take.length > 0);
    }
  }
  for (const [who, name, uses] of rows(`SELECT annotators.name, categories.name, uses FROM categories ${named}`))
    if (uses !== 0) yield `${line('category', who, name)} ${uses}`;
  yield line('glossary', rows('SELECT count(*) FROM termbank WHERE owner = 0')[0][0]);
  const depth = (undone) => `(SELECT count(*) FROM history WHERE annotator = annotators.id AND undone = ${undone})`;
  for (const row of rows(`SELECT name, ${depth(0)}, ${depth(1)} FROM annotators`)) yield line('history', ...row);

  const wording = `source_key || '=' || target_key`;
  const entries = `SELECT name, ${wording}, marks, skips, usage, stance FROM termbank JOIN annotators ON id = owner`;
  for (const [who, name, marks, skips, usage, stance] of rows(entries)) {
    const { rejected = false, rejectedVariants, listing } = JSON.parse(stance) ?? {};
    const variants = SIDES.map((side) => counted(JSON.parse(usage)?.[side] ?? []));
    const listed = listing ? [true, sorted(listing.variants), listing.note ?? ''] : null;
    yield* entryLine(who, name, marks, skips, variants, rejected, sorted(rejectedVariants), listed);
  }
  for (const row of rows(`SELECT name, ${wording}, pair FROM occurrences ${named}`)) yield line('occurrence', ...row);
}

export function readContents(path) {
  const database = new Database(path, { readonly: true });
  try {
    return [...linesOfFile(database)];
  } finally {
    database.close();
  }
}

/** The lines that the file lacks or should not have; none if it is sound and as the model says. */
export function differences(model, contents) {
  const surplus = new Map();
  for (const each of contents) surplus.set(each, (surplus.get(each) ?? 0) + 1);
  for (const each of linesOfModel(model)) surplus.set(each, (surplus.get(each) ?? 0) - 1);
  return [...surplus].filter(([, count]) => count).map(([each, count]) => `${count < 0 ? 'lacks' : 'has'} ${each}`);
}
