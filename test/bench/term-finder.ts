// Sentences a second that are searched by stem for 100,000 terms.
import { Language } from '../../electron/nlp/language/Language.ts';
import { TermFinder } from '../../electron/nlp/terms/TermFinder.ts';
import { madeUpTerms } from './support/dataSets.ts';
import { readRows } from './support/files.ts';
import { timed } from './support/measure.ts';
import { perSecond, seconds, table } from './support/print.ts';

const pairs = readRows(process.argv[2]);
const terms = madeUpTerms(pairs, 100_000);
const finder = new TermFinder(Language.of('en'));
const adding = await timed(() => terms.keys().forEach((term) => finder.add(term, term)));
const searching = await timed(() => pairs.forEach(([sentence]) => finder.find(sentence)));
table(
  ['Terms', 'Indexing', 'Sentences a second'],
  [[terms.size, seconds(adding.ms), perSecond(pairs.length, searching.ms)]],
);
