import { basename } from 'node:path';
import { isDoubtful, type Row } from '../../../shared/documents.ts';
import { bySide, SIDES, type Sided } from '../../../shared/model.ts';
import { pairsOfRows } from '../../nlp/alignment/sentences/rows.ts';
import { Language } from '../../nlp/language/Language.ts';
import type { CorpusRecord, Reading } from '../format.ts';
import type { Input } from '../io/input.ts';
import { documentName, languageInName } from '../languages/fileNames.ts';
import { guessLanguage, looksReversed } from '../languages/guess.ts';
import { badInput } from '../notices.ts';
import { ROWS_SHOWN } from '../preview.ts';
import { linksOf, rowsOf, suspicionOf } from './pairTexts.ts';
import { readTexts, sentencesIn, type Text } from './sentences.ts';

/** The sentences that a preview pairs, and those that it tries if one document begins with a preface or a cover. */
const PREVIEWED = { first: 150, most: 600 };
const BLOCKS_JUDGED = 300;

/** From blocks all over the document, since its first pages may be a cover or a licence in another language. */
function sampleOf({ blocks }: Text): string {
  const step = Math.ceil(blocks.length / BLOCKS_JUDGED);
  return blocks.flatMap(({ text }, n) => (n % step === 0 ? [text.slice(0, 1000)] : [])).join('\n');
}

/** The same share of both, so that they end at about the same place. */
function openingOf<Item>(whole: Sided<Item[]>, most: number): Sided<Item[]> {
  const share = Math.min(1, ...SIDES.map((side) => most / whole[side].length));
  return bySide((side) => whole[side].slice(0, Math.max(most / 5, Math.ceil(share * whole[side].length))));
}

/** The rows of about the first `most` sentences. */
async function pairOpening(
  texts: Sided<Text>,
  tags: Sided<string>,
  reading: Reading,
  most: number,
): Promise<{ rows: Row[]; isWhole: boolean }> {
  const whole = bySide((side) => texts[side].blocks);
  const blocks = openingOf(whole, most);
  const split = bySide((side) => sentencesIn({ ...texts[side], blocks: blocks[side] }, Language.of(tags[side])));
  const sentences = openingOf(split, most);
  const isWhole = SIDES.every(
    (side) => blocks[side].length === whole[side].length && sentences[side].length === split[side].length,
  );
  return { rows: rowsOf(sentences, await linksOf(sentences, tags, reading)), isWhole };
}

/** The pairs that are made of a document and its translation. */
export async function readPair(inputs: Sided<Input>, reading: Reading): Promise<CorpusRecord[]> {
  const names = `${inputs.source.name} and ${inputs.target.name}`;
  const texts = await readTexts(inputs, reading, true);
  const samples = bySide((side) => sampleOf(texts[side]));
  // After a preview, which warns of it, the user has the last word.
  if (reading.languages && !reading.guess && looksReversed([samples], reading.languages)) {
    throw badInput(names, 'the source and the target seem to be the wrong way round. Give them in the other order.');
  }
  const guessed = bySide(
    (side) => reading.languages?.[side] ?? languageInName(basename(inputs[side].path)) ?? guessLanguage(samples[side]),
  );
  const { source, target } = guessed;
  if (source && target && source !== target) reading.declareLanguages?.({ source, target });
  const tags = bySide((side) => guessed[side] ?? 'en');

  let { rows, isWhole } = await pairOpening(texts, tags, reading, reading.isPreview ? PREVIEWED.first : Infinity);
  if (!isWhole && suspicionOf(rows)) ({ rows, isWhole } = await pairOpening(texts, tags, reading, PREVIEWED.most));
  const pairs = pairsOfRows(rows);
  const suspicion = suspicionOf(rows);
  if (pairs.length === 0 && isWhole) {
    throw badInput(
      names,
      suspicion
        ? `${suspicion[0]!.toLowerCase()}${suspicion.slice(1)}.`
        : 'no sentence of one could be paired with a translation in the other.',
    );
  }
  if (suspicion && isWhole) reading.notices.name(suspicion, names, 'wrong-files');
  else if (suspicion)
    reading.notices.name(
      'The beginnings of the two documents hardly pair. Check that one is the translation of the other',
      names,
      'wrong-files',
    );
  const document = documentName(basename(inputs.source.path), Object.values(tags));
  // A cover page or a preface on one side should not fill a preview.
  const sure = pairs.filter(({ pairing }) => !isDoubtful(pairing));
  return (!isWhole && sure.length >= ROWS_SHOWN ? sure : pairs).map((pair) => ({ ...pair, at: names, document }));
}
