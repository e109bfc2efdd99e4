// What a phrase looks like, whoever annotates it.
import { isModifier, isNoun } from '../../../../nlp/language/phrases.ts';
import type { Phrase } from '../../../../nlp/phrases/AnalysedSentence.ts';
import type { LinkedPair } from '../../../../nlp/phrases/LinkedPair.ts';
import type { Unit } from '../../../../nlp/phrases/units.ts';
import { layout } from './layout.ts';

// oxfmt-ignore
export const OF_TEXT = layout(
  'words', 'letters', 'functionWords', 'signs', 'hyphens', 'numbers', 'capitalised', 'acronym', 'unspaced',
  'shortestWord', 'longestWord', 'firstLength', 'lastLength', 'firstKind', 'lastKind', 'leftKind', 'rightKind',
  'firstCapital', 'lastCapital', 'leftCapital', 'rightCapital', 'usualCapitals', 'firstIsStop', 'lastIsStop',
  'cutsWordLeft', 'cutsWordRight', 'cutsHyphenLeft', 'cutsHyphenRight', 'sentenceLength',
  'frequency', 'nestingLeft', 'nestingRight', 'association', 'rarestWord', 'firstRate', 'lastRate', 'leftRate', 'rightRate',
  'leastKeyness', 'mostKeyness', 'commonestWord', 'unknownWord',
  'tagged', 'firstTag', 'lastTag', 'leftTag', 'rightTag', 'nounPhrase', 'verb', 'adverb', 'article',
  'aligned', 'spelt',
);

/** In a larger corpus, frequencies are scaled down to this many tokens: that is about the size that the prior knows. */
const USUAL_TOKENS = 12_000;
/** From the least to the most like a part of a term, so that one cut of a tree parts them sensibly. */
const TAGS = [
  'PUNCT',
  'CCONJ',
  'SCONJ',
  'PRON',
  'AUX',
  'PART',
  'ADP',
  'DET',
  'ADV',
  'NUM',
  'VERB',
  'ADJ',
  'NOUN',
  'PROPN',
];

const tagOf = (unit: Unit | undefined): number => (unit?.tag ? TAGS.indexOf(unit.tag) : -1);
const kindOf = (unit: Unit | undefined): number =>
  !unit ? 0 : !unit.isWord ? 1 : !unit.isContent ? 2 : unit.isNumber ? 3 : 4;
const lengthOf = ({ start, end, isHan }: Unit): number => (end - start) * (isHan ? 3 : 1);
const isHyphen = (unit: Unit | undefined): boolean => unit?.form === '-';

/** Gives the function that writes the features of a phrase on one side: `axis` 0 is the leading side. */
export function textWriter(pair: LinkedPair, axis: number): (phrase: Phrase, into: Float32Array, at: number) => void {
  const side = pair.order[axis]!;
  const { tokens: units, usage, phrases } = pair.sides[side];
  const scale = Math.min(1, USUAL_TOKENS / pair.analyser.corpus.data.tokens[side]);
  const scaled = (frequency: number): number => Math.log1p((frequency - 1) * scale);
  const rates = usage.map(({ frequency }) => scaled(frequency));
  const frequencies = new Map(
    phrases.map(({ first, end, frequency }) => [first * (units.length + 1) + end, frequency]),
  );
  const repeats = (first: number, end: number): number => (frequencies.get(first * (units.length + 1) + end) ?? 1) - 1;
  const hasCapital = units.map(({ text }) => /^\p{Lu}/u.test(text));
  const isAcronym = units.map(({ text }) => /^.+\p{Lu}/u.test(text));
  const contentWords = units.filter(({ isContent }) => isContent);
  const usualCapitals = contentWords.filter(({ isCapitalised }) => isCapitalised).length / (contentWords.length + 1);
  // The sentence's first word has a capital whatever it is.
  const capitalAt = (n: number): number => (!hasCapital[n] ? 0 : n === 0 ? 0.5 : 1);

  return ({ first, end, frequency }, into, at) => {
    const [head, last, left, right] = [units[first]!, units[end - 1]!, units[first - 1], units[end]];
    let [words, content, letters, hyphens, numbers, capitals, shortest, longest] = [0, 0, 0, 0, 0, 0, 30, 0];
    let [rarest, leastKeyness, mostKeyness, commonestWord] = [Infinity, 15, -15, -5];
    let [acronym, unknownWord, verb, adverb, allModify] = [false, false, false, false, true];
    for (let n = first; n < end; n++) {
      const unit = units[n]!;
      letters += lengthOf(unit);
      rarest = Math.min(rarest, usage[n]!.frequency);
      if (isHyphen(unit)) hyphens++;
      if (unit.isWord) words++;
      if (!unit.isContent) continue;
      content++;
      if (unit.isNumber) numbers++;
      capitals += capitalAt(n);
      shortest = Math.min(shortest, lengthOf(unit));
      longest = Math.max(longest, lengthOf(unit));
      leastKeyness = Math.min(leastKeyness, usage[n]!.keyness);
      mostKeyness = Math.max(mostKeyness, usage[n]!.keyness);
      commonestWord = Math.max(commonestWord, usage[n]!.general);
      acronym ||= isAcronym[n]!;
      unknownWord ||= usage[n]!.unknown;
      verb ||= unit.tag === 'VERB';
      adverb ||= unit.tag === 'ADV';
      allModify &&= isModifier(unit);
    }
    OF_TEXT.write(
      {
        words,
        letters: Math.log(letters),
        functionWords: words - content,
        signs: end - first - words - hyphens,
        hyphens,
        numbers,
        capitalised: capitals / (content || 1),
        acronym,
        unspaced: head.isHan,
        shortestWord: content > 0 ? shortest : 0,
        longestWord: longest,
        firstLength: lengthOf(head),
        lastLength: lengthOf(last),
        firstKind: kindOf(head),
        lastKind: kindOf(last),
        leftKind: kindOf(left),
        rightKind: kindOf(right),
        firstCapital: capitalAt(first),
        lastCapital: capitalAt(end - 1),
        leftCapital: capitalAt(first - 1),
        rightCapital: capitalAt(end),
        usualCapitals,
        firstIsStop: head.isStopWord,
        lastIsStop: last.isStopWord,
        cutsWordLeft: left?.token === head.token,
        cutsWordRight: right?.token === last.token,
        cutsHyphenLeft: isHyphen(left),
        cutsHyphenRight: isHyphen(right),
        sentenceLength: Math.log(units.length),
        frequency: scaled(frequency),
        nestingLeft: Math.min(1, repeats(first - 1, end) / frequency),
        nestingRight: Math.min(1, repeats(first, end + 1) / frequency),
        association: end - first > 1 ? (frequency - 1) / rarest : 0,
        rarestWord: scaled(rarest),
        firstRate: rates[first]!,
        lastRate: rates[end - 1]!,
        leftRate: rates[first - 1] ?? 7,
        rightRate: rates[end] ?? 7,
        leastKeyness: content > 0 ? leastKeyness : -3,
        mostKeyness: content > 0 ? mostKeyness : -3,
        commonestWord: content > 0 ? commonestWord : 10,
        unknownWord,
        tagged: last.tag !== undefined,
        firstTag: tagOf(head),
        lastTag: tagOf(last),
        leftTag: tagOf(left),
        rightTag: tagOf(right),
        nounPhrase: isNoun(last) && allModify,
        verb,
        adverb,
        article: head.tag === 'DET',
        aligned: pair.links.aligned.of(axis, first, end) / (end - first),
        spelt: pair.links.spelt.of(axis, first, end) / (end - first),
      },
      into,
      at,
    );
  };
}
