import type { Output, Parsed } from '../../../../shared/commands/index.ts';
import type { Sentence } from '../../../../shared/documents.ts';
import { UserError } from '../../../../shared/errors.ts';
import { bySide, SIDES, type Side, type Sided } from '../../../../shared/model.ts';
import { isDocument } from '../../../formats/documents/read.ts';
import type { Reading } from '../../../formats/format.ts';
import { Input } from '../../../formats/io/input.ts';
import { sinkOf } from '../../../formats/io/output.ts';
import { warnOfLanguages } from '../../../formats/languages/warnings.ts';
import { badInput, Notices } from '../../../formats/notices.ts';
import { pairLine } from '../../../formats/paired/pairOutput.ts';
import { linksOf, rowsOf, suspicionOf } from '../../../formats/paired/pairTexts.ts';
import { linesOf, readTexts, sentencesIn } from '../../../formats/paired/sentences.ts';
import { pairsOfRows } from '../../../nlp/alignment/sentences/rows.ts';
import { Language } from '../../../nlp/language/Language.ts';
import { NOBODY } from '../../../project/Annotators.ts';
import type { ReadContext } from '../../context.ts';
import { withEmptyLines } from './emptyLines.ts';
import { pairDocuments } from './pairDocuments.ts';

async function readEachLine(input: Input): Promise<string[]> {
  if (isDocument(input) && input.kind !== 'text') {
    throw badInput(input.name, `this is ${input.seemsToBe}, not lines of text.`, 'Leave out --lines.');
  }
  const lines = await linesOf(input);
  if (!lines.some(Boolean)) throw badInput(input.name, 'there is no text in it.');
  return lines;
}

/** The verb `pair`. */
export async function pairFiles(
  { files, languages, lines: isByLine, encoding }: Parsed<'documents.pairFiles'>,
  { paths, options, progress, standardOutput }: ReadContext,
): Promise<Output<'documents.pairFiles'>> {
  if (!standardOutput) throw new UserError('usage', 'Files are paired on the command line.');
  const notices = new Notices();
  const reading: Reading = {
    languages,
    notices,
    progress,
    pair: (sentences, sides) =>
      pairDocuments(sentences, { annotator: NOBODY, options, progress }, { languages: sides }),
  };
  async function open(side: Side): Promise<Input> {
    const input = await Input.open(paths.file(files[side]), { notices, encoding, languages: [languages[side]] });
    if (input.kind !== 'folder') return input;
    throw badInput(input.name, 'this is a folder. Pair one document at a time, or import both folders into a project.');
  }
  const inputs = { source: await open('source'), target: await open('target') };

  const lines = isByLine && { source: await readEachLine(inputs.source), target: await readEachLine(inputs.target) };
  let sentences: Sided<Sentence[]>;
  if (lines) {
    sentences = bySide((side) => lines[side].filter(Boolean).map((text) => ({ kind: 'paragraph', text, opens: true })));
  } else {
    const texts = await readTexts(inputs, reading, false);
    sentences = bySide((side) => sentencesIn(texts[side], Language.of(languages[side])));
  }
  const links = await linksOf(sentences, languages, reading);

  const names = SIDES.map((side) => inputs[side].name).join(' and ');
  const rows = rowsOf(sentences, links);
  const suspicion = suspicionOf(rows);
  if (suspicion) notices.add(suspicion, names, 'wrong-files');
  warnOfLanguages(
    pairsOfRows(rows),
    reading,
    bySide((side) => inputs[side].name),
    'The source and the target seem to be the wrong way round',
  );

  const texts = lines || bySide((side) => sentences[side].map(({ text }) => text));
  await sinkOf(standardOutput)(
    (lines ? withEmptyLines(links, lines) : links).map((link) => pairLine(link, texts)).join(''),
  );
  return { notices: notices.list() };
}
