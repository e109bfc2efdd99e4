import { otherSide, type Side, type Sided } from '../../../shared/model.ts';
import { baseLanguage } from '../../../shared/text/languages.ts';
import { isInScriptOf, shareWithOwnLetters } from '../languages/fit.ts';
import { guessLanguage } from '../languages/guess.ts';
import { share, type Column } from './contents.ts';
import { isAsShort, lengthGap, stopGap } from './likeness.ts';

// Which of several columns of text are likeliest to be the pair. The weights and thresholds are judgements.

const MOST_COMPARED = 30;
const CLEAR_LEAD = 0.25;

function fit(column: Column, side: Side, languages: Sided<string> | undefined): number {
  if (!languages) return 0;
  const [own, other] = [languages[side], languages[otherSide(side)]];
  if (isInScriptOf(column, own) === false) return -3;
  const guess = guessLanguage(column.cells.join('\n'));
  const byWords = Number(guess === baseLanguage(own)) - Number(guess === baseLanguage(other));
  return byWords / 2 + shareWithOwnLetters(column.cells, own) - shareWithOwnLetters(column.cells, other);
}

function capitals({ cells }: Column): number {
  return share(cells, /^\p{Lu}/u);
}

function capitalisesNouns(language: string): boolean {
  return ['de', 'lb', 'gsw'].includes(baseLanguage(language));
}

/** `isClear` if no other two columns come near. `isDirected` if their languages say which is the source. */
export function likeliestPair(
  texts: Column[],
  languages: Sided<string> | undefined,
): { columns: Sided<number>; isClear: boolean; isDirected: boolean } {
  const judged = texts.slice(0, MOST_COMPARED).map((column) => ({
    column,
    source: fit(column, 'source', languages),
    target: fit(column, 'target', languages),
    isCased: share(column.cells, /^\p{LC}/u) > 0.5,
  }));
  const comparesCase = !Object.values(languages ?? {}).some(capitalisesNouns);
  const pairs = judged.flatMap((left, n) =>
    judged.slice(n + 1).map((right) => {
      const [straight, turned] = [left.source + right.target, right.source + left.target];
      const [source, target] = turned > straight + CLEAR_LEAD ? [right, left] : [left, right];
      const caseGap =
        comparesCase && left.isCased && right.isCased ? Math.abs(capitals(left.column) - capitals(right.column)) : 0;
      const unlikeness = Math.max(0, lengthGap(left.column, right.column) - 0.4) + stopGap(left.column, right.column);
      return {
        columns: { source: source.column.index, target: target.column.index },
        isDirected: Math.abs(straight - turned) > CLEAR_LEAD,
        score: Math.max(straight, turned) - unlikeness - caseGap / 2,
      };
    }),
  );
  const [best, next] = pairs.toSorted((a, b) => b.score - a.score);
  const { columns, isDirected, score } = best!;
  return { columns, isDirected, isClear: score > -2 && (!next || score - next.score >= CLEAR_LEAD) };
}

/** Whether a column that would be read as comments is likelier than `second` to translate `first` into `language`. */
export function translatesBetter(later: Column, first: Column, second: Column, language: string): boolean {
  const isLikeTerms = later.distinct >= Math.max(3, 0.8 * first.distinct) && isAsShort(later, first);
  if (!isLikeTerms || isInScriptOf(later, language) === false) return false;
  const own = shareWithOwnLetters(later.cells, language);
  const ownOfSecond = shareWithOwnLetters(second.cells, language);
  if (own >= 0.15 && ownOfSecond < own / 4) return true;
  if (ownOfSecond > own) return false;
  const isHeading = capitals(second) >= 0.9 && capitals(first) <= 0.2 && capitals(later) <= 0.2;
  return lengthGap(first, second) > Math.log(2.5) || (isHeading && !capitalisesNouns(language));
}
