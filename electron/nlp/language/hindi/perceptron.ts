import { addCount } from '../../statistics/addCount.ts';

/** A greedy left-to-right tagger: the averaged perceptron of Collins (2002). Words come folded. */
export interface Perceptron {
  tags: readonly string[];
  /** For each feature, a weight for each tag. */
  weights: ReadonlyMap<string, ArrayLike<number>>;
}

export interface Example {
  forms: readonly string[];
  tags: readonly string[];
}

// The data that these were tuned on, if any, is not recorded.
const EPOCHS = 12;
/** How often a rare word is hidden in training, so that endings and context learn to carry unknown words. */
const WORD_DROPOUT = 1;
/** Weights are multiplied by this, and stored as whole numbers. */
const PRECISION = 10;
/** A feature with no weight this large is dropped, to keep the model small. */
const SMALLEST_WEIGHT = 10;

function shapeOf(form: string): string {
  if (/^\p{N}/u.test(form)) return 'digit';
  if (!/\p{L}/u.test(form)) return 'sign';
  return /\p{Script=Devanagari}/u.test(form) ? `long${Math.min(form.length, 8)}` : 'foreign';
}

/** No feature holds more than one word, so the model holds no phrase of its treebank. */
function featuresAt(forms: readonly string[], at: number, tags: readonly string[], hidden = false): string[] {
  const form = forms[at]!;
  const near = (step: number): string => forms[at + step] ?? '';
  const last = tags[at - 1] ?? '';
  const features = [
    'bias',
    `shape ${shapeOf(form)}`,
    `end1 ${form.slice(-1)}`,
    `end2 ${form.slice(-2)}`,
    `start2 ${form.slice(0, 2)}`,
    `tag ${last}`,
    `tags ${tags[at - 2] ?? ''} ${last}`,
    `-1 ${near(-1)}`,
    `+1 ${near(1)}`,
    `+2 ${near(2)}`,
    `-1end ${near(-1).slice(-2)}`,
    `+1end ${near(1).slice(-2)}`,
  ];
  if (form.length > 3) features.push(`end3 ${form.slice(-3)}`, `start3 ${form.slice(0, 3)}`);
  if (form.length > 4) features.push(`end4 ${form.slice(-4)}`);
  if (/[ॉॅ]/u.test(form)) features.push('loan');
  if (!hidden) features.push(`word ${form}`, `tag-word ${last} ${form}`);
  return features;
}

function bestTag({ tags, weights }: Perceptron, features: readonly string[]): number {
  const scores = tags.map(() => 0);
  for (const feature of features) {
    const row = weights.get(feature);
    if (row) for (let tag = 0; tag < scores.length; tag++) scores[tag]! += row[tag]!;
  }
  return scores.indexOf(Math.max(...scores));
}

export function tagForms(model: Perceptron, forms: readonly string[]): string[] {
  const tags: string[] = [];
  for (let at = 0; at < forms.length; at++) tags.push(model.tags[bestTag(model, featuresAt(forms, at, tags))]!);
  return tags;
}

/** `random` gives numbers from 0 up to 1; the same numbers and examples give the same model. */
export function trainPerceptron(examples: readonly Example[], random: () => number): Perceptron {
  const tags = [...new Set(examples.flatMap((example) => example.tags))].toSorted();
  const counts = new Map<string, number>();
  for (const form of examples.flatMap(({ forms }) => forms)) addCount(counts, form);
  const weights = new Map<string, Float64Array>();
  // Each update times the step at which it was made, from which the average follows at the end.
  const timed = new Map<string, Float64Array>();
  let step = 0;
  const update = (feature: string, tag: number, by: number): void => {
    if (!weights.has(feature)) for (const rows of [weights, timed]) rows.set(feature, new Float64Array(tags.length));
    weights.get(feature)![tag]! += by;
    timed.get(feature)![tag]! += by * step;
  };
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    const shuffled = examples.map((example) => ({ example, order: random() })).toSorted((a, b) => a.order - b.order);
    for (const { example } of shuffled) {
      const guessed: string[] = [];
      for (const [at, form] of example.forms.entries()) {
        const features = featuresAt(
          example.forms,
          at,
          guessed,
          random() < WORD_DROPOUT / (WORD_DROPOUT + counts.get(form)!),
        );
        const guess = bestTag({ tags, weights }, features);
        const truth = tags.indexOf(example.tags[at]!);
        for (const feature of guess === truth ? [] : features) {
          update(feature, truth, 1);
          update(feature, guess, -1);
        }
        guessed.push(tags[guess]!);
        step++;
      }
    }
  }
  const averaged = [...weights].map(([feature, row]): [string, number[]] => [
    feature,
    Array.from(row, (weight, tag) => Math.round((weight - timed.get(feature)![tag]! / step) * PRECISION)),
  ]);
  const telling = averaged.filter(([, row]) => row.some((weight) => Math.abs(weight) >= SMALLEST_WEIGHT));
  return { tags, weights: new Map(telling) };
}
