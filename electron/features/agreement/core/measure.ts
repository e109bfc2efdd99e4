import type { AgreementReport } from '../../../../shared/commands/agreement.ts';
import { bySide, type SentenceWork } from '../../../../shared/model.ts';
import { signature } from '../../../../shared/signature.ts';
import { tokenize } from '../../../../shared/text/tokens.ts';
import { GROUP_COEFFICIENTS } from './coefficients/registry.ts';
import { PairTally } from './PairTally.ts';
import { marksOf } from './sentenceMarks.ts';

export interface Study {
  /** In the order of each sentence's annotations. */
  annotators: readonly string[];
  /** In the corpus, touched or not. */
  sentences: number;
  settings: AgreementReport['settings'];
  /** Equal for the spellings of a source term that count as one term. */
  keyOf: (source: string) => string;
  /** Called before each pair's intervals, which take the most time. */
  onPair?: (done: number, all: number) => void;
}

/** `work` comes in corpus order, and is read once. */
export function measureAgreement(work: Iterable<SentenceWork>, study: Study): AgreementReport {
  const { sentences, settings } = study;
  const annotators = study.annotators.map((name) => ({ name, finished: 0 }));
  const couples = annotators.flatMap((one, first) =>
    annotators
      .slice(first + 1)
      .map((other, i) => ({ first, second: first + 1 + i, tally: new PairTally([one.name, other.name], study.keyOf) })),
  );
  const group = GROUP_COEFFICIENTS.map(({ start, ...coefficient }) => ({ ...coefficient, tally: start() }));

  for (const { pair, annotations } of work) {
    const finishers = annotators.filter((_, whose) => annotations[whose]!.status === 'done');
    for (const annotator of finishers) annotator.finished++;
    const tokens = finishers.length < 2 ? null : bySide((side) => tokenize(pair[side], settings.tokenizer));
    const marks = annotations.map(({ status, terms }) => (tokens && status === 'done' ? marksOf(terms, tokens) : null));
    if (tokens) for (const { tally } of group) tally.add(marks.filter((each) => each !== null));
    for (const { first, second, tally } of couples) {
      const [one, other] = [marks[first], marks[second]];
      if (one && other) tally.add(pair.no, [one, other]);
      else tally.leaveOut([annotations[first]!.status, annotations[second]!.status]);
    }
  }

  const active = annotators.filter(({ finished }) => finished > 0).map(({ name }) => name);
  const measures = group.flatMap(({ tally, fewestAnnotators, ...names }) => {
    if (active.length < fewestAnnotators) return [];
    const result = tally.result(active.length);
    return { ...names, ...result, figure: result.scopes.both };
  });
  const { version, tokenizer, seed, resamples } = settings;
  return {
    sentences,
    annotators,
    pairs: couples.map(({ tally }, done) => {
      study.onPair?.(done, couples.length);
      return tally.result(sentences, settings);
    }),
    group: active.length < 2 ? null : { annotators: active, measures },
    settings,
    signature: signature({ termloom: version, tokenizer, seed, resamples }),
  };
}
