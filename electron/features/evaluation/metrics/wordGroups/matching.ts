// Sections 2a to 2c of Tripathi and Kansal (2017): how alike two words, and two word groups, are.
import type { WordGroup } from '../../../../nlp/language/hindi/chunker.ts';
import { equivalence, type Equivalence } from '../../../../nlp/language/hindi/postpositions.ts';

interface ScoredWord {
  form: string;
  lemma: string;
  tag: string;
  /** Words that share one are synonyms. */
  senses: readonly number[];
}
export type Group = WordGroup<ScoredWord>;

/** The paper does not state its α, but only 2 gives the cost of 0.125 in its table 5. */
export const HEAD_WEIGHT = 2;
const OTHER_TAG_COST = 0.25;
const POSTPOSITION_SCORES: Record<Equivalence, number> = { exact: 1, strong: 0.8, weak: 0.6, none: 0 };

/** Devanagari has no capitals, so a small tagger cannot tell names from other nouns. */
function wordClass({ tag }: ScoredWord): string {
  return tag === 'PROPN' ? 'NOUN' : tag;
}

/** Table 2. */
export function wordScore(a: ScoredWord, b: ScoredWord): number {
  const tagCost = wordClass(a) === wordClass(b) ? 0 : OTHER_TAG_COST;
  if (a.form === b.form) return 1 - tagCost;
  if (a.lemma === b.lemma) return 0.75 - tagCost;
  return a.senses.some((sense) => b.senses.includes(sense)) ? 0.5 - tagCost : 0;
}

/** Table 3: how well the postposition of `other` stands for that of `group`. */
export function postpositionScore(group: Group, other: Group): number {
  const spelt = ({ postposition }: Group): string => postposition.map(({ form }) => form).join(' ');
  return POSTPOSITION_SCORES[equivalence(spelt(group), spelt(other))];
}

/** Equations 1, 2 and 4: how much of `group` is found in `other`. A postposition counts as one word. */
function coverage(group: Group, other: Group): number {
  const found = (word: ScoredWord): number => other.words.reduce((best, it) => Math.max(best, wordScore(word, it)), 0);
  const head = found(group.head);
  if (head === 0) return 0;
  const rest = group.words.filter((word) => word !== group.head).map(found);
  if (group.postposition.length > 0) rest.push(postpositionScore(group, other));
  return rest.reduce((sum, score) => sum + score, HEAD_WEIGHT * head) / (HEAD_WEIGHT + rest.length);
}

/** Equation 3. */
export function groupScore(a: Group, b: Group): number {
  return (coverage(a, b) + coverage(b, a)) / 2;
}
