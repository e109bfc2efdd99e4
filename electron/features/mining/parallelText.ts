import { bySide, type Sided } from '../../../shared/model.ts';
import { tokenTexts } from '../../../shared/text/tokens.ts';
import { Input } from '../../formats/io/input.ts';
import { Notices } from '../../formats/notices.ts';
import { formats } from '../../formats/registry.ts';
import { openCorpus, openGlossary, type Source } from '../../formats/sources.ts';
import { EvenSample } from '../../nlp/alignment/EvenSample.ts';
import type { Paths } from '../Paths.ts';

/** About 15,000 pairs of ordinary prose. The mapper learns from them once in each of its rounds. */
const MOST_WORD_PAIRS = 10e6;

interface ParallelFiles {
  files: string[];
  languages: Sided<string>;
  encoding: string | undefined;
}

/** A format that can hold a corpus too, such as a table, is read as a corpus. */
function holdsGlossary(input: Input): boolean {
  const reader = formats.glossaryIn.find((choice) => choice.recognises([input]));
  return reader !== undefined && !formats.corpusIn.some(({ name }) => name === reader.name);
}

/** Opens a corpus or a glossary, whichever the files hold. */
export async function openParallel(
  { files, languages, encoding }: ParallelFiles,
  paths: Paths,
): Promise<Source<Sided<string>>> {
  const file = files[0]!;
  const first = await Input.open(paths.file(file), { notices: new Notices(), encoding, guess: true });
  return files.length === 1 && holdsGlossary(first)
    ? openGlossary({ file, encoding, reverse: false, alternatives: false }, { languages }, paths)
    : openCorpus({ files, encoding }, { languages }, paths);
}

/** As much of the text as the mapper can learn from, taken evenly. */
export async function sampleParallel(
  { batches, inputs, notices }: Source<Sided<string>>,
  progress: (fraction: number) => void,
): Promise<Sided<string>[]> {
  const sample = new EvenSample(MOST_WORD_PAIRS);
  for await (const batch of batches) {
    progress(inputs[0]!.fraction);
    for (const pair of batch) sample.offer(() => bySide((side) => tokenTexts(pair[side], 'unicode')));
  }
  if (!sample.isWhole) notices.add('The corpus is large, so an even sample of it was used', inputs[0]!.name);
  return sample.pairs.map((pair) => bySide((side) => pair[side].join(' ')));
}
