import type { Block, Sentence } from '../../../../shared/documents.ts';
import type { Language } from '../Language.ts';
import { sentenceEnds } from './ends.ts';
import { splitAtSpaces } from './spaces.ts';

/** In characters. Text with no stops is cut, at a space if it has one, rather than made one endless sentence. */
const LONGEST = 4000;
const PIECES = new RegExp(String.raw`.{1,${LONGEST}}(?:$|\s)|.{1,${LONGEST}}`, 'gsu');

/** The sentences of one paragraph, trimmed. Together they hold all of it but the white space between them. */
export function splitParagraph(paragraph: string, language: Language): string[] {
  const spaceEnds = language.profile.sentences?.spaceEnds;
  return [0, ...sentenceEnds(paragraph, language)]
    .map((start, n, starts) => paragraph.slice(start, starts[n + 1]))
    .flatMap((text) => (spaceEnds ? splitAtSpaces(text, spaceEnds) : text))
    .flatMap((text) => (text.length > LONGEST ? text.match(PIECES)! : text))
    .map((sentence) => sentence.trim())
    .filter((sentence) => sentence !== '');
}

export function sentencesOf(blocks: readonly Block[], language: Language): Sentence[] {
  return blocks.flatMap(({ kind, text }) =>
    splitParagraph(text, language).map((sentence, n) => ({ kind, text: sentence, opens: n === 0 })),
  );
}
