import { otherSide } from '../../../../shared/model.ts';
import { remembered, remembering } from '../../../../shared/remembering.ts';
import { isModifier, isNoun } from '../../../nlp/language/phrases.ts';
import { leadingSide, type Candidate, type AnalysedPair } from '../../../nlp/phrases/AnalysedPair.ts';
import type { Phrase, AnalysedSentence } from '../../../nlp/phrases/AnalysedSentence.ts';
import type { Tallies } from '../../../nlp/phrases/Tallies.ts';
import { asVariant, closing, opening } from './memory.ts';

// The starting weights were set by trial on the first 600 pairs of the English-Hindi legal set.
/** The features of a pair, each with its weight before anything is annotated. */
const OF_PAIR = {
  bias: -8.1,
  fit: 3,
  coverage: 0,
  purity: 0,
  loose: 0,
  rank: -0.5,
  margin: 1.5,
  lexical: 1,
  lengthGap: 0,
  pairEvidence: 0.5,
  pairMarks: 0,
  markedBefore: 1,
  listed: 2,
};

/** What the annotator did with a phrase, its words and its surroundings, with the starting weights for either side. */
const FROM_MEMORY = {
  evidence: 0.3,
  marks: 0,
  misses: 0,
  formEvidence: 0,
  afterLeft: 0,
  beforeRight: 0,
  pattern: 0,
  weakestWord: 0.15,
  strongestWord: 0,
  lastWord: 0,
  ending: 0,
  beginning: 0,
  opens: 0,
  closes: 0,
  edgeWords: 0,
  edgeShapes: 0,
  breaksInside: 0,
  variant: 0.5,
  longerTerm: 0,
  shorterTerm: 0,
};

/** What a phrase looks like, with the starting weights for the leading side. The other side's start at 0. */
const FROM_TEXT = {
  frequency: 0.1,
  nesting: -1,
  association: 1,
  extraWords: -0.8,
  multiword: 0,
  functionWords: -1,
  number: -4,
  capitalised: 0,
  shortestWord: 0.5,
  stopWordAtEdge: -0.5,
  contentLeft: 0,
  contentRight: 0,
  cutsHyphen: -1.5,
  cutsName: -1,
  leastKeyness: 0.55,
  mostKeyness: 0,
  commonestWord: 0,
  unknownWord: -2.5,
  endsInNoun: 0,
  nounPhrase: 1.6,
  verb: -0.3,
  adverb: -2,
  nounRight: 0,
  modifierLeft: 0,
};

type Values<Weights> = Record<keyof Weights, number>;

export const PRIOR_WEIGHTS = Float64Array.from([
  ...Object.values(OF_PAIR),
  ...[FROM_MEMORY, FROM_TEXT, FROM_MEMORY].flatMap((weights) => Object.values(weights)),
  ...Object.values(FROM_TEXT).fill(0),
]);
export const WIDTH = PRIOR_WEIGHTS.length;

/** The prior share of hits for each kind of key, before it has been seen. No tuning data is recorded. */
const USUAL = { pair: 0.1, phrase: 0.15, pattern: 0.05, word: 0.2, edge: 0.7, inside: 0.5 };

function contentPositions({ tokens }: AnalysedSentence, { first, end }: Phrase): number[] {
  const all = Array.from({ length: end - first }, (_, n) => first + n);
  const content = all.filter((n) => tokens[n]!.isContent);
  return content.length > 0 ? content : all;
}

const liesIn = (inner: Phrase, outer: Phrase): boolean =>
  inner !== outer && outer.first <= inner.first && inner.end <= outer.end;

function fromMemory(
  memory: Tallies,
  side: AnalysedSentence,
  phrase: Phrase,
  known: readonly Phrase[],
): Values<typeof FROM_MEMORY> {
  const words = contentPositions(side, phrase).map((n) => side.words[n]!);
  const ofWords = words.map(({ stem }) => memory.evidence(stem, USUAL.word));
  const [before, after] = [side.gaps[phrase.first]!, side.gaps[phrase.end]!];
  const opens = (gap: number, weight = 1): number => memory.evidence(opening(gap), USUAL.edge, weight);
  const closes = (gap: number, weight = 1): number => memory.evidence(closing(gap), USUAL.edge, weight);
  const strongest = (phrases: Phrase[]): number =>
    Math.max(0, ...phrases.map(({ stems }) => memory.evidence(stems, USUAL.phrase)));
  const breaks = side.gaps
    .slice(phrase.first + 1, phrase.end)
    .map(
      ({ shapes }) =>
        memory.evidence(opening(shapes), USUAL.inside, 3) + memory.evidence(closing(shapes), USUAL.inside, 3),
    );
  return {
    evidence: memory.evidence(phrase.stems, USUAL.phrase),
    marks: Math.log1p(memory.hits(phrase.stems)),
    misses: Math.log1p(memory.seen(phrase.stems) - memory.hits(phrase.stems)),
    formEvidence: memory.evidence(phrase.forms, USUAL.phrase),
    afterLeft: memory.evidence(phrase.afterLeft, USUAL.phrase),
    beforeRight: memory.evidence(phrase.beforeRight, USUAL.phrase),
    pattern: memory.evidence(phrase.pattern, USUAL.pattern, 5),
    weakestWord: Math.min(...ofWords),
    strongestWord: Math.max(...ofWords),
    lastWord: ofWords.at(-1)!,
    ending: memory.evidence(words.at(-1)!.ending, USUAL.word),
    beginning: Math.max(...words.map(({ beginning }) => memory.evidence(beginning, USUAL.word))),
    opens: opens(before.left) + opens(before.right),
    closes: closes(after.left) + closes(after.right),
    edgeWords: opens(before.words) + closes(after.words),
    edgeShapes: opens(before.shapes, 3) + closes(after.shapes, 3),
    breaksInside: Math.max(0, ...breaks),
    variant: Math.min(2, Math.log1p(memory.hits(asVariant(phrase.stems)))),
    longerTerm: strongest(known.filter((other) => liesIn(phrase, other))),
    shorterTerm: strongest(known.filter((other) => liesIn(other, phrase))),
  };
}

