import type { Input } from '../io/input.ts';
import { firstLines, isBlank, readLines } from '../io/lines.ts';
import { badInput } from '../notices.ts';

/** A subtitle. Its times are in milliseconds. */
export interface Cue {
  at: string;
  start: number;
  end: number;
  /** Without tags, and none is empty. */
  lines: string[];
  /** The lines as one. */
  text: string;
}

const TIME = String.raw`(?:(\d+):)?(\d{1,2}):(\d{1,2})(?:[,.](\d{1,3}))?`;
/** What follows the times is the cue's position. */
const TIMES = new RegExp(String.raw`^\s*${TIME}\s*-->\s*${TIME}(?:\s|$)`);
/** YouTube's SBV has no numbers for its cues, and a comma for the arrow. */
const SBV_TIME = String.raw`(\d+):(\d\d):(\d\d)\.(\d{2,3})`;
const SBV_TIMES = new RegExp(String.raw`^\s*${SBV_TIME}, ?${SBV_TIME}\s*$`);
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

function isSbv(input: Input): boolean {
  const [times = '', words = ''] = firstLines(input, 2);
  // A table may have two columns of times.
  return SBV_TIMES.test(times) && (!SBV_TIMES.test(words) || /^(srt|sbv)$/.test(input.extension));
}

export function isSubtitles(input: Input): boolean {
  if (input.kind !== 'text') return false;
  if (isWebVtt(input) || isSbv(input) || /^(srt|sbv)$/.test(input.extension)) return true;
  return firstLines(input, 3).some((line) => TIMES.test(line));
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

export function textOfLines(lines: readonly string[]): string {
  return lines.join('\n').replace(BREAK_WITHOUT_SPACE, '').replaceAll('\n', ' ');
}

function wordsOf(written: string[]): Pick<Cue, 'lines' | 'text'> {
  const lines = written
    .join('\n')
    .replace(/<br ?\/?>|\[br\]|\\N/g, '\n')
    .replace(RUBY_TEXT, '')
    .replace(TAG, '')
    .split('\n')
    .map((line) => line.trim().replace(/[\t ]+/g, ' '))
    .filter(Boolean);
  const text = textOfLines(lines);
  const decoded = (line: string): string => line.replace(/&(#?\w{1,8});/g, character);
  return { lines: lines.map((line) => decoded(line).trim()).filter(Boolean), text: decoded(text) };
}

/** The cues of an SRT, WebVTT or SBV file, in the order of their times. */
export async function readCues(input: Input): Promise<Cue[]> {
  const [webVtt, sbv] = [isWebVtt(input), isSbv(input)];
  const cues: Omit<Cue, 'text'>[] = [];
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
      const times = (sbv ? SBV_TIMES : TIMES).exec(text);
      if (times) {
        // The cue's number or name, which some files part from its times by an empty line.
        const isName = webVtt && !followsTimes && block.length === 1;
        const before = block.length === 0 && !webVtt ? (cues.at(-1)?.lines ?? []) : block;
        const isNumber = !sbv && /^\s*\d+\s*$/.test(before.at(-1) ?? '') && (before === block || before.length > 1);
        if (isName || isNumber) before.pop();
        endBlock();
        const [start, end] = [milliseconds(times.slice(1, 5)), milliseconds(times.slice(5))];
        if (end < start) throw badInput(input.at(no), 'this subtitle ends before it starts.');
        cues.push({ at: input.at(no), start, end, lines: [] });
        followsTimes = true;
      } else if (isBlank(text)) endBlock();
      else if (MEANT_AS_TIMES.test(text) && !(webVtt && WEBVTT_BLOCK.test(block[0] ?? text))) {
        const example = sbv ? '0:01:02.500,0:01:04.000' : '00:01:02,500 --> 00:01:04,000';
        throw badInput(input.at(no), `these times cannot be read. They must be like ${example}.`);
      } else block.push(text);
    }
  }
  endBlock();
  if (cues.length === 0) throw badInput(input.name, 'there are no subtitles in it. They must be SRT, WebVTT or SBV.');
  return cues.map((cue) => ({ ...cue, ...wordsOf(cue.lines) })).toSorted((a, b) => a.start - b.start);
}
