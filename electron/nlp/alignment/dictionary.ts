import type { Side } from '../../../shared/model.ts';
import { remembered, remembering } from '../../../shared/remembering.ts';
import { skeleton } from '../language/romanise.ts';
import type { AlignmentModel } from './model.ts';

interface Translation {
  key: string;
  /** Below 1. */
  chance: number;
}

/** The likely translations of source words, by which a long pair is cut. Words with one key count as one. */
export interface Dictionary {
  keyOf(stem: string): string;
  translationsOf(key: string): readonly Translation[];
}

// These are judgements, checked on XL-WA's development sets, joined into documents.
const CHANCE = { least: 0.1, ofSame: 0.5, most: 0.9 };
const SOUNDS_COMPARED = 4;

/** For when nothing has been learnt: numbers, signs, names and loan words translate what looks or sounds the same. */
export function lookAlikes(): Dictionary {
  return {
    keyOf: remembering((stem: string) => {
      const sounds = skeleton(stem);
      return sounds.length < SOUNDS_COMPARED ? stem : sounds.slice(0, SOUNDS_COMPARED);
    }),
    translationsOf: (key) => [{ key, chance: CHANCE.ofSame }],
  };
}

/** A word with no likely translation, such as a new name, is expected to stay as it is. */
export function dictionaryOf(
  { prefix, stems, pairs, translation }: AlignmentModel,
  isTrusted: (side: Side, key: string) => boolean = () => true,
): Dictionary {
  const keyOf = (stem: string): string => stem.slice(0, prefix);
  const translations = new Map<string, Translation[]>();
  for (let n = 0; n < translation.source.length; n++) {
    const chance = Math.min(CHANCE.most, Math.sqrt(translation.source[n]! * translation.target[n]!));
    if (chance < CHANCE.least) continue;
    const [source, key] = [keyOf(stems.source[pairs[2 * n]!]!), keyOf(stems.target[pairs[2 * n + 1]!]!)];
    if (isTrusted('source', source) && isTrusted('target', key))
      remembered(translations, source, () => []).push({ key, chance });
  }
  return { keyOf, translationsOf: (key) => translations.get(key) ?? [{ key, chance: CHANCE.ofSame }] };
}
