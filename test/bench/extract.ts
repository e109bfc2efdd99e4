// Term extraction against ACTER's lists, scored as in TermEval 2020: node test/bench/extract.ts ACTER_FOLDER [--measures]
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { Language } from '../../electron/language/Language.ts';
import { extractTerms } from '../../electron/mining/extraction/core/extractTerms.ts';
import { readDocuments } from '../../electron/mining/extraction/readDocuments.ts';
import { MEASURES } from '../../shared/extraction.ts';

const [folder, withMeasures] = process.argv.slice(2);
if (!folder) throw new Error('Give the folder of ACTER.');

const foldersIn = (path: string): string[] =>
  readdirSync(path, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() && !entry.name.startsWith('.') ? [entry.name] : [],
  );

function scored(texts: string[], gold: Set<string>): string {
  const found = new Set(texts.map((text) => text.toLowerCase()));
  const right = found.intersection(gold).size;
  const [p, r, f] = [right / found.size, right / gold.size, (2 * right) / (found.size + gold.size)].map((n) =>
    n.toFixed(3),
  );
  return `${found.size} found, P ${p} R ${r} F1 ${f}`;
}

for (const tag of foldersIn(folder)) {
  for (const domain of foldersIn(join(folder, tag))) {
    const root = join(folder, tag, domain, 'annotated');
    const list = readFileSync(join(root, `annotations/unique_annotation_lists/${domain}_${tag}_terms_nes.tsv`), 'utf8');
    const gold = new Set(
      list
        .trim()
        .split('\n')
        .map((line) => line.split('\t')[0]!.toLowerCase()),
    );
    const [wall, cpu] = [performance.now(), process.cpuUsage()];
    const documents = await readDocuments(
      readdirSync(join(root, 'texts'))
        .toSorted()
        .map((name) => join(root, 'texts', name)),
      tag,
    );
    const terms = extractTerms(documents, Language.of(tag));
    const { user, system } = process.cpuUsage(cpu);
    console.log(
      `${tag}/${domain}: ${((performance.now() - wall) / 1e3).toFixed(1)} s, CPU ${((user + system) / 1e6).toFixed(1)} s`,
    );
    console.log(
      `  terms  ${scored(
        terms.map(({ term }) => term),
        gold,
      )}`,
    );
    console.log(
      `  forms  ${scored(
        terms.flatMap(({ forms }) => forms),
        gold,
      )}`,
    );
    for (const measure of withMeasures ? MEASURES : []) {
      console.log(
        `  ${measure}  ${scored(
          extractTerms(documents, Language.of(tag), { measure }).map(({ term }) => term),
          gold,
        )}`,
      );
    }
  }
}
