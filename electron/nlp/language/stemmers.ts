import { createStemmer } from 'multilingual-stemmer';
import { endingStripper, prefixStripper, stemChanges, type Stripper } from './affixes.ts';
import { listed, MATCHING_RULES, rewritten, type Inflection, type Profile } from './Profile.ts';

/** Both take a folded word. */
export interface Stemmer {
  /** The likeliest stem: the one that a term is known by, and that statistics count. */
  stem(word: string): string;
  /** Every stem of a word that this may be a form of. Without a dictionary, most are of no word at all. */
  possibleStems(word: string): string[];
}

const LIKELY_ENDING = /(?<=^.{4,})(?:[aeiouyàáâäāąèéêëēěęìíîïīòóôöùúûüūůýаеиоуыэюяіїє]{1,2}[sšm]?|[sš])$/u;
/** The shorter the rest, the likelier it is another word. */
const LONGEST_UNKNOWN_ENDING = 3;
const SHORTEST_BEFORE_UNKNOWN_ENDING = 5;
/** No language inflects a longer word, and the rules take time. */
const LONGEST_WORD = 80;

const dropEnding = (word: string): string => word.replace(LIKELY_ENDING, '');

/** For a language with no rules: a final vowel ending is dropped, and a long word's last letters may be an ending. */
const BY_GUESS: Stemmer = {
  stem: dropEnding,
  possibleStems(word) {
    const shortest = Math.max(SHORTEST_BEFORE_UNKNOWN_ENDING, word.length - LONGEST_UNKNOWN_ENDING);
    const stems = [];
    for (let end = word.length; end >= shortest; end--) stems.push(word.slice(0, end), dropEnding(word.slice(0, end)));
    return /^[\p{L}\p{M}]+$/u.test(word) ? stems : [];
  },
};

function mainStemmer({
  snowball,
  articles,
  endings = [],
  mainEndings = endings,
  shortestMain = 3,
}: Inflection): Stemmer['stem'] {
  if (snowball) return createStemmer(snowball);
  const strippers = [prefixStripper(articles), ...mainEndings.map(endingStripper)];
  return (word) => strippers.reduce((rest, strip) => strip(rest, shortestMain)[0] ?? rest, word);
}

function byRules(inflection: Inflection): Stemmer {
  const { simplify, prefixes, endings = [], shortest = 2, patterns = [], stemsEvenly } = inflection;
  const main = mainStemmer(inflection);
  const stemOf = (word: string): string => main(word) || word;
  const strippers: Stripper[] = [prefixStripper(prefixes), ...endings.map(endingStripper)];
  const changes = [...stemChanges(inflection.changes), ...patterns];
  const irregular = new Map(
    listed(inflection.irregular).flatMap((group) => {
      const stems = group.split('/').map(stemOf);
      return stems.map((stem) => [stem, stems] as const);
    }),
  );
  return {
    stem: (word) => stemOf(rewritten(word, simplify)),
    possibleStems(word) {
      if (word.length > LONGEST_WORD) return [];
      // Plain loops, since this runs for every distinct word of a corpus.
      const bases = new Set([rewritten(word, simplify)]);
      for (const strip of strippers) {
        for (const base of Array.from(bases)) for (const rest of strip(base, shortest)) bases.add(rest);
      }
      const stems: string[] = [];
      for (const base of bases) {
        // A term's stem may have lost more than its ending, or less, so each base counts both whole and stemmed.
        const stem = stemOf(base);
        if (!stemsEvenly) stems.push(base);
        stems.push(stem, ...(irregular.get(stem) ?? []));
        for (const [from, to] of changes) {
          const changed = base.replace(from, to);
          if (changed !== base) stems.push(changed, stemOf(changed));
        }
      }
      return stems;
    },
  };
}

export function stemmerFor({ inflection }: Profile): Stemmer {
  return inflection ? byRules(inflection) : BY_GUESS;
}

/** For the signature of a score. */
export function stemmerName({ inflection }: Profile): string {
  const source = inflection?.snowball ? 'snowball' : inflection ? 'rules' : 'vowel-ending';
  return `${source}-${MATCHING_RULES}`;
}
