import { LEAST_SURE, type Row, type Sentence } from '../../../shared/documents.ts';
import { bySide, SIDES, type Sided } from '../../../shared/model.ts';
import { rowOf, whyLeftOut } from '../../nlp/alignment/sentences/leftOut.ts';
import { pairSentences, type Link } from '../../nlp/alignment/sentences/pairSentences.ts';
import { Language } from '../../nlp/language/Language.ts';
import type { Reading } from '../format.ts';

// Judged from parts of the Text+Berg, MAC and novel sets, set against their own translations and against others.
/** With fewer sentences than this, a translation may well have no sure pair. */
const ENOUGH_TO_JUDGE = 8;
/** The share of the shorter document that is in sure pairs, under which it seems no translation of the other. */
const LEAST_PAIRED = 0.25;

/** Scores are rounded, so that a pair is as doubtful in a project as in the output of `pair`. */
export async function linksOf(
  sentences: Sided<Sentence[]>,
  tags: Sided<string>,
  { pair, progress = () => {} }: Pick<Reading, 'pair' | 'progress'>,
): Promise<Link[]> {
  const languages = bySide((side) => Language.of(tags[side]));
  const links = await (pair?.(sentences, languages, progress) ??
    pairSentences(sentences, { languages, progress: (done) => progress('Pairing sentences', done) }));
  return links.map((link) => ({ ...link, score: Math.round(link.score * 1000) / 1000 }));
}

export function rowsOf(sentences: Sided<Sentence[]>, links: Link[]): Row[] {
  return links.map((link) =>
    rowOf(
      bySide((side) => link[side].map((n) => sentences[side][n]!)),
      link.score,
    ),
  );
}

/** Why these rows seem not to be those of a document and its translation, if they do not. */
export function suspicionOf(rows: readonly Row[]): string | undefined {
  const judged = rows.map((row) => ({ row, why: whyLeftOut(row) })).filter(({ why }) => why !== 'wordless');
  const sizeOf = (some: typeof judged): number =>
    Math.min(...SIDES.map((side) => some.reduce((sum, { row }) => sum + row[side].length, 0)));
  const same = sizeOf(judged.filter(({ why }) => why === 'untranslated'));
  const rest = sizeOf(judged) - same;
  if (same > 4 * rest) return 'Nearly all the text is the same in both documents. Check that one is a translation';
  const sure = sizeOf(judged.filter(({ row, why }) => !why && row.score >= LEAST_SURE));
  if (rest < ENOUGH_TO_JUDGE || sure >= LEAST_PAIRED * rest) return undefined;
  return 'The documents seem not to be translations of each other, since few of their sentences could be paired with confidence';
}
