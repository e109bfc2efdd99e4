import { basename } from 'node:path';
import type { SystemInfo } from '../../../../shared/commands/evaluation.ts';
import type { Parsed } from '../../../../shared/commands/index.ts';
import { Notices } from '../../../formats/notices.ts';
import type { Context } from '../../context.ts';
import { fitOutput, type PlacedPair } from '../fitOutput.ts';
import { oriented } from '../oriented.ts';
import { projectGold } from '../projectGold.ts';
import { readOutput } from '../readOutput.ts';

/** Other endings, as in `online.de` or `run.2`, may be all that tells two files apart. */
const FORMAT_ENDING = /(?<=.)\.(txt|sgml?|jsonl?|xml)(\.gz)?$/i;

function freeName(file: string, taken: readonly SystemInfo[]): string {
  const stem = basename(file).replace(FORMAT_ENDING, '');
  for (let n = 1; ; n++) {
    const name = n === 1 ? stem : `${stem} (${n})`;
    if (!taken.some((system) => system.name === name)) return name;
  }
}

/** An output of the whole corpus is kept whole, so that it still serves when the gold set has grown. */
export function addOutputs({ files, into }: Parsed<'evaluation.add'>, context: Context): Promise<SystemInfo[]> {
  const { project, paths, progress } = context;
  const language = project.settings.languages[into];
  return project.longTransaction(async () => {
    const corpus = project.pairs.count();
    let gold: PlacedPair[] | undefined;
    let all: PlacedPair[] | undefined;
    const added: SystemInfo[] = [];
    for (const [n, file] of files.entries()) {
      progress(`Reading ${basename(file)}`, n / files.length);
      const notices = new Notices();
      const output = await readOutput(paths.file(file), { language, notices });
      const pairs =
        output.lines.length === corpus
          ? (all ??= project.pairs
              .range(1, corpus)
              .map((pair, index) => ({ id: pair.id, ...oriented(pair, into), index })))
          : (gold ??= projectGold(project, into).map((pair) => ({ ...pair, index: pair.no - 1 })));
      const texts = fitOutput(output, { gold: pairs, corpus, language, notices });
      added.push(
        project.outputs.add(
          freeName(file, project.outputs.systems()),
          into,
          pairs.map(({ index }, line) => [index + 1, texts[line]!]),
          notices.list().map(({ message }) => message),
        ),
      );
    }
    return added;
  });
}
