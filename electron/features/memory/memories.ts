import { statSync } from 'node:fs';
import type { Parsed } from '../../../shared/commands/index.ts';
import type { Notice } from '../../../shared/commands/transfer.ts';
import { SIDES, type Sided } from '../../../shared/model.ts';
import { badInput } from '../../formats/notices.ts';
import { openCorpus } from '../../formats/sources.ts';
import { upToDateCorpus } from '../../project/corpusModel.ts';
import { ProjectCache } from '../../project/ProjectCache.ts';
import { corpusStamp } from '../../project/storedModels.ts';
import type { ReadContext } from '../context.ts';
import { TranslationMemory } from './hints/core/TranslationMemory.ts';

type File = Parsed<'memory.open'>['file'];

interface KeptMemory {
  units: Sided<string>[];
  notices: Notice[];
  memory: TranslationMemory;
  /** The memory outlives the command that built it, and reports to the one that is running. */
  listener: Pick<ReadContext, 'progress'>;
}

const cache = new ProjectCache<Promise<KeptMemory>>();

function stampOf(file: File, { project, annotator, paths }: ReadContext): string {
  const { glossaries, own } = project.termbankOf(annotator).revision();
  if (!file) return JSON.stringify([annotator, own, corpusStamp(project), project.pairs.correctionsStamp()]);
  // A file's alignment is slow to learn, so it is not learnt again for every new mark.
  const saved = file.files.map((path) => statSync(paths.file(path), { throwIfNoEntry: false })?.mtimeMs);
  return JSON.stringify([annotator, glossaries, file, saved]);
}

async function read(file: File, context: ReadContext): Promise<Pick<KeptMemory, 'units' | 'notices'>> {
  const { project, paths, progress } = context;
  const opened = file && (await openCorpus(file, { ...project.settings, progress }, paths));
  const units: Sided<string>[] = [];
  for await (const records of opened?.batches ?? project.pairs.batches()) {
    progress('Reading the memory', opened?.inputs[0]!.fraction ?? null);
    for (const record of records) {
      if (SIDES.every((side) => record[side].trim() !== ''))
        units.push({ source: record.source, target: record.target });
      else if ('at' in record) opened?.notices.add('Pairs with an empty side were left out', record.at);
    }
  }
  if (opened && units.length === 0) throw badInput(opened.inputs[0]!.name, 'there are no sentence pairs in it.');
  return { units, notices: opened?.notices.list() ?? [] };
}

/** The memory of a file, or else of the project's sentence pairs. The last one is kept until what it rests on changes. */
export async function upToDateMemory(file: File, context: ReadContext): Promise<KeptMemory> {
  const { project, annotator, progress } = context;
  const current = await cache.get(project, { stamp: stampOf(file, context) }, async () => {
    const { units, notices } = await read(file, context);
    const listener = { progress };
    const memory = new TranslationMemory(units, {
      languages: project.settings.languages,
      tokenizer: project.settings.tokenizer,
      aligner: file ? undefined : upToDateCorpus(context).analyser.corpus.aligner,
      terms: project
        .termbankOf(annotator)
        .activeBatches()
        .flatMap((entries) => entries),
      progress: (label, fraction) => listener.progress(label, fraction),
    });
    return { units, notices, memory, listener };
  });
  current.listener.progress = progress;
  return current;
}
