// What the annotator did with a phrase, its words and its surroundings.
import type { AnalysedSentence, Phrase } from '../../../../nlp/phrases/AnalysedSentence.ts';
import type { Hash, Tallies } from '../../../../nlp/phrases/Tallies.ts';
import { asVariant, closing, opening, USUAL } from '../memory.ts';
import { layout } from './layout.ts';

// oxfmt-ignore
export const OF_MEMORY = layout(
  'evidence', 'marks', 'misses', 'formEvidence', 'afterLeft', 'beforeRight', 'pattern', 'variant', 'longerTerm', 'shorterTerm',
  'weakestWord', 'strongestWord', 'firstWord', 'lastWord', 'leftWord', 'rightWord', 'ending', 'beginning',
  'firstShape', 'lastShape', 'leftShape', 'rightShape',
  'opensAfter', 'opensWith', 'closesWith', 'closesBefore', 'edgeWords', 'opensShapes', 'closesShapes', 'breaksInside', 'breaksAtWord',
);

/** Gives the function that writes the features of a phrase of this sentence, given what is remembered now. */
export function memoryWriter(
  memory: Tallies,
  { tokens, words, gaps, phrases }: AnalysedSentence,
): (phrase: Phrase, into: Float32Array, at: number) => void {
  const known = phrases.filter(({ stems }) => memory.hits(stems) > 0);
  const ofWords = words.map(({ stem, ending, beginning, shape }) => ({
    stem: memory.evidence(stem, USUAL.word),
    ending: memory.evidence(ending, USUAL.word),
    beginning: memory.evidence(beginning, USUAL.word),
    shape: memory.evidence(shape, USUAL.word, 3),
  }));
  const [opens, closes] = [opening, closing].map((edge) =>
    gaps.map((gap) => {
      const of = (key: Hash, weight = 1): number => memory.evidence(edge(key), USUAL.edge, weight);
      return { left: of(gap.left), right: of(gap.right), words: of(gap.words), shapes: of(gap.shapes, 3) };
    }),
  );

  return (phrase, into, at) => {
    const { first, end, stems } = phrase;
    let [weakest, strongest, beginning, breaksInside, breaksAtWord] = [Infinity, -Infinity, -Infinity, -3, -3];
    for (let n = first; n < end; n++) {
      if (n > first) {
        const [open, close] = [opens![n]!, closes![n]!];
        breaksInside = Math.max(breaksInside, open.shapes, close.shapes);
        breaksAtWord = Math.max(breaksAtWord, open.left + open.right, close.left + close.right);
      }
      if (!tokens[n]!.isContent) continue;
      weakest = Math.min(weakest, ofWords[n]!.stem);
      strongest = Math.max(strongest, ofWords[n]!.stem);
      beginning = Math.max(beginning, ofWords[n]!.beginning);
    }
    const hasContent = weakest < Infinity;
    let [longerTerm, shorterTerm] = [0, 0];
    for (const other of known) {
      const [holds, isHeld] = [other.first <= first && end <= other.end, first <= other.first && other.end <= end];
      if (holds === isHeld) continue;
      const evidence = memory.evidence(other.stems, USUAL.phrase);
      if (holds) longerTerm = Math.max(longerTerm, evidence);
      else shorterTerm = Math.max(shorterTerm, evidence);
    }
    const marks = memory.hits(stems);
    OF_MEMORY.write(
      {
        evidence: memory.evidence(stems, USUAL.phrase),
        marks: Math.log1p(marks),
        misses: Math.log1p(memory.seen(stems) - marks),
        formEvidence: marks > 0 && memory.evidence(phrase.forms, USUAL.phrase),
        afterLeft: marks > 0 && memory.evidence(phrase.afterLeft, USUAL.phrase),
        beforeRight: marks > 0 && memory.evidence(phrase.beforeRight, USUAL.phrase),
        pattern: memory.evidence(phrase.pattern, USUAL.pattern),
        variant: Math.min(2, Math.log1p(memory.hits(asVariant(stems)))),
        longerTerm,
        shorterTerm,
        weakestWord: hasContent && weakest,
        strongestWord: hasContent && strongest,
        firstWord: ofWords[first]!.stem,
        lastWord: ofWords[end - 1]!.stem,
        leftWord: ofWords[first - 1]?.stem ?? 0,
        rightWord: ofWords[end]?.stem ?? 0,
        ending: ofWords[end - 1]!.ending,
        beginning: hasContent && beginning,
        firstShape: ofWords[first]!.shape,
        lastShape: ofWords[end - 1]!.shape,
        leftShape: ofWords[first - 1]?.shape ?? 0,
        rightShape: ofWords[end]?.shape ?? 0,
        opensAfter: opens![first]!.left,
        opensWith: opens![first]!.right,
        closesWith: closes![end]!.left,
        closesBefore: closes![end]!.right,
        edgeWords: opens![first]!.words + closes![end]!.words,
        opensShapes: opens![first]!.shapes,
        closesShapes: closes![end]!.shapes,
        breaksInside: end - first > 1 && breaksInside,
        breaksAtWord: end - first > 1 && breaksAtWord,
      },
      into,
      at,
    );
  };
}
