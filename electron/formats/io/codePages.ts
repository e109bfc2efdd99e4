import { analyse } from 'chardet';
import iconv from 'iconv-lite';
import { baseLanguage, scriptOf } from '../../../shared/text/languages.ts';

export interface CodePageGuess {
  encoding: string;
  /** The code page is usual for the languages, and the text reads well in it. */
  sure: boolean;
  /** A word beyond ASCII as the guess reads it, for the user to judge. */
  example: string;
}

const WESTERN = ['windows-1252', 'macintosh', 'cp850'];

/** Languages, and the code pages that their files come in, commonest first. */
const CODE_PAGES: [string, string[]][] = [
  ['af ca da de es eu fi fo fr ga gl id is it ms nb nl nn no pt sv sw', WESTERN],
  ['bs cs hr hu pl ro sk sl sq', ['windows-1250', 'iso-8859-2']],
  ['be bg mk ru uk', ['windows-1251', 'koi8-u', 'cp866']],
  ['sr', ['windows-1251', 'windows-1250']],
  ['el', ['windows-1253', 'iso-8859-7']],
  ['az tr', ['windows-1254']],
  ['he yi', ['windows-1255']],
  ['ar fa ur', ['windows-1256']],
  ['et lt lv', ['windows-1257']],
  ['vi', ['windows-1258']],
  ['th', ['windows-874']],
  ['ja', ['shift_jis', 'euc-jp']],
  ['ko', ['euc-kr']],
  ['zh', ['gb18030', 'big5']],
];

/** What a wrong code page makes of text: controls, rare signs, signs or capitals inside words, mixed scripts. */
const ODDITY = new RegExp(
  [
    String.raw`[\uFFFD\x80-\x9F\u2500-\u259F\uFF61-\uFF9F\p{Co}¤¦¨¬¯¸ƒˆ˜‡‰∑∏∫∂∆◊]`,
    String.raw`(?<=\p{LC})(?:[®©¶§¨¢£¥]{2}|[¿¡])`,
    String.raw`(?<=[\p{LC}])[[\p{S}\p{No}\p{Ps}\p{Po}]--[\p{ASCII}´·…\u3000-\uFFEF]](?=\p{LC})`,
    String.raw`(?<=\p{Ll})[\p{Lu}--\p{ASCII}]`,
    String.raw`(?<=[a-z])[\p{sc=Cyrillic}\p{sc=Greek}\p{sc=Hebrew}\p{sc=Arabic}]`,
    String.raw`(?<=[\p{sc=Latin}--\p{ASCII}]{3})[\p{sc=Latin}--\p{ASCII}]`,
  ].join('|'),
  'gv',
);
/** Oddities per non-ASCII character that the right code page may still show. A judgement, not tuned on data. */
const TOLERATED_ODDITIES = 0.02;

/** For bytes that are not Unicode. No file says which code page it is in, so the languages have to. */
export function guessCodePage(bytes: Buffer, languages: readonly string[]): CodePageGuess {
  const [best] = usualCodePages(languages)
    .map((encoding) => ({ encoding, oddness: oddness(decode(bytes, encoding)) }))
    .toSorted((a, b) => a.oddness - b.oddness);
  const sure = best !== undefined && best.oddness <= TOLERATED_ODDITIES;
  const encoding = sure ? best.encoding : guessByStatistics(bytes);
  const example = /\p{L}{0,20}\P{ASCII}\p{L}{0,20}/u.exec(decode(bytes, encoding))?.[0] ?? '';
  return { encoding, sure, example };
}

function usualCodePages(languages: readonly string[]): string[] {
  const pages = languages.flatMap((tag) => {
    if (scriptOf(tag) === 'Hant') return ['big5'];
    return CODE_PAGES.find(([names]) => names.split(' ').includes(baseLanguage(tag)))?.[1] ?? [];
  });
  // English fits any code page, so its own goes last and the other language's win a tie.
  return languages.some((tag) => baseLanguage(tag) === 'en') ? [...pages, 'windows-1252'] : pages;
}

function guessByStatistics(bytes: Buffer): string {
  if (oddness(decode(bytes, 'windows-1252')) === 0) return 'windows-1252';
  const names = analyse(bytes).map(({ name }) => name.toLowerCase());
  return names.find((name) => !/^(utf|ascii)/.test(name) && iconv.encodingExists(name)) ?? 'windows-1252';
}

/** Leaves out a last character that the sample cuts in two. */
function decode(bytes: Buffer, encoding: string): string {
  return iconv.getDecoder(encoding).write(bytes);
}

function oddness(text: string): number {
  return (text.match(ODDITY)?.length ?? 0) / (text.match(/\P{ASCII}/gu)?.length ?? 1);
}
