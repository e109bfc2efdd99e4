import { remembered } from '../../../../../shared/remembering.ts';
import { Offsets } from '../../../../../shared/text/offsets.ts';
import type { Language } from '../../../../nlp/language/Language.ts';
import { withTags, type TaggedToken } from '../../../../nlp/language/phrases.ts';
import type { PatternMatch } from './matchPatterns.ts';

export interface DocumentToken extends TaggedToken {
  /** Only from tagged files. */
  lemma?: string | undefined;
}

export interface Sentence {
  text: string;
  tokens: DocumentToken[];
}

export interface Document {
  name: string;
  /** What was read, a paragraph a line, where the file itself is not plain text. */
  text?: string | undefined;
  sentences: Sentence[];
}

export interface Occurrence extends PatternMatch {
  sentence: Sentence;
  /** The occurrence is not part of a longer candidate. */
  isWhole: boolean;
}

export function tokensOf({ sentence, first, end }: Occurrence): DocumentToken[] {
  return sentence.tokens.slice(first, end);
}

// Each occurrence in a sentence asks for these, and a sentence may be long.
const knownOffsets = new WeakMap<Sentence, Offsets>();
const knownHeadings = new WeakMap<Sentence, boolean>();

export function offsetsOf(sentence: Sentence): Offsets {
  return remembered(knownOffsets, sentence, ({ text }) => new Offsets(text));
}

/** A sentence with no long word in lower case. Capitals in a heading do not show that a word is a name. */
export function isHeading(sentence: Sentence): boolean {
  return remembered(knownHeadings, sentence, ({ tokens }) => !tokens.some(({ text }) => /^\p{Ll}{4}/u.test(text)));
}

/** Lays tagged words over their sentence. The parts of a contraction (du: de, le) share its place. */
export function sentenceOfWords(
  text: string,
  words: readonly { text: string; tag: string; lemma?: string }[],
  language: Language,
): Sentence {
  const offsets = new Offsets(text);
  const places: [number, number][] = [];
  const run = /\s*(\S*)/y;
  let at = 0;
  while (places.length < words.length) {
    run.lastIndex = at;
    const written = run.exec(text)![1]!;
    const start = run.lastIndex - written.length;
    const word = words[places.length]!.text;
    const rest = text.slice(start + written.length).trimStart();
    const next = words[places.length + 1]?.text;
    const nextFits =
      next === undefined ||
      text
        .slice(start + word.length)
        .trimStart()
        .startsWith(next);
    // "des" begins with "de", but is not "de" followed by "les".
    if (text.startsWith(word, start) && (nextFits || !/^\p{L}/u.test(written.slice(word.length)))) {
      places.push([start, (at = start + word.length)]);
      continue;
    }
    const contraction = /^[\p{L}\p{M}]+/u.exec(written)?.[0] ?? written;
    const after = written.slice(contraction.length) || rest;
    at = start + contraction.length;
    const following = words.slice(places.length + 2, places.length + 5);
    const parts =
      2 +
      Math.max(
        0,
        following.findIndex((later) => after.startsWith(later.text)),
      );
    for (let part = 0; part < parts; part++) places.push([start, at]);
  }
  const tokens = words.map((word, n) => {
    const [start, end] = offsets.spanOfUtf16(...places[n]!);
    return { text: word.text, ...language.keysOfWord(word.text), start, end };
  });
  const tags = words.map(({ tag }) => tag);
  return {
    text,
    tokens: withTags(tokens, tags, language).map((token, n) => Object.assign(token, { lemma: words[n]!.lemma })),
  };
}
