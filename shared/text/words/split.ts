// Gives what Node's `Intl.Segmenter` gives. We cannot call that: Chromium, and so Electron, has other lists of words.
import { endsByCost } from './byCost.ts';
import { endsByLookahead } from './byLookahead.ts';

const EXTENDING = String.raw`[\p{M}\p{Cf}\p{Emoji_Modifier}ﾞﾟ]`;
const KATAKANA = String.raw`[\p{sc=Katakana}ーｰ〱-〵]`;
const KANA_OR_HAN = String.raw`[\p{sc=Han}\p{sc=Hiragana}${KATAKANA}]`;
const ALPHABETIC = String.raw`[[\p{L}\p{Nl}\p{Nd}]--[${KANA_OR_HAN}\p{Ideographic}가-힣ﾞﾟ]]`;

/** What Unicode's rules for words (UAX #29) keep together, before any list is asked. */
const STRETCH = new RegExp(
  `(?:${ALPHABETIC}[${ALPHABETIC}${EXTENDING}]*|(?:${KATAKANA}${EXTENDING}+(?=${KATAKANA})|${KANA_OR_HAN})+|[가-힣]+|.)${EXTENDING}*`,
  'gsv',
);
const LISTED = new RegExp(
  [
    String.raw`([\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}ーｰﾞﾟ]+)`,
    ...['Thai', 'Lao', 'Khmer', 'Myanmar'].map((script) => String.raw`[\p{sc=${script}}&&[\p{L}\p{M}]]+`),
  ].join('|'),
  'gv',
);

/** Where each word ends, in UTF-16 units, in a run of letters and digits that has no spaces between its words. */
export function wordEnds(run: string): number[] {
  const ends: number[] = [];
  for (const { 0: stretch, index: start } of run.matchAll(STRETCH)) {
    for (const { 0: listed, 1: kanaOrHan, index } of stretch.matchAll(LISTED)) {
      const inner = (kanaOrHan ? endsByCost : endsByLookahead)(listed).slice(0, -1);
      for (const end of inner) ends.push(start + index + end);
    }
    ends.push(start + stretch.length);
  }
  return ends;
}
