import type { Settings } from '../../../../../shared/signature.ts';
import type { Keys } from '../../../../nlp/language/keys.ts';
import type { Metric } from './metric.ts';

const ALPHA = 0.9;
const BETA = 3;
const GAMMA = 0.5;

interface MeteorLanguage {
  /** Names the words, stems and synonyms in the signature. */
  settings: Settings;
  words(text: string): Keys[];
  /** The stems of a word's synonyms. */
  synonyms(word: Keys): Iterable<string>;
}

/**
 * Banerjee and Lavie (2005), with NLTK's greedy alignment. The counts: matches, chunks, and the lengths of the output
 * and the reference.
 */
export function meteor(language: MeteorLanguage): Metric {
  return {
    settings: {
      nrefs: 1,
      variant: 2005,
      alpha: ALPHA,
      beta: BETA,
      gamma: GAMMA,
      align: 'greedy',
      ...language.settings,
    },

    count(outputText, referenceText) {
      const [output, reference] = [language.words(outputText), language.words(referenceText)];
      const links = align(output, reference, language);
      const chunks = [...links].filter(([from, to]) => links.get(from - 1) !== to - 1);
      return [links.size, chunks.length, output.length, reference.length];
    },

    score([matches = 0, chunks = 0, outputLength = 0, referenceLength = 0]) {
      if (matches === 0) return 0;
      const harmonicMean = matches / (ALPHA * referenceLength + (1 - ALPHA) * outputLength);
      return 100 * harmonicMean * (1 - GAMMA * (chunks / matches) ** BETA);
    },
  };
}

/** From places in the output to places in the reference. In each stage, from the end, a word takes the last free match. */
function align(output: Keys[], reference: Keys[], language: MeteorLanguage): Map<number, number> {
  const links = new Map<number, number>();
  const stage = (by: keyof Keys, wanted: (word: Keys) => Iterable<string>): void => {
    const taken = new Set(links.values());
    const free = Map.groupBy(
      [...reference.keys()].filter((place) => !taken.has(place)),
      (place) => reference[place]![by],
    );
    for (let from = output.length - 1; from >= 0; from--) {
      if (links.has(from)) continue;
      let to = -1;
      for (const key of wanted(output[from]!)) to = Math.max(to, free.get(key)?.at(-1) ?? -1);
      if (to >= 0) links.set(from, free.get(reference[to]![by])!.pop()!);
    }
  };
  stage('form', ({ form }) => [form]);
  stage('stem', ({ stem }) => [stem]);
  stage('stem', language.synonyms);
  return links;
}
