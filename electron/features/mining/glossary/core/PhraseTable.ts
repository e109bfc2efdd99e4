import { bySide, otherSide, type Side, type Sided } from '../../../../../shared/model.ts';
import { Offsets } from '../../../../../shared/text/offsets.ts';
import type { TaggedToken } from '../../../../nlp/language/phrases.ts';
import { pairKey, AnalysedPair, type Analyser } from '../../../../nlp/phrases/AnalysedPair.ts';
import type { Phrase } from '../../../../nlp/phrases/AnalysedSentence.ts';
import type { Hash } from '../../../../nlp/phrases/Tallies.ts';
import { bestTranslations, type MinedPair } from './bestTranslations.ts';

interface Link extends Sided<Hash> {
  count: number;
  /** The leading phrase's content words, each with the log of its rate in general language. */
  words: [stem: string, general: number][];
}

const LONGEST_TERM = 4;
const LEAST_FIT = 0.5;
/** The mean log of how much commoner a term's words are here than in general language. */
const LEAST_KEYNESS = 2;
/** Keeps every word of a tiny corpus from looking frequent. */
const IMAGINED_TOKENS = 2000;
const NOUNS = new Set(['NOUN', 'PROPN']);
const MODIFIERS = new Set(['ADJ', ...NOUNS]);

/** A noun phrase or a single content word, where there are tags; never a number or an initial. */
function hasTermShape(tokens: readonly TaggedToken[]): boolean {
  if (tokens.length > LONGEST_TERM || tokens.some(({ isNumber }) => isNumber)) return false;
  const [first, last] = [tokens[0]!, tokens.at(-1)!];
  if (tokens.length === 1) return first.tag !== 'ADV' && !/^[\p{Lu}\p{Ll}]{1,2}$/u.test(first.text);
  if (!last.tag) return true;
  return NOUNS.has(last.tag) && tokens.every(({ tag, form }) => MODIFIERS.has(tag!) || form === 'of' || form === '-');
}

/** Counts which phrases translate which, by their stems. Terms are looked for on the `leading` side. */
export class PhraseTable {
  readonly #analyser: Analyser;
  readonly #leading: Side;
  readonly #links = new Map<Hash, Link>();
  readonly #spellings = bySide(() => new Map<Hash, Map<string, number>>());
  readonly #words = new Map<string, number>();
  #tokens = IMAGINED_TOKENS;

  constructor(analyser: Analyser, leading: Side) {
    this.#analyser = analyser;
    this.#leading = leading;
  }

  add(texts: Sided<string>): void {
    const pair = new AnalysedPair(texts, this.#analyser);
    const offsets = bySide((side) => new Offsets(texts[side]));
    const { tokens, phrases, usage } = pair.sides[this.#leading];
    this.#tokens += tokens.length;
    for (const { stem } of tokens) this.#words.set(stem, (this.#words.get(stem) ?? 0) + 1);
    for (const phrase of phrases) {
      const own = tokens.slice(phrase.first, phrase.end);
      const best = hasTermShape(own) && pair.translationsOf(this.#leading, phrase)[0];
      if (!best || best.fit.score < LEAST_FIT) continue;
      const found = bySide<Phrase>((side) => (side === otherSide(this.#leading) ? best.phrase : phrase));
      const stems = bySide((side) => {
        this.#noteSpelling(side, found[side].stems, offsets[side].slice(pair.sides[side].spanOf(found[side])));
        return found[side].stems;
      });
      const known = this.#links.get(pairKey(found));
      if (known) known.count++;
      else {
        const words = own.flatMap(({ stem, isContent }, n): Link['words'] =>
          isContent ? [[stem, usage[phrase.first + n]!.general]] : [],
        );
        this.#links.set(pairKey(found), { ...stems, count: 1, words });
      }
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
    const rate = (stem: string): number => Math.log((this.#words.get(stem)! / this.#tokens) * 1e6);
    return words.reduce((sum, [stem, general]) => sum + rate(stem) - general, 0) / words.length;
  }

  #noteSpelling(side: Side, stems: Hash, text: string): void {
    const counts = this.#spellings[side].get(stems) ?? new Map<string, number>();
    this.#spellings[side].set(stems, counts.set(text, (counts.get(text) ?? 0) + 1));
  }
}

function commonest(counts: ReadonlyMap<string, number>): string {
  const [text] = counts.entries().reduce((best, next) => (next[1] > best[1] ? next : best));
  return counts.has(text.toLowerCase()) ? text.toLowerCase() : text;
}
