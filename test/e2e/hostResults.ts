import { languageNames } from '../../renderer/screens/welcome/languageNames.ts';
import { canonicalLanguage, directionOf, languageName, scriptOf } from '../../shared/text/languages.ts';
import { alphabetical } from '../../shared/text/order.ts';
import { graphemes, tokenTexts } from '../../shared/text/tokens.ts';
import { LANGUAGE_FACTS, SPLIT_TEXTS } from '../shared/text/samples.ts';

/** What comes from our own tables. */
export function fromTables() {
  return {
    tokens: Object.values(SPLIT_TEXTS).map((split) => tokenTexts(split.replaceAll('|', ''), 'unicode').join('|')),
    facts: LANGUAGE_FACTS.map(([tag]) =>
      [canonicalLanguage, languageName, scriptOf, directionOf].map((fact) => fact(tag!)),
    ),
    names: languageNames(),
  };
}

/** What we leave to the host, since Unicode's rules settle it. */
export function fromHost() {
  const words = [
    ...Object.values(SPLIT_TEXTS).flatMap((split) => split.split('|')),
    ...'İI Éa ez 10 9 क्षि Я 한 ع 㐀 👩‍⚖️'.split(' '),
  ];
  const text = `${words.join('')} Dr. No left. Τι; Ναι. यह है। 好。次`;
  const sentences = (language: string) => [...new Intl.Segmenter(language, { granularity: 'sentence' }).segment(text)];
  return {
    graphemes: graphemes(text),
    sentences: ['en', 'el'].map((language) => sentences(language).map(({ index }) => index)),
    order: words.toSorted(alphabetical({ numeric: true })),
    cases: ['tr', 'az', 'lt', 'el', 'ks'].map((tag) => [text.toLocaleLowerCase(tag), text.toLocaleUpperCase(tag)]),
    wording: [(1234567.5).toLocaleString('en'), new Intl.ListFormat('en-GB').format(['a', 'b', 'c'])],
  };
}
