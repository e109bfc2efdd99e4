import { readFileSync } from 'node:fs';
import type { Keys } from '../keys.ts';
import type { Tagger } from '../tokens.ts';
import { lemmaKey, readModel, type HindiModel, type TaggedWord } from './model.ts';
import { tagForms } from './perceptron.ts';
import { hindiKeys, hindiWords } from './spelling.ts';

export interface HindiWord extends Keys {
  tag: string;
  /** The stem of the lemma, so that infinitives (करना), bare roots (कर) and words with no listed lemma match. */
  lemma: string;
}

let shipped: HindiModel | undefined;

function model(): HindiModel {
  const read = (name: string): string => readFileSync(new URL(`model/${name}`, import.meta.url), 'utf8');
  return (shipped ??= readModel({ 'weights.tsv': read('weights.tsv'), 'lemmas.tsv': read('lemmas.tsv') }));
}

function tagKeys(words: readonly Keys[]): string[] {
  const forms = words.map(({ form }) => form);
  return tagForms(model(), forms);
}

export const tagHindi: Tagger = (_sentence, tokens) => tagKeys(tokens.map(({ form }) => hindiKeys(form)));

/** Words with these tags are short, and their stems would run together: का and को, मैं and में. */
const UNSTEMMED = new Set(['ADP', 'PRON', 'DET', 'PART', 'CCONJ', 'SCONJ']);

function analysed({ form, stem }: Keys, tag: string, given?: string): HindiWord {
  const lemma = hindiKeys(given ?? model().lemmas.get(lemmaKey(form, tag)) ?? form);
  return { form, stem, tag, lemma: UNSTEMMED.has(tag) ? lemma.form : lemma.stem };
}

/** Tags and lemmatises plain text. Words that come tagged keep their tags, and their lemmas if they have them. */
export function analyseHindi(sentence: string | readonly TaggedWord[]): HindiWord[] {
  if (typeof sentence !== 'string') {
    return sentence.map(({ text, tag, lemma }) => analysed(hindiKeys(text), tag, lemma));
  }
  const words = hindiWords(sentence);
  return tagKeys(words).map((tag, at) => analysed(words[at]!, tag));
}
