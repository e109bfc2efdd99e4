import { extractTerms } from '../../electron/features/mining/extraction/core/extractTerms.ts';
import { readDocuments } from '../../electron/features/mining/extraction/readDocuments.ts';
// Term extraction against the lists of ACTER and the marks of Mantra GSC, scored as in TermEval 2020.
import { Language } from '../../electron/nlp/language/Language.ts';
import { MEASURES } from '../../shared/extraction.ts';
import { ACTER_DOMAINS, readActer, readMantra } from './support/dataSets.ts';
import { compareSets, timed } from './support/measure.ts';
import { fixed, seconds, table } from './support/print.ts';

const [acter, mantra] = process.argv.slice(2);
const corpora = [
  ...Object.entries({ en: 'English', fr: 'French' }).flatMap(([tag, language]) =>
    Object.entries(ACTER_DOMAINS).map(([domain, field]) => ({
      name: `${language}, ${field}`,
      tag,
      ...readActer(acter, tag, domain),
    })),
  ),
  ...Object.entries({ en: 'English', de: 'German' }).map(([tag, language]) => {
    const { files, marks } = readMantra(mantra, language);
    return { name: `${language}, medicine`, tag, files, terms: new Set(marks.map(({ text }) => text)) };
  }),
];

const [byDefault, byMeasure] = [[], []];
for (const { name, tag, files, terms: gold } of corpora) {
  const reading = await timed(() => readDocuments(files, tag));
  const extract = (options?) => extractTerms(reading.result, Language.of(tag), options);
  const scored = (texts) => compareSets(new Set(texts.map((text) => text.toLowerCase())), gold);
  const scoredTerms = (terms) => scored(terms.map(({ term }) => term));
  const { result: terms, ms } = await timed(() => extract());
  const { precision, recall, f1 } = scoredTerms(terms);
  const shares = [precision, recall, f1, scored(terms.flatMap(({ forms }) => forms)).f1];
  byDefault.push([name, terms.length, ...shares.map((share) => fixed(share)), seconds(reading.ms + ms)]);
  byMeasure.push([name, ...MEASURES.map((measure) => fixed(scoredTerms(extract({ measure })).f1))]);
}
table(['', 'Terms listed', 'Precision', 'Recall', 'F1', 'F1 of the forms', 'Time'], byDefault);
table(['F1 with `--measure`', ...MEASURES.map((measure) => `\`${measure}\``)], byMeasure);
