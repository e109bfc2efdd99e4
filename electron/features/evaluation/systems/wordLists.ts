import { basename } from 'node:path';
import type { ListKind } from '../../../../shared/commands/evaluation.ts';
import type { Side } from '../../../../shared/model.ts';
import { badInput, Notices } from '../../../formats/notices.ts';
import { readSynonymSets } from '../../../formats/synonymSets.ts';
import type { WordList } from '../../../project/Outputs.ts';
import type { Project } from '../../../project/Project.ts';
import type { ReadContext } from '../../context.ts';
import { oriented } from '../oriented.ts';
import { phrasesIn, phraseTableResource } from '../phraseTable.ts';
import { projectGold } from '../projectGold.ts';
import { synonymsIn } from '../synonymList.ts';
import type { Resource } from '../terms/core/termCat.ts';

/** A phrase table may run to gigabytes, so only what it says of the gold terms is kept. */
export async function readList(file: string, kind: ListKind, into: Side, context: ReadContext): Promise<WordList> {
  const { project, paths, progress } = context;
  const [path, name, notices] = [paths.file(file), basename(file), new Notices()];
  if (kind === 'synonyms') return { name, rows: await readSynonymSets(path, { notices }) };
  const gold = projectGold(project, into);
  const table = await phraseTableResource(
    path,
    { gold, language: oriented(project.languages, into).source },
    { notices, progress: (fraction) => progress('Reading the phrase table', fraction) },
  );
  const sources = new Set(gold.flatMap(({ terms }) => terms.flatMap(({ source }) => source?.text ?? [])));
  const rows = [...sources]
    .map((source) => [source, ...table.alternatives!({ source, target: '' })])
    .filter(({ length }) => length > 1);
  if (rows.length === 0) throw badInput(name, 'it has none of the source terms. It may be in the other direction.');
  return { name, rows };
}

export function listResources(project: Project, into: Side): Resource[] {
  const languages = oriented(project.languages, into);
  const [synonyms, phrases] = [project.outputs.list(into, 'synonyms'), project.outputs.list(into, 'phrases')];
  const resources = synonyms ? [synonymsIn(synonyms, languages.target)] : [];
  if (!phrases) return resources;
  const table = new Map(phrases.map(([source, ...translations]) => [languages.source.key(source!), translations]));
  return [...resources, phrasesIn(table, languages.source)];
}
