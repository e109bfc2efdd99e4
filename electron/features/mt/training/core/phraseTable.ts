import type { Sided } from '../../../../../shared/model.ts';
import { plainPhrase } from '../../../../nlp/language/mosesText.ts';

/** Moses takes the logarithm of a score, which makes these 1 and 0. */
const TERM_PAIR = '2.718';
const NO_TERM_PAIR = '1';
/** The last of the five scores in tables from before Moses 2. */
const PHRASE_PENALTY = '2.718';

const SEPARATOR = '|||';
const NUMBER = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;
const ALIGNMENT_POINT = /^\d+-\d+$/;

/** Its message says what is wrong with a line; the reader adds the place. */
export class MalformedLine extends Error {}

interface PhraseLine extends Sided<string> {
  /** The third field, as written, and where it starts in the line. */
  third: string;
  thirdAt: number;
}

function valuesOf(field: string): string[] {
  return field.match(/\S+/g) ?? [];
}

/** A line of a phrase table, or of the extracted phrases that it is scored from. */
export function parsePhraseLine(line: string): PhraseLine {
  const [source, target, third] = line.split(SEPARATOR, 3);
  if (third === undefined) throw new MalformedLine('a phrase table has "source ||| target ||| scores" on each line.');
  if (!source!.trim() || !target!.trim()) throw new MalformedLine('one of the two phrases is empty.');
  const thirdAt = source!.length + target!.length + 2 * SEPARATOR.length;
  return { source: plainPhrase(source!), target: plainPhrase(target!), third, thirdAt };
}

export function holdsAlignment({ third }: PhraseLine): boolean {
  const values = valuesOf(third);
  return values.length > 0 && values.every((value) => ALIGNMENT_POINT.test(value));
}

/** The scores of one table, whose first line sets their number. */
export class Scores {
  #count: number | undefined;
  #beforePenalty = false;

  check({ third }: PhraseLine): void {
    const scores = valuesOf(third);
    const odd = scores.find((score) => !NUMBER.test(score));
    if (odd) throw new MalformedLine(`the third field should hold scores, but "${odd.slice(0, 40)}" is not a number.`);
    if (scores.length === 0) throw new MalformedLine('the third field, which should hold scores, is empty.');
    if (this.#count === undefined) this.#beforePenalty = scores.length === 5 && scores[4] === PHRASE_PENALTY;
    this.#count ??= scores.length;
    if (scores.length !== this.#count) {
      throw new MalformedLine(`the number of scores is ${scores.length} here, but ${this.#count} on earlier lines.`);
    }
  }

  /** The feature follows the other scores, but stands before a phrase penalty, as in figure 26 of Pinnis (2015). */
  addFeature(line: string, phrase: PhraseLine, holdsTermPair: boolean): string {
    this.check(phrase);
    const scores = phrase.third.trimEnd();
    const at = phrase.thirdAt + (this.#beforePenalty ? scores.search(/\s\S+$/) : scores.length);
    return `${line.slice(0, at)} ${holdsTermPair ? TERM_PAIR : NO_TERM_PAIR}${line.slice(at)}`;
  }
}
