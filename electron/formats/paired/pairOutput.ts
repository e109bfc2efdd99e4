// The JSON Lines that the verb `pair` writes.
import { basename } from 'node:path';
import { z } from 'zod';
import { sided } from '../../../shared/commands/declare.ts';
import type { Row, Sentence } from '../../../shared/documents.ts';
import { bySide, SIDES, type Sided } from '../../../shared/model.ts';
import { joinSentences } from '../../../shared/text/joinSentences.ts';
import { rowOf } from '../../nlp/alignment/sentences/leftOut.ts';
import type { Link } from '../../nlp/alignment/sentences/pairSentences.ts';
import { pairsOfRows } from '../../nlp/alignment/sentences/rows.ts';
import type { Batches, CorpusRecord, Reading } from '../format.ts';
import type { Input } from '../io/input.ts';
import { isObject, parseJson } from '../io/json.ts';
import { jsonLine, readJsonLines } from '../io/jsonLines.ts';
import { firstLines } from '../io/lines.ts';
import { documentName } from '../languages/fileNames.ts';

const recordSchema = z.object({
  source: z.string(),
  target: z.string(),
  // A line that somebody has added by hand may have neither.
  score: z.number().min(0).max(1).default(1),
  sentences: sided(z.array(z.int().min(0))).optional(),
});
/** A file that has been given any of these since is a corpus like any other. */
const OTHER_FIELDS = /[{,]\s*"(id|terms|status|note|document)"\s*:/;

export function pairLine({ source, target, score }: Link, texts: Sided<string[]>): string {
  const sentences = { source, target };
  const joined = bySide((side) => joinSentences(sentences[side].map((n) => texts[side][n]!).filter(Boolean)));
  return jsonLine({ ...joined, score, sentences });
}

export async function isPairOutput(input: Input): Promise<boolean> {
  const first = parseJson(firstLines(input, 1)[0] ?? '');
  if (!isObject(first) || typeof first.score !== 'number' || !isObject(first.sentences)) return false;
  let tail = '';
  for await (const piece of input.text()) {
    if (OTHER_FIELDS.test(tail + piece)) return false;
    tail = piece.slice(-20);
  }
  return true;
}

/** A batch for each document: where outputs were joined end to end, the sentences are counted from 0 again. */
export async function* readPairOutput(input: Input, { notices, languages }: Reading): Batches<CorpusRecord> {
  const [{ Language }, { splitParagraph }] = await Promise.all([
    import('../../nlp/language/Language.ts'),
    import('../../nlp/language/sentences/split.ts'),
  ]);
  const documents: Row[][] = [[]];
  const hasBegun = bySide(() => false);
  for await (const lines of readJsonLines(input, recordSchema, notices)) {
    for (const { value } of lines) {
      const numbers = value.sentences ?? bySide((): number[] => []);
      if (SIDES.some((side) => hasBegun[side] && numbers[side][0] === 0)) {
        documents.push([]);
        hasBegun.source = hasBegun.target = false;
      }
      const sentences = bySide((side): Sentence[] => {
        hasBegun[side] ||= numbers[side].length > 0;
        const whole = value[side].trim();
        const parts = numbers[side].length > 1 ? splitParagraph(whole, Language.of(languages?.[side] ?? 'en')) : [];
        const texts = joinSentences(parts) === whole ? parts : [whole];
        return texts.map((text) => ({ kind: 'paragraph', text, opens: true }));
      });
      if (SIDES.some((side) => sentences[side].length > 0)) documents.at(-1)!.push(rowOf(sentences, value.score));
    }
  }
  const document = documentName(basename(input.path), Object.values(languages ?? {}));
  for (const rows of documents) yield pairsOfRows(rows).map((pair) => ({ ...pair, at: input.name, document }));
}
