// What shows at the edges of sentences: blocks, their kinds, closing signs and quotations.
import { BLOCK_KINDS, type Sentence } from '../../../../shared/documents.ts';
import { bySide, type Sided } from '../../../../shared/model.ts';
import { hasLetterOrDigit } from '../../../../shared/text/tokens.ts';

/** Something that can be said of a sentence and what follows it. What it is worth is learnt from the documents. */
interface Trait {
  /** For each class, the odds that a link goes on after such a sentence, as guessed before any links are known. */
  goesOn: number[];
  /** How often the last sentences of a link are guessed to be of one class, beyond chance. */
  agrees: number;
  classify(sentences: readonly Sentence[]): number[];
}

const CLOSERS = String.raw`[\s\p{Pe}\p{Pf}\p{Pi}"']*$`;
const ENDINGS = [/[?？؟]/, /[!！]/, /[:：]/, /[;；؛,，、،]/, /…|\.\.\.|[—–]/, /\p{Sentence_Terminal}/u].map(
  ({ source }) => new RegExp(`(?:${source})${CLOSERS}`, 'u'),
);
const OPENINGS = [/^[\p{Pi}\p{Pf}"'„‚「『—–-]/u, /^\p{Ll}/u, /^[\p{N}\p{Ps}]/u];
/** From 1, or 0 if none fits. */
const classOf = (patterns: RegExp[], text: string): number => patterns.findIndex((pattern) => pattern.test(text)) + 1;

const QUOTE = /[“”„«»「」『』"]|(?<![\p{L}\p{N}])['‘’]|['‘’](?![\p{L}\p{N}])/gu;
/** A quotation that has not closed after so many sentences probably lacks its closing mark. */
const LONGEST_QUOTATION = 8;

/** Languages turn their marks either way, so most are told by the spaces around them. */
function opensQuotation(before: string, mark: string, after: string): boolean {
  if (/[„「『]/.test(mark)) return true;
  return /^\s/.test(after)
    ? mark === '«' && /^\s?$/.test(before)
    : /^[\s:：，(]?$/.test(before) && /^[^.,]/.test(after);
}

/** 1 where a quotation is open at the sentence's end, and 2 where one has just closed. */
function quotations(sentences: readonly Sentence[]): number[] {
  let openFor = 0;
  return sentences.map(({ text }) => {
    const last = [...text.matchAll(QUOTE)].at(-1);
    if (!last) return Number(--openFor > 0);
    const after = text.slice(last.index + 1);
    const endsHere = !hasLetterOrDigit(after);
    openFor = !endsHere && opensQuotation(text.charAt(last.index - 1), last[0], after) ? LONGEST_QUOTATION : 0;
    return endsHere ? 2 : Number(openFor > 0);
  });
}

// The guesses were chosen on the development sets of Text+Berg and MAC, but for those on blocks, which these lack.
const TRAITS: Trait[] = [
  // Whether a block ends, and its kind.
  { goesOn: [1, 0.05], agrees: 0.8, classify: (all) => all.map((_, n) => Number(all[n + 1]?.opens ?? true)) },
  {
    goesOn: BLOCK_KINDS.map(() => 1),
    agrees: 0.8,
    classify: (all) => all.map(({ kind }) => BLOCK_KINDS.indexOf(kind)),
  },
  // How the sentence ends, and how the next begins.
  {
    goesOn: [1, 1, 1, 3, 3, 1, 1],
    agrees: 0.5,
    classify: (all) => all.map(({ text }) => classOf(ENDINGS, text.slice(-12))),
  },
  {
    goesOn: [1, 0.5, 3, 1],
    agrees: 0.3,
    classify: (all) => all.map((_, n) => classOf(OPENINGS, all[n + 1]?.text ?? '')),
  },
  { goesOn: [1, 1, 0.5], agrees: 0.5, classify: quotations },
];

/** The class of each sentence in one trait. */
export interface Classes extends Sided<number[]> {
  trait: Trait;
}

export const classesOf = (sentences: Sided<readonly Sentence[]>): Classes[] =>
  TRAITS.map((trait) => ({ trait, ...bySide((side) => trait.classify(sentences[side])) }));
