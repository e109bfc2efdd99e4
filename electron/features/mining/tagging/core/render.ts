import type { Span } from '../../../../../shared/model.ts';
import type { TaggingFormat } from '../../../../../shared/tagging.ts';
import { Offsets } from '../../../../../shared/text/offsets.ts';
import { replaceSpans } from '../../../../nlp/terms/replaceSpans.ts';
import type { Sentence } from '../../extraction/core/documents.ts';
import type { Mark } from './taggers.ts';

interface TaggedDocument {
  file: string;
  /** As it was read. But for white space, all characters of the sentences stand in it in order. */
  text: string;
  sentences: (Sentence & { marks: Mark[] })[];
}

const SPACE = /\s/;

/** The marks, with their places in the whole text. */
function marksInText({ text, sentences }: TaggedDocument): Mark[] {
  const offsets = new Offsets(text);
  let at = 0;
  return sentences.flatMap((sentence) => {
    const places = Array.from(sentence.text, (character): Span => {
      if (SPACE.test(character)) return [at, at];
      const start = text.indexOf(character, at);
      return [start, (at = start + character.length)];
    });
    return sentence.marks.map(({ span: [start, end], payload }) => ({
      span: offsets.spanOfUtf16(places[start]![0], places[end - 1]![1]),
      payload,
    }));
  });
}

const quoted = (value: string): string => `"${value.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`)}"`;

function inline(document: TaggedDocument): string {
  const offsets = new Offsets(document.text);
  return replaceSpans(document.text, marksInText(document), ({ span, payload }) => {
    const score = payload.score === undefined ? '' : ` SCORE="${payload.score.toFixed(3)}"`;
    return `<TENAME${score} LEMMA=${quoted(payload.term)}>${offsets.slice(span)}</TENAME>`;
  });
}

function jsonl(document: TaggedDocument): string {
  const offsets = new Offsets(document.text);
  const terms = marksInText(document).map(({ span, payload: { term, score } }) => ({
    spans: [span],
    text: offsets.slice(span),
    term,
    score: score && Number(score.toFixed(3)),
  }));
  return `${JSON.stringify({ file: document.file, text: document.text, terms })}\n`;
}

/** A token is cut where a term begins or ends inside it. */
function bioOfSentence({ text, tokens, marks }: TaggedDocument['sentences'][number]): string {
  const offsets = new Offsets(text);
  const edges = [...tokens.flatMap(({ start, end }) => [start, end]), ...marks.flatMap(({ span }) => span)];
  const cuts = [...new Set(edges)].toSorted((a, b) => a - b);
  const lines = cuts.slice(1).map((end, n) => {
    const start = cuts[n]!;
    const token = offsets.slice([start, end]).trim();
    const mark = marks.find(({ span }) => span[0] <= start && start < span[1]);
    return token && `${token}\t${!mark ? 'O' : mark.span[0] === start ? 'B-TERM' : 'I-TERM'}\n`;
  });
  return `${lines.join('')}\n`;
}

export const RENDERERS: Record<TaggingFormat, (document: TaggedDocument) => string> = {
  inline,
  jsonl,
  bio: ({ sentences }) => sentences.map(bioOfSentence).join(''),
};
