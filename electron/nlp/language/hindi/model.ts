import { commonestFirst } from '../../statistics/commonest.ts';
import { trainPerceptron, type Perceptron } from './perceptron.ts';
import { hindiKeys } from './spelling.ts';

export interface HindiModel extends Perceptron {
  /** Folded lemmas, by `lemmaKey`. A form that is its own lemma is left out. */
  lemmas: ReadonlyMap<string, string>;
}

/** A word as a treebank or another tagger gives it. */
export interface TaggedWord {
  text: string;
  tag: string;
  lemma?: string;
}

/** The model as two tables, each sorted by its first column. */
export type ModelFiles = Record<'weights.tsv' | 'lemmas.tsv', string>;

/** Verbs are listed apart: की is a form of both करना and का. */
export function lemmaKey(form: string, tag: string): string {
  return tag === 'VERB' || tag === 'AUX' ? `${form} verb` : form;
}

export function trainModel(sentences: readonly (readonly TaggedWord[])[], random: () => number): HindiModel {
  const folded = (text: string): string => hindiKeys(text).form;
  const listed = sentences.flat().filter(({ text, lemma }) => lemma && /\p{L}/u.test(text));
  const lemmas = new Map<string, string>();
  for (const [key, words] of Map.groupBy(listed, ({ text, tag }) => lemmaKey(folded(text), tag))) {
    const commonest = commonestFirst(words.map(({ lemma }) => folded(lemma!)))[0]!;
    if (commonest !== folded(words[0]!.text)) lemmas.set(key, commonest);
  }
  const examples = sentences.map((words) => ({
    forms: words.map(({ text }) => folded(text)),
    tags: words.map(({ tag }) => tag),
  }));
  return { ...trainPerceptron(examples, random), lemmas };
}

export function writeModel({ tags, weights, lemmas }: HindiModel): ModelFiles {
  const table = (rows: (string | number)[][]): string =>
    rows
      .map((row) => `${row.join('\t')}\n`)
      .toSorted()
      .join('');
  const rows = [...weights].map(([feature, row]) => [feature, ...Array.from(row, (weight) => weight || '')]);
  return { 'weights.tsv': table([['feature', ...tags]]) + table(rows), 'lemmas.tsv': table([...lemmas]) };
}

export function readModel(files: ModelFiles): HindiModel {
  const rowsOf = (text: string): string[][] =>
    text
      .split(/\r?\n/)
      .filter(Boolean)
      .map((line) => line.split('\t'));
  const [header, ...rows] = rowsOf(files['weights.tsv']);
  return {
    tags: header!.slice(1),
    weights: new Map(rows.map(([feature, ...row]) => [feature!, row.map(Number)])),
    lemmas: new Map(rowsOf(files['lemmas.tsv']) as [string, string][]),
  };
}
