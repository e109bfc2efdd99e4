import type { Input } from '../io/input.ts';
import { firstLines, isBlank, readLines } from '../io/lines.ts';
import { badInput } from '../notices.ts';

/** A subtitle. Its times are in milliseconds. */
export interface Cue {
  at: string;
  start: number;
  end: number;
  text: string;
}

const TIME = String.raw`(?:(\d+):)?(\d{1,2}):(\d{1,2})(?:[,.](\d{1,3}))?`;
/** What follows the times is the cue's position. */
const TIMES = new RegExp(String.raw`^\s*${TIME}\s*-->\s*${TIME}(?:\s|$)`);
const MEANT_AS_TIMES = /^\s*-?\d+:\d[^\s>]*\s*[-–—]+\s*>|-->\s*\d+:\d|^\s*\d+:\d+:\d+[,.]\d{3}\b/;
const WEBVTT_BLOCK = /^(WEBVTT|NOTE|STYLE|REGION)(\s|$)/;
/** SRT has no escapes, so any other text in angle brackets is the author's. */
const TAG = /<\/?(?:[bisuvc]|em|strong|font|span|lang|ruby)(?:[.\s][^<>]*)?>|<[\d:.]+>|\{\\[^{}]*\}|\{\/?[biu]\}/gi;
const RUBY_TEXT = /<rt(?:\.[^<>]*)?>[^<]*(?:<\/rt>)?/gi;
const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'", nbsp: '\u00A0', lrm: '\u200E', rlm: '\u200F' }; // prettier-ignore
const UNSPACED = String.raw`[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}\uFF00-\uFF60]`;
const BREAK_WITHOUT_SPACE = new RegExp(String.raw`(?<=${UNSPACED})\n(?=${UNSPACED})`, 'gu');

function isWebVtt({ head }: Input): boolean {
  return /^\s*WEBVTT(\s|$)/.test(head);
}

export function isSubtitles(input: Input): boolean {
  if (input.kind !== 'text') return false;
  return isWebVtt(input) || input.extension === 'srt' || firstLines(input, 3).some((line) => TIMES.test(line));
}

/** The language in a WebVTT header, as YouTube writes it. */
export function statedLanguage({ head }: Input): string | undefined {
  return /^WEBVTT.*\r?\n(?:.+\r?\n){0,9}?Language: *([\w-]+)/.exec(head)?.[1];
}

function milliseconds([hours = '0', minutes, seconds, fraction = '0']: (string | undefined)[]): number {
  return ((Number(hours) * 60 + Number(minutes)) * 60 + Number(seconds)) * 1000 + Number(fraction.padEnd(3, '0'));
}

function character(entity: string, name: string): string {
  if (!name.startsWith('#')) return Object.hasOwn(ENTITIES, name) ? ENTITIES[name]! : entity;
  const code = Number(`0${name.slice(1)}`);
  const text = code > 0 && code <= 0x10ffff ? String.fromCodePoint(code) : entity;
  return text.isWellFormed() ? text : entity;
}

/** The words of a cue, on one line. */
function wordsOf(lines: string[]): string {
  const bare = lines
    .join('\n')
    .replace(/<br ?\/?>|\\N/g, '\n')
    .replace(RUBY_TEXT, '')
    .replace(TAG, '');
  const trimmed = bare.split('\n').map((line) => line.trim());
  const text = trimmed.filter(Boolean).join('\n').replace(BREAK_WITHOUT_SPACE, '');
  return text.replace(/[\n\t ]+/g, ' ').replace(/&(#?\w{1,8});/g, character);
}

/** The cues of an SRT or WebVTT file, in the order of their times. */
export async function readCues(input: Input): Promise<Cue[]> {
  const webVtt = isWebVtt(input);
  const cues: (Omit<Cue, 'text'> & { lines: string[] })[] = [];
  /** The lines since the last empty line or the last times. */
  let block: string[] = [];
  let followsTimes = false;
  const endBlock = (): void => {
    // An empty line inside a cue is against the rules, but common.
    if (followsTimes || !(webVtt && WEBVTT_BLOCK.test(block[0] ?? ''))) {
      for (const line of block) cues.at(-1)?.lines.push(line);
    }
    [block, followsTimes] = [[], false];
  };
  for await (const lines of readLines(input)) {
    for (const { no, text } of lines) {
      const times = TIMES.exec(text);
      if (times) {
        // The cue's number or name, which some files part from its times by an empty line.
        const isName = webVtt && !followsTimes && block.length === 1;
        const before = block.length === 0 && !webVtt ? (cues.at(-1)?.lines ?? []) : block;
        if (isName || (/^\s*\d+\s*$/.test(before.at(-1) ?? '') && (before === block || before.length > 1)))
          before.pop();
        endBlock();
        const [start, end] = [milliseconds(times.slice(1, 5)), milliseconds(times.slice(5))];
        if (end < start) throw badInput(input.at(no), 'this subtitle ends before it starts.');
        cues.push({ at: input.at(no), start, end, lines: [] });
        followsTimes = true;
      } else if (isBlank(text)) endBlock();
      else if (MEANT_AS_TIMES.test(text) && !(webVtt && WEBVTT_BLOCK.test(block[0] ?? text))) {
        throw badInput(input.at(no), 'these times cannot be read. They must be like 00:01:02,500 --> 00:01:04,000.');
      } else block.push(text);
    }
  }
  endBlock();
  if (cues.length === 0) throw badInput(input.name, 'there are no subtitles in it. Both files must be SRT or WebVTT.');
  return cues.map(({ lines, ...cue }) => ({ ...cue, text: wordsOf(lines) })).toSorted((a, b) => a.start - b.start);
}
