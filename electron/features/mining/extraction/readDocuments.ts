import { setImmediate } from 'node:timers/promises';
import type { Block } from '../../../../shared/documents.ts';
import { isConllu, readConllu } from '../../../formats/conllu.ts';
import { paragraphsOf } from '../../../formats/documents/paragraphs.ts';
import { isPlainText, readBlocks } from '../../../formats/documents/read.ts';
import { Input } from '../../../formats/io/input.ts';
import { readLines } from '../../../formats/io/lines.ts';
import { badInput, Notices } from '../../../formats/notices.ts';
import { Language } from '../../../nlp/language/Language.ts';
import { lexisOf } from '../../../nlp/language/lexis.ts';
import { withTags } from '../../../nlp/language/phrases.ts';
import { sentencesOf } from '../../../nlp/language/sentences/split.ts';
import { keyedTokens, type Tagger } from '../../../nlp/language/tokens.ts';
import { sentenceOfWords, type Document, type Sentence } from './core/documents.ts';
import { parsePatterns, type Pattern } from './core/patterns.ts';

export type { Document, Sentence } from './core/documents.ts';

export interface Reading {
  notices?: Notices;
  encoding?: string | undefined;
  /** Refuses plain text that cannot be tagged. */
  needsTags?: boolean;
  /** A reference corpus's words are only counted, so they are not tagged. */
  isReference?: boolean;
  /** Parts of speech are not wanted. */
  untagged?: boolean;
  /** From 0 to 1. */
  progress?: (done: number) => void;
}

const SENTENCES_AT_ONCE = 500;
/** Of a document's progress. The rest is tagging. */
const READING_SHARE = 0.3;
/** In characters. */
const LONGEST_UNSPLIT = 600;

function analyse(text: string, language: Language, tagger: Tagger | undefined): Sentence {
  const tokens = keyedTokens(text, language, 'unicode');
  return { text, tokens: withTags(tokens, tagger?.(text, tokens), language) };
}

/** Of plain running text. */
export function splitSentences(lines: readonly string[], language: Language): string[] {
  return sentencesOf(paragraphsOf(lines), language).map(({ text }) => text);
}

/** One sentence for each text, or several for a long one, tagged where the language has a tagger. */
export function analyseSentences(texts: readonly string[], language: Language): Sentence[] {
  return texts
    .flatMap((text) => (text.length > LONGEST_UNSPLIT ? splitSentences(text.split('\n'), language) : text))
    .map((text) => analyse(text, language, lexisOf(language).tag));
}

async function linesOf(input: Input): Promise<string[]> {
  const lines: string[] = [];
  for await (const batch of readLines(input)) for (const { text } of batch) lines.push(text);
  return lines;
}

/** A file that is read but not yet analysed. CoNLL-U has no blocks, and is read as it is analysed. */
export interface OpenedDocument {
  input: Input;
  blocks?: Block[];
}

export async function openDocument(path: string, language: string, reading: Reading): Promise<OpenedDocument> {
  const { notices = new Notices(), encoding, progress } = reading;
  const input = await Input.open(path, { notices, encoding, languages: [language] });
  if (isConllu(input)) return { input };
  return { input, blocks: await readBlocks(input, { notices, language, ...(progress && { progress }) }) };
}

/** CoNLL-U, or whatever `readBlocks` reads: a document for each file, given by its path or opened already. */
export async function readDocuments(
  files: readonly (string | OpenedDocument)[],
  languageTag: string,
  reading: Reading = {},
): Promise<Document[]> {
  const { notices = new Notices(), encoding, needsTags, isReference, untagged = isReference, progress } = reading;
  const language = Language.of(languageTag);
  const tagger = untagged ? undefined : lexisOf(language).tag;
  const documents: Document[] = [];
  for (const file of files) {
    const sentences: Sentence[] = [];
    let whole: string | undefined;
    const report = (done: number): void => progress?.((documents.length + done) / files.length);
    const { input, blocks } =
      typeof file === 'string'
        ? await openDocument(file, languageTag, { notices, encoding, progress: (done) => report(done * READING_SHARE) })
        : file;
    if (!blocks) {
      for await (const batch of readConllu(input)) {
        report(input.fraction);
        for (const { text, words } of batch) sentences.push(sentenceOfWords(text, words, language));
      }
    } else {
      if (!isPlainText(input)) whole = blocks.map(({ text }) => `${text}\n`).join('');
      const texts = sentencesOf(blocks, language);
      if (!tagger && !untagged) {
        if (needsTags)
          throw badInput(
            input.name,
            'patterns need parts of speech, and this language has no tagger. Give the text as CoNLL-U.',
          );
        notices.add(
          'This language has no tagger, so terms were bounded by stop words. Tagged text (CoNLL-U) gives better terms',
          input.name,
          'no-tagger',
        );
        if (lexisOf(language).stopWords.size === 0)
          notices.add('This language has no stop list either, so expect many phrases that are not terms', input.name);
      }
      for (const [n, { text }] of texts.entries()) {
        if (n % SENTENCES_AT_ONCE === 0) {
          await setImmediate();
          report(READING_SHARE + ((1 - READING_SHARE) * n) / texts.length);
        }
        sentences.push(analyse(text, language, tagger));
      }
    }
    if (sentences.length === 0) {
      if (isReference) throw badInput(input.name, 'this file of the reference corpus has no text.');
      notices.add('A file has no text', input.name);
    }
    documents.push({ name: input.name, text: whole, sentences });
  }
  return documents;
}

export async function readPatterns(path: string, notices: Notices): Promise<Pattern[]> {
  const input = await Input.open(path, { notices });
  return parsePatterns(await linesOf(input), input.name);
}