function fromText(side: AnalysedSentence, phrase: Phrase): Values<typeof FROM_TEXT> {
  const { first, end, frequency } = phrase;
  const positions = contentPositions(side, phrase);
  const content = positions.map((n) => side.tokens[n]!);
  const usage = positions.map((n) => side.usage[n]!);
  const [head, last] = [side.tokens[first]!, side.tokens[end - 1]!];
  const [left, right] = [side.tokens[first - 1], side.tokens[end]];
  const wider = side.phrases.filter((other) => other.end - other.first === end - first + 1 && liesIn(phrase, other));
  // Without a tagger, about half of the phrases are noun phrases.
  const tagged = (holds: boolean): number => (last.tag ? Number(holds) : 0.5);
  return {
    frequency: Math.log(frequency),
    nesting: Math.min(1, Math.max(0, ...wider.map((other) => (other.frequency - 1) / frequency))),
    association: end - first > 1 ? (frequency - 1) / Math.min(...usage.map((word) => word.frequency)) : 0,
    extraWords: end - first - 1,
    multiword: Number(end - first > 1),
    functionWords: end - first - content.length,
    number: Number(content.some(({ isNumber }) => isNumber)),
    capitalised: content.filter(({ isCapitalised }) => isCapitalised).length / content.length,
    shortestWord: Math.log(Math.min(...content.map(({ text }) => text.length))),
    stopWordAtEdge: Number(head.isStopWord || last.isStopWord),
    contentLeft: Number(left?.isContent === true),
    contentRight: Number(right?.isContent === true),
    cutsHyphen: Number(left?.form === '-' || right?.form === '-'),
    cutsName: Number((head.isCapitalised && left?.isCapitalised) || (last.isCapitalised && right?.isCapitalised) || 0),
    leastKeyness: Math.min(...usage.map(({ keyness }) => keyness)),
    mostKeyness: Math.max(...usage.map(({ keyness }) => keyness)),
    commonestWord: Math.max(...usage.map(({ general }) => general)),
    unknownWord: Number(usage.some(({ unknown }) => unknown)),
    endsInNoun: tagged(isNoun(last)),
    nounPhrase: tagged(isNoun(last) && content.every(isModifier)),
    verb: Number(content.some(({ tag }) => tag === 'VERB')),
    adverb: Number(content.some(({ tag }) => tag === 'ADV')),
    nounRight: Number(isNoun(right)),
    modifierLeft: Number(isModifier(left)),
  };
}

/** The values in the order of their weights. */
function ordered<Weights extends object>(weights: Weights): (values: Values<Weights>) => number[] {
  const names = Object.keys(weights) as (keyof Weights)[];
  return (values) => names.map((name) => values[name]);
}
const [pairValues, memoryValues, textValues] = [ordered(OF_PAIR), ordered(FROM_MEMORY), ordered(FROM_TEXT)];

/** Cached, since a phrase's text features never change, and training goes over the same sentences many times. */
const textFeatures = new WeakMap<Phrase, Float32Array>();

/** Gives the function that writes the `WIDTH` features of a candidate of this pair, given what is remembered. */
export function featureWriter(
  memory: Tallies,
  pair: AnalysedPair,
): (candidate: Candidate, listed: boolean, into: Float32Array) => void {
  const leading = leadingSide(pair.analyser);
  const sides = [leading, otherSide(leading)].map((name) => {
    const side = pair.sides[name];
    const known = side.phrases.filter(({ stems }) => memory.hits(stems) > 0);
    const ofMemory = remembering((phrase: Phrase) => memoryValues(fromMemory(memory, side, phrase, known)));
    return { name, ofMemory, ofText: (phrase: Phrase) => Float32Array.from(textValues(fromText(side, phrase))) };
  });
  return (candidate, listed, into) => {
    const { source, target, key } = candidate;
    const ofPair = pairValues({
      bias: 1,
      fit: candidate.score,
      coverage: candidate.coverage,
      purity: candidate.purity,
      loose: candidate.loose,
      rank: candidate.rank,
      margin: candidate.margin,
      lexical: candidate.lexical,
      lengthGap: Math.abs(source.end - source.first - target.end + target.first),
      pairEvidence: memory.evidence(key, USUAL.pair),
      pairMarks: Math.log1p(memory.hits(key)),
      markedBefore: Number(memory.hits(key) > 0),
      listed: Number(listed),
    });
    into.set(ofPair);
    let at = ofPair.length;
    for (const { name, ofMemory, ofText } of sides) {
      for (const values of [ofMemory(candidate[name]), remembered(textFeatures, candidate[name], ofText)]) {
        into.set(values, at);
        at += values.length;
      }
    }
  };
}
