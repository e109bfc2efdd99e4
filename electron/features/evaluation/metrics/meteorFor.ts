import { remembered } from '../../../../shared/remembering.ts';
import type { Keys } from '../../../nlp/language/keys.ts';
import { Language } from '../../../nlp/language/Language.ts';
import { stemmerName } from '../../../nlp/language/stemmers.ts';
import { synonyms as wordNetSynonyms } from '../wordNet.ts';
import { meteor } from './core/meteor.ts';
import type { Metric } from './core/metric.ts';
import { digestOf } from './digest.ts';

/** METEOR with a language's words and stems, WordNet for English, and the user's sets of synonyms. */
export function meteorFor(tag: string, sets: readonly (readonly string[])[] = []): Metric {
  const language = Language.of(tag);
  const hasWordNet = language.profile.wordNet === true;
  // METEOR links single words, so phrases are passed over.
  const stemsOf = (texts: readonly string[]): string[] =>
    texts.map((text) => language.keys(text)).flatMap((words) => (words.length === 1 ? [words[0]!.stem] : []));
  const members = sets.map(stemsOf).flatMap((set) => set.map((stem) => ({ stem, set })));
  const listed = Map.groupBy(members, ({ stem }) => stem);

  const known = new Map<string, string[]>();
  const synonyms = ({ form, stem }: Keys): string[] =>
    remembered(known, form, () => {
      const own = listed.get(stem)?.flatMap(({ set }) => set) ?? [];
      return hasWordNet ? [...own, ...stemsOf(wordNetSynonyms(form))] : own;
    });

  const sources = [hasWordNet && 'wordnet3.1', sets.length > 0 && `list-${digestOf(sets)}`].filter(Boolean);
  return meteor({
    settings: {
      case: 'lc',
      tok: 'termloom',
      lang: language.base,
      stem: stemmerName(language.profile),
      syn: sources.join('+') || 'none',
    },
    words: (text) => language.keys(text),
    synonyms,
  });
}
