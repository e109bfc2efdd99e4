import { bySide, type Side, type Sided } from '../../../../../shared/model.ts';
import { remembered } from '../../../../../shared/remembering.ts';
import { Offsets } from '../../../../../shared/text/offsets.ts';
import { isModifier, isNoun, type TaggedToken } from '../../../../nlp/language/phrases.ts';
import { pairKey, AnalysedPair, type Analyser } from '../../../../nlp/phrases/AnalysedPair.ts';
import type { Phrase } from '../../../../nlp/phrases/AnalysedSentence.ts';
import { owns, spanInPair, type Passage } from '../../../../nlp/phrases/passages.ts';
import type { Hash } from '../../../../nlp/phrases/Tallies.ts';
import { addCount } from '../../../../nlp/statistics/addCount.ts';
import { bestTranslations, type MinedPair } from './bestTranslations.ts';

interface Link extends Sided<Hash> {
  count: number;
  /** The leading phrase's content words, each with the log of its rate in general language. */
  words: [stem: string, general: number][];
}

// The data that these were tuned on, if any, is not recorded.
const LONGEST_TERM = 4;
const LEAST_FIT = 0.5;
/** The mean log of how much commoner a term's words are here than in general language. */
const LEAST_KEYNESS = 2;
/** Added to the total, or every word of a tiny corpus would look frequent. */
const SMOOTHING_TOKENS = 2000;

/** A noun phrase or a single content word, where there are tags; never a number or an initial. */
function hasTermShape(tokens: readonly TaggedToken[]): boolean {
  if (tokens.length > LONGEST_TERM || tokens.some(({ isNumber }) => isNumber)) return false;
  const [first, last] = [tokens[0]!, tokens.at(-1)!];
  if (tokens.length === 1) return first.tag !== 'ADV' && !/^[\p{Lu}\p{Ll}]{1,2}$/u.test(first.text);
  if (!last.tag) return true;
  return isNoun(last) && tokens.every((token) => isModifier(token) || token.form === 'of' || token.form === '-');
}

/** Counts which phrases translate which, by their stems. Terms are looked for on the `leading` side. */
export class PhraseTable {
  readonly #analyser: Analyser;
  readonly #leading: Side;
  readonly #links = new Map<Hash, Link>();
  readonly #spellings = bySide(() => new Map<Hash, Map<string, number>>());
  readonly #words = new Map<string, number>();
  #tokens = SMOOTHING_TOKENS;

  constructor(analyser: Analyser, leading: Side) {
    this.#analyser = analyser;
    this.#leading = leading;
  }

  add(passage: Passage): void {
    const { texts } = passage;
    const pair = new AnalysedPair(texts, this.#analyser);
    const offsets = bySide((side) => new Offsets(texts[side]));
    const { tokens, phrases, usage } = pair.sides[this.#leading];
    const isOwned = ({ start, end }: TaggedToken): boolean =>
      owns(passage, this.#leading, spanInPair(passage, this.#leading, [start, end]));
    for (const { stem } of tokens.filter(isOwned)) {
      this.#tokens++;
      addCount(this.#words, stem);
    }
    for (const phrase of phrases.filter(({ first }) => isOwned(tokens[first]!))) {
      const own = tokens.slice(phrase.first, phrase.end);
      const best = hasTermShape(own) && pair.translationsOf(this.#leading, phrase)[0];
      if (!best || best.fit.score < LEAST_FIT) continue;
      const found = bySide<Phrase>((side) => (side === this.#leading ? phrase : best.phrase));
      const stems = bySide((side) => {
        const spellings = remembered(this.#spellings[side], found[side].stems, () => new Map());
        addCount(spellings, offsets[side].slice(pair.sides[side].spanOf(found[side])));
        return found[side].stems;
      });
      remembered(this.#links, pairKey(found), () => {
        const words = own.flatMap(({ stem, isContent }, n): Link['words'] =>
          isContent ? [[stem, usage[phrase.first + n]!.general]] : [],
        );
        return { ...stems, count: 0, words };
      }).count++;
    }
  }

  glossary(): MinedPair[] {
    const usual = bySide(
      (side) => new Map(this.#spellings[side].entries().map(([stems, counts]) => [stems, commonest(counts)])),
    );
    const links = [...this.#links.values()].map((link) => ({
      ...link,
      ...bySide((side) => usual[side].get(link[side])!),
    }));
    return bestTranslations(links, ({ words }) => this.#keyness(words) >= LEAST_KEYNESS);
  }

  #keyness(words: Link['words']): number {
    const rate = (stem: string): number => Math.log(((this.#words.get(stem) ?? 1) / this.#tokens) * 1e6);
    return words.reduce((sum, [stem, general]) => sum + rate(stem) - general, 0) / words.length;
  }
}

function commonest(counts: ReadonlyMap<string, number>): string {
  const [text] = counts.entries().reduce((best, next) => (next[1] > best[1] ? next : best));
  return counts.has(text.toLowerCase()) ? text.toLowerCase() : text;
}
