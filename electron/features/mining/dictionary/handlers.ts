import { basename } from 'node:path';
import { bySide, type Sided } from '../../../../shared/model.ts';
import { alphabetical } from '../../../../shared/text/order.ts';
import { Input } from '../../../formats/io/input.ts';
import { Notices } from '../../../formats/notices.ts';
import { Language } from '../../../nlp/language/Language.ts';
import type { Handlers } from '../../context.ts';
import { openParallel, sampleParallel } from '../parallelText.ts';
import { filterDictionary, type Rarity, type WordPair } from './core/filter.ts';
import { dictionaryOfCorpus } from './core/fromCorpus.ts';
import { invalidMappings } from './core/invalid.ts';
import { isLexicalTable, readLexicalTable } from './table.ts';

const NOTHING = {
  filtered: 'No entry passed the filter',
  transliterations: 'No transliterations were found',
  invalid: 'No invalid pairs were found',
};

export const handlers: Handlers<'mining/dictionary'> = {
  async 'dictionary.files'({ files, languages: tags, write, encoding }, { paths, progress }) {
    const languages = bySide((side) => Language.of(tags[side]));
    const reading = (done: number): void => progress('Reading', done);
    async function read(): Promise<{ entries: WordPair[]; rarity?: Rarity; notices: Notices }> {
      const [file, notices] = [paths.file(files[0]!), new Notices()];
      if (
        files.length === 1 &&
        isLexicalTable(await Input.open(file, { notices: new Notices(), encoding, guess: true }))
      ) {
        const input = await Input.open(file, { notices, encoding, languages: Object.values(tags) });
        return { entries: await readLexicalTable(input, tags, reading), notices };
      }
      const parallel = await openParallel({ files, languages: tags, encoding }, paths);
      return { ...dictionaryOfCorpus(await sampleParallel(parallel, reading), languages), notices: parallel.notices };
    }

    const { entries, rarity, notices } = await read();
    progress('Filtering', null);
    const { kept, transliterations } = filterDictionary(entries, tags, rarity);
    const row = ({ source, target }: Sided<string>, score: number): Sided<string> & { score: number } => ({
      source,
      target,
      score,
    });
    const rows =
      write === 'invalid'
        ? invalidMappings(kept, languages).map((pair) => row(pair, pair.similarity))
        : (write === 'filtered' ? kept : transliterations).map((pair) => row(pair, pair.probability));
    if (rows.length === 0)
      notices.add(entries.length === 0 ? 'There are no pairs of words to filter' : NOTHING[write], basename(files[0]!));
    const compare = alphabetical();
    return { rows: rows.toSorted((a, b) => compare(a.source, b.source) || b.score - a.score), notices: notices.list() };
  },
};
