import { bySide, type Sided, type Tokenizer } from '../../../../../shared/model.ts';
import { remembered } from '../../../../../shared/remembering.ts';
import { Offsets } from '../../../../../shared/text/offsets.ts';
import { tokenize } from '../../../../../shared/text/tokens.ts';
import type { Aligner, Link } from '../../../../nlp/alignment/Aligner.ts';
import type { Alignment, Run, StemPair } from '../../../../nlp/alignment/model.ts';
import { findWords, withStem } from '../../../../nlp/language/findWords.ts';
import { alignmentOf, linksOf, LONGEST_SUB_SEGMENT, runsOf, subSegmentsOf, type SubSegmentPair } from './evidence.ts';
import type { WordNumbers } from './WordNumbers.ts';

/** What is known of which words of a unit translate which. */
export interface Evidence {
  links: Link[];
  pairs: SubSegmentPair[];
  own: Alignment;
}

export interface Sources {
  aligner: Aligner | null;
  /** A side may be a list of the term and its variants. */
  terms: Iterable<Sided<string | string[]>>;
  /** An MT engine's translations of source sub-segments. */
  translations: ReadonlyMap<string, string> | undefined;
}

/** The text to send to an MT engine for each of a sentence's sub-segments, in the order of `runsOf`. */
export function subSegmentTexts(sentence: string, tokenizer: Tokenizer): string[] {
  const offsets = new Offsets(sentence);
  const tokens = tokenize(sentence, tokenizer);
  return runsOf(tokens.length).map(({ first, end }) =>
    offsets.slice([tokens[first]![0], tokens[end - 1]![1]]).replace(/[\s\u0085]+/g, ' '),
  );
}

/** The sources of bilingual evidence, pooled. Terms and translations are matched by stem. */
export class EvidenceSources {
  readonly #aligner: Aligner | null;
  readonly #translations: Sources['translations'];
  readonly #numbers: Sided<WordNumbers>;
  readonly #tokenizer: Tokenizer;
  /** By a term's stems, the stems of its translations in each entry. */
  readonly #terms = new Map<string, string[][][]>();
  #longestTerm = 0;

  constructor({ aligner, terms, translations }: Sources, numbers: Sided<WordNumbers>, tokenizer: Tokenizer) {
    this.#aligner = aligner;
    this.#translations = translations;
    this.#numbers = numbers;
    this.#tokenizer = tokenizer;
    for (const term of terms) {
      const { source, target } = bySide((side) => [term[side]].flat().map((text) => numbers[side].read(text).stems));
      for (const stems of source) {
        remembered(this.#terms, stems.join(' '), () => []).push(target);
        this.#longestTerm = Math.max(this.#longestTerm, stems.length);
      }
    }
  }

  align(stems: StemPair): Alignment {
    return this.#aligner?.align(stems) ?? alignmentOf([], lengthsOf(stems));
  }

  about(source: string, stems: StemPair): Evidence {
    const lengths = lengthsOf(stems);
    const stated = [...this.#termPairs(stems), ...this.#translatedPairs(source, stems)];
    const aligned = this.#aligner?.links(stems) ?? [];
    const isAligned = new Set(aligned.map(([, j]) => j));
    const links = [...aligned, ...linksOf(stated, lengths).filter(([, j]) => !isAligned.has(j))];
    const pairs = new Map(
      [...subSegmentsOf(aligned, lengths), ...stated].map((pair) => [
        `${pair.source.first} ${pair.source.end} ${pair.target.first} ${pair.target.end}`,
        pair,
      ]),
    );
    return { links, pairs: [...pairs.values()], own: this.#aligner?.align(stems) ?? alignmentOf(links, lengths) };
  }

  *#termPairs({ source, target }: StemPair): Generator<SubSegmentPair> {
    for (const run of runsOf(source.length, this.#longestTerm)) {
      for (const wanted of this.#terms.get(source.slice(run.first, run.end).join(' '))?.flat() ?? [])
        yield* placesOf(run, wanted, target);
    }
  }

  *#translatedPairs(source: string, stems: StemPair): Generator<SubSegmentPair> {
    if (!this.#translations) return;
    const texts = subSegmentTexts(source, this.#tokenizer);
    for (const [n, run] of runsOf(stems.source.length).entries()) {
      const wanted = this.#numbers.target.read(this.#translations.get(texts[n]!) ?? '').stems;
      if (wanted.length <= LONGEST_SUB_SEGMENT) yield* placesOf(run, wanted, stems.target);
    }
  }
}

function lengthsOf(stems: StemPair): Sided<number> {
  return bySide((side) => stems[side].length);
}

/** Pairs a source run with each place where its translation, `wanted`, stands in the target. */
function placesOf(source: Run, wanted: readonly string[], target: readonly string[]): SubSegmentPair[] {
  return findWords(target.map(withStem), wanted.map(withStem), 'stem').map((first) => ({
    source,
    target: { first, end: first + wanted.length },
  }));
}
