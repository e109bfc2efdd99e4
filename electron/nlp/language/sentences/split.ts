import type { Block, Sentence } from '../../../../shared/documents.ts';
import type { Language } from '../Language.ts';
import { listed } from '../Profile.ts';

/** An initial, or a short capitalised word such as Dr or Fig, before a full stop. */
const ABBREVIATED = /(?:^|[\s.(])\p{Lu}\p{Ll}{0,2}\.\s*$/u;
const LAST_WORD = /([\p{L}.]+)\.\s*$/u;
const LONGEST_ABBREVIATION = 20;
/** In characters. A list of initials does not make one endless sentence. */
const LONGEST_JOINED = 4000;
/** `Intl.Segmenter` slows down on long texts. */
const PIECES = /.{1,4000}(?:$|\p{Sentence_Terminal}\s)|.{1,4000}\s|.{1,4000}/gsu;

/** The sentences of one paragraph, trimmed. Together they hold all of it but the white space between them. */
export function splitParagraph(paragraph: string, language: Language): string[] {
  const { sentenceRules = 'en', abbreviations } = language.profile;
  const known = new Set(listed(abbreviations));
  const isAbbreviated = (text: string): boolean =>
    ABBREVIATED.test(text) ||
    known.has(language.lowerCase(LAST_WORD.exec(text.slice(-LONGEST_ABBREVIATION))?.[1] ?? ''));
  // For a language that the host lacks, it would use the system's.
  const segmenter = new Intl.Segmenter(sentenceRules, { granularity: 'sentence' });
  const sentences: string[] = [];
  let last = '';
  for (const [piece] of paragraph.matchAll(PIECES)) {
    for (const { segment } of segmenter.segment(piece)) {
      const goesOn = isAbbreviated(last) && sentences.at(-1)!.length < LONGEST_JOINED;
      sentences.push(goesOn ? sentences.pop() + segment : segment);
      last = segment;
    }
  }
  return sentences.map((sentence) => sentence.trim()).filter((sentence) => sentence !== '');
}

export function sentencesOf(blocks: readonly Block[], language: Language): Sentence[] {
  return blocks.flatMap(({ kind, text }) =>
    splitParagraph(text, language).map((sentence, n) => ({ kind, text: sentence, opens: n === 0 })),
  );
}
