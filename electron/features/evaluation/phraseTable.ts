import type { Sided } from '../../../shared/model.ts';
import { Input, type Opening } from '../../formats/io/input.ts';
import { isBlank, readLines } from '../../formats/io/lines.ts';
import { badInput } from '../../formats/notices.ts';
import type { Language } from '../../nlp/language/Language.ts';
import { plainPhrase } from '../../nlp/language/mosesText.ts';
import { digestOf } from './metrics/digest.ts';
import type { GoldPair } from './terms/core/gold.ts';
import type { Resource } from './terms/core/termCat.ts';

/** A table's long tail is mostly noise from the alignment. Where to cut it is a judgement. */
const TRANSLATIONS_KEPT = 20;

/** A Moses table in the direction of the translation. Only the likeliest translations of the gold terms are kept. */
export async function phraseTableResource(
  path: string,
  { gold, language }: { gold: readonly GoldPair[]; language: Language },
  opening: Opening & { progress?: (fraction: number) => void },
): Promise<Resource> {
  const input = await Input.open(path, opening);
  const sources = gold.flatMap(({ terms }) => terms.flatMap(({ source }) => (source ? [source.text] : [])));
  const kept = new Map(sources.map((text) => [language.key(text), [] as { text: string; chance: number }[]]));
  // A table is sorted by source phrase, so most lines need no new look-up.
  let last: { source: string; list: ReturnType<typeof kept.get> } | undefined;
  for await (const lines of readLines(input)) {
    opening.progress?.(input.fraction);
    for (const { no, text } of lines) {
      const cut = text.indexOf('|||');
      if (cut < 0 && isBlank(text)) continue;
      if (cut < 0) throw badInput(input.at(no), 'a line of a phrase table must read "source ||| target ||| scores".');
      const source = text.slice(0, cut);
      if (source !== last?.source) last = { source, list: kept.get(language.key(plainPhrase(source))) };
      if (!last.list) continue;
      const [, target = '', written = ''] = text.split('|||');
      const scores = written.trim().split(/\s+/).map(Number);
      // Of Moses's four scores, the third is the chance of the target given the source.
      last.list.push({ text: plainPhrase(target), chance: (scores[2] ?? scores[0]) || 0 });
      last.list.sort((a, b) => b.chance - a.chance).splice(TRANSLATIONS_KEPT);
    }
  }
  if (!kept.values().some(({ length }) => length > 0)) {
    opening.notices.add('The phrase table has none of the source terms. It may be in the other direction', input.name);
  }
  return phrasesIn(new Map([...kept].map(([key, list]) => [key, list.map(({ text }) => text)])), language);
}

/** Translations by the key of their source term. `language` is the source's. */
export function phrasesIn(table: ReadonlyMap<string, string[]>, language: Language): Resource {
  const rows = [...table].filter(([, translations]) => translations.length > 0).map((row) => row.flat());
  return {
    name: 'phrase table',
    digest: digestOf(rows),
    alternatives: ({ source }: Sided<string>) => table.get(language.key(source)) ?? [],
  };
}
