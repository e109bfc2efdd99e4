import type { Block, Sentence } from '../../../shared/documents.ts';
import { SIDES, type Side, type Sided } from '../../../shared/model.ts';
import { READING } from '../../../shared/progress.ts';
import type { Language } from '../../nlp/language/Language.ts';
import { sentencesOf } from '../../nlp/language/sentences/split.ts';
import { isPlainText, readBlocks } from '../documents/read.ts';
import type { Reading } from '../format.ts';
import type { Input } from '../io/input.ts';
import { LIMITS } from '../io/limits.ts';
import { readLines } from '../io/lines.ts';
import { badInput } from '../notices.ts';

/** A document as it was read. */
export interface Text {
  blocks: Block[];
  /** It is plain text, and its blocks are its lines. */
  isByLine?: boolean;
}

const ENDED = /[\p{Sentence_Terminal}:;…：；]\P{L}{0,4}$/u;
// These are judgements.
/** Lines that split into no more sentences than this, on average, were meant as one sentence each. */
const MOST_SENTENCES_A_LINE = 1.25;
const MOST = 0.7;
const FEW = 0.2;

/** Each line of a text file, trimmed. */
export async function linesOf(input: Input): Promise<string[]> {
  const lines: string[] = [];
  let size = 0;
  for await (const batch of readLines(input)) {
    for (const { text } of batch) size += lines[lines.push(text.trim()) - 1]!.length;
    if (size > LIMITS.documentText || lines.length > LIMITS.documentBlocks) {
      throw badInput(
        input.name,
        'the file is too long to be paired. Split it, and take each part with its translation.',
      );
    }
  }
  return lines;
}

/** Whether the lines end where their writer ended them, and were not wrapped. */
function standApart(lines: string[], blocks: Block[]): boolean {
  const filled = lines.filter(Boolean);
  const followed = lines.filter((line, n) => line && lines[n + 1]);
  if (followed.length < filled.length / 2) return false;
  if (blocks.length >= 0.9 * filled.length) return true;
  if (followed.filter((line) => ENDED.test(line)).length >= MOST * followed.length) return true;
  // Such as a transcript or a program's messages, which have hardly any full stops.
  const width = followed.map(({ length }) => length).toSorted((a, b) => a - b)[Math.floor(followed.length * 0.95)]!;
  const isRagged = followed.filter(({ length }) => length > MOST * width).length < followed.length / 2;
  return isRagged && filled.filter((line) => /\p{Sentence_Terminal}/u.test(line)).length < FEW * filled.length;
}

/** With `keepsLines`, a file that has a sentence on each line keeps them apart. */
export async function readTexts(
  inputs: Sided<Input>,
  { notices, languages, progress }: Reading,
  keepsLines: boolean,
): Promise<Sided<Text>> {
  async function read(side: Side): Promise<Text> {
    const input = inputs[side];
    const report = (done: number): void => progress?.(READING, (SIDES.indexOf(side) + done) / 2);
    report(0);
    const blocks = await readBlocks(input, { notices, language: languages?.[side], progress: report });
    if (blocks.length === 0) throw badInput(input.name, 'there is no text in it.');
    if (!keepsLines || !isPlainText(input)) return { blocks };
    const lines = await linesOf(input);
    if (!standApart(lines, blocks)) return { blocks };
    return { blocks: lines.filter(Boolean).map((text) => ({ kind: 'paragraph', text })), isByLine: true };
  }
  return { source: await read('source'), target: await read('target') };
}

export function sentencesIn({ blocks, isByLine }: Text, language: Language): Sentence[] {
  const sentences = sentencesOf(blocks, language);
  const areSentences = isByLine && sentences.length <= MOST_SENTENCES_A_LINE * blocks.length;
  return areSentences ? blocks.map((block) => ({ ...block, opens: true })) : sentences;
}
