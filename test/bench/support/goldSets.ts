// The public sets of term pairs with their places, which suggestions are learnt from and measured on.
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { seededRandom } from '../../../electron/nlp/statistics/random.ts';
import { bySide, type ProjectSettings, type Sided, type Span, type Term } from '../../../shared/model.ts';
import { markAt } from '../../../shared/text/spans.ts';
import { tokenize } from '../../../shared/text/tokens.ts';
import { LEGAL_SETTINGS, legalFiles } from './dataSets.ts';
import { filesIn, readLines } from './files.ts';

export interface GoldPair extends Sided<string> {
  terms: Term[];
}

export interface GoldSet {
  settings: ProjectSettings;
  pairs: GoldPair[];
}

/** A sentence, with its marks by a name that their partners share. */
type Marked = [text: string, marks: Map<string, { span: Span; variants?: string[] }>];

function paired([source, sources]: Marked, [target, targets]: Marked): GoldPair {
  const terms = new Map<string, Term>();
  for (const [name, left] of sources) {
    const right = targets.get(name);
    if (!right) continue;
    const term = {
      source: markAt(source, [left.span], left.variants),
      target: markAt(target, [right.span], right.variants),
    };
    terms.set(`${left.span} ${right.span}`, term);
  }
  return { source, target, terms: [...terms.values()] };
}

const untokenised = (source: string, target: string): ProjectSettings => ({
  languages: { source, target },
  tokenizer: 'unicode',
});

/** Some sets give their terms without places, so only those that stand once in the sentence are kept. */
function located(sentence: string, terms: string[]): Marked {
  const marks: Marked[1] = new Map();
  for (const [n, term] of terms.entries()) {
    const [before, ...after] = sentence.trim().split(term.trim());
    const start = [...before].length;
    if (term.trim() && after.length === 1) marks.set(`${n}`, { span: [start, start + [...term.trim()].length] });
  }
  return [sentence.trim(), marks];
}

export function legalGold(folder: string): GoldSet {
  const read = (line: string): Marked => {
    const [text, terms, ranges] = line.split('|||').map((field) => field.trim());
    const tokens = tokenize(text, 'whitespace');
    const variants = new Map(terms.split('|').map((term) => [term.split(':')[0].slice(3), term.split(':').slice(2)]));
    const marks = Array.from(ranges.matchAll(/(\d+):(\d+)-(\d+)/g), ([, name, first, last]) => [
      name,
      { span: [tokens[+first][0], tokens[+last][1]], variants: variants.get(name)?.filter(Boolean) },
    ]);
    return [text, new Map(marks)];
  };
  const [english, hindi] = legalFiles(folder).map((file) => readLines(file).map(read));
  return { settings: LEGAL_SETTINGS, pairs: english.map((side, n) => paired(side, hindi[n])) };
}

/** German medical abstracts, or Chinese novels, with their English. */
export function wmt23Gold(folder: string, language: 'de' | 'zh'): GoldSet {
  const [sources, targets, lists] = [language, 'en', 'term.proper'].map((end) =>
    readLines(join(folder, `${language}en.${end}`)),
  );
  const pairs = lists.map((list, n) => {
    const termsIn = (tag: string): string[] => JSON.parse(list).map((term) => term[tag]);
    return paired(located(sources[n], termsIn(language)), located(targets[n], termsIn('en')));
  });
  return { settings: untokenised(language, 'en'), pairs };
}

/** English and French texts on COVID-19, in which only the terms of a glossary are tagged. */
export function wmt21Gold(folder: string): GoldSet {
  const read = (segment: string): Marked => {
    const marks: Marked[1] = new Map();
    let text = '';
    for (const [, id, term, plain] of segment.matchAll(/<term id="(\d+)"[^>]*> (.*?) <\/term>|(.)/gu)) {
      const start = [...text].length;
      text += plain ?? term;
      const before = [...marks.keys()].filter((name) => name.startsWith(`${id} `)).length;
      if (id) marks.set(`${id} ${before}`, { span: [start, start + [...term].length] });
    }
    return [text, marks];
  };
  const [english, french] = ['en', 'fr'].map((tag) =>
    readLines(join(folder, `dev.en-fr.${tag}.sgm`)).flatMap(
      (line) => /^<seg id="\d+"> (.*) <\/seg>/.exec(line)?.[1] ?? [],
    ),
  );
  const settings = { ...untokenised('en', 'fr'), tokenizer: 'whitespace' as const };
  return { settings, pairs: english.map((segment, n) => paired(read(segment), read(french[n]))) };
}

/** Software documentation. Its terms are in their dictionary forms, so each is widened to whole words. */
export function wmt25Gold(folder: string, language: 'de' | 'ru'): GoldSet {
  const wholeWords = (sentence: string, terms: string[]): Marked =>
    located(
      sentence,
      terms.map(
        (term) => new RegExp(`(?<!\\p{L})${RegExp.escape(term)}\\p{L}{0,3}(?!\\p{L})`, 'iu').exec(sentence)?.[0] ?? '',
      ),
    );
  const pairs = readLines(join(folder, `references/full_data.en${language}.jsonl`)).map((line) => {
    const { en, [language]: translation, proper } = JSON.parse(line);
    return paired(wholeWords(en, Object.keys(proper)), wholeWords(translation, Object.values(proper)));
  });
  return { settings: untokenised('en', language), pairs };
}

/** Drug labels and article titles, shuffled, with the concepts that stand once and unbroken on each side. */
export function mantraGold(folder: string): GoldSet {
  const read = (file: string): Marked => {
    const found = readFileSync(file.replace(/txt$/, 'ann'), 'utf8').matchAll(/^T\d+\t(\S+) ([\d ;]+)\t/gm);
    const single = [...Map.groupBy(found, ([, concept]) => concept)].flatMap(([concept, marks]) => {
      const [place, ...others] = new Set(marks.map((mark) => mark[2]));
      return others.length > 0 || place.includes(';') ? [] : [[concept, { span: place.split(' ').map(Number) }]];
    });
    return [readFileSync(file, 'utf8').trimEnd(), new Map(single)];
  };
  const files = bySide((side) => {
    const root = join(folder, side === 'source' ? 'English' : 'German');
    return readdirSync(root)
      .toSorted()
      .flatMap((part) => filesIn(join(root, part), /\.txt$/));
  });
  const random = seededRandom(1);
  const pairs = files.source.map((file, n) => ({ pair: paired(read(file), read(files.target[n])), place: random() }));
  return {
    settings: untokenised('en', 'de'),
    pairs: pairs.toSorted((a, b) => a.place - b.place).map(({ pair }) => pair),
  };
}
