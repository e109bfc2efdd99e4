import { listed, type Rewrite } from './Profile.ts';
// Reads the lists of a profile's `Inflection`.

const VOWELS = 'aeiouyàáâãäåæāăąèéêëēėęěìíîïīįıòóôõöøőùúûüūůűųýаеиоуыэюяіїєъαεηιουω';
const CONSONANT = String.raw`[^${VOWELS}\p{M}]`;
const FIRST_SYLLABLE = 0xac00;
/** Hangul syllables come in runs of this many, of which the first has no final consonant. */
const FINALS = 28;
const isHangul = (letter: string): boolean => letter >= '가' && letter <= '힣';

/** Gives what may be left of a word, with the longest affix's result first. */
export type Stripper = (word: string, shortest: number) => string[];

function mayFollow(rest: string, ending: string, after: string | undefined): boolean {
  if (!after) return true;
  const last = rest.at(-1)!;
  if (!isHangul(ending[0]!)) return VOWELS.includes(last) === (after === 'V');
  // How a foreign word ends is a matter of its sound.
  return !isHangul(last) || ((last.charCodeAt(0) - FIRST_SYLLABLE) % FINALS === 0) === (after === 'V');
}

function affixesOf(list: string | undefined): { after: string | undefined; affix: string; put: string }[] {
  return listed(list)
    .map((rule) => {
      const [, after, affix, put = ''] = /^([VC])?([^>]+)(?:>(.*))?$/.exec(rule)!;
      return { after, affix: affix!, put };
    })
    .toSorted((a, b) => b.affix.length - a.affix.length);
}

export function endingStripper(list: string): Stripper {
  const byLastLetter = Map.groupBy(affixesOf(list), ({ affix }) => affix.at(-1));
  return (word, shortest) => {
    const left = [];
    for (const { after, affix, put } of byLastLetter.get(word.at(-1)) ?? []) {
      if (word.length - affix.length < shortest || !word.endsWith(affix)) continue;
      const rest = word.slice(0, -affix.length);
      if (mayFollow(rest, affix, after)) left.push(rest + put);
    }
    return left;
  };
}

export function prefixStripper(list: string | undefined): Stripper {
  const prefixes = affixesOf(list);
  return (word, shortest) =>
    prefixes
      .filter(({ affix }) => word.length - affix.length >= shortest && word.startsWith(affix))
      .map(({ affix, put }) => put + word.slice(affix.length));
}

function stemChange(from: string, to: string): Rewrite {
  // A vowel comes in only between two consonants, and something must be left before any change.
  const end = from === '_' ? `(?<=.${CONSONANT})(${CONSONANT})` : `(?<=.)${from.replace('_', `(${CONSONANT}{1,2})`)}`;
  return [new RegExp(`${end}$`, 'u'), to.replace('_', '$$1')];
}

export function stemChanges(list: string | undefined): Rewrite[] {
  return listed(list).flatMap((rule) => {
    const [from, to] = rule.split(/[/>]/) as [string, string];
    return rule.includes('/') ? [stemChange(from, to), stemChange(to, from)] : [stemChange(from, to)];
  });
}
