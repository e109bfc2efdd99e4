import type { Sided } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import type { Batches } from '../format.ts';
import { badInput } from '../notices.ts';
import type { Input } from './input.ts';
import { LIMITS } from './limits.ts';

export interface Line {
  /** From 1. */
  no: number;
  text: string;
}

export function isBlank(text: string): boolean {
  return text.trim() === '';
}

/**
 * A lone CR ends lines only in a file where most lines end so. Elsewhere it belongs to its sentence, as do U+2028 and
 * the like: splitting there would shift one file of a pair against the other.
 */
function lineEndOf(head: string): RegExp {
  const returns = head.match(/\r(?![\r\n])/g)?.length ?? 0;
  const feeds = head.match(/\n/g)?.length ?? 0;
  return returns > feeds ? /\r\n|[\r\n]/ : /\r{0,2}\n/;
}

/** The first lines that are not blank, to tell a format by. The last may be cut short. */
export function firstLines(input: Input, count: number): string[] {
  return input.head
    .split(lineEndOf(input.head))
    .filter((line) => !isBlank(line))
    .slice(0, count);
}

export async function* readLines(input: Input): AsyncGenerator<Line[]> {
  const lineEnd = lineEndOf(input.head);
  let no = 0;
  let rest = '';
  // Files that were joined end to end have a byte-order mark at each joint.
  const line = (text: string): Line => ({ no: ++no, text: text.startsWith('\uFEFF') ? text.slice(1) : text });
  for await (const piece of input.text()) {
    const text = rest + piece;
    // The LF of a CRLF may be in the next piece.
    const held = text.endsWith('\r') ? '\r' : '';
    const texts = text.slice(0, text.length - held.length).split(lineEnd);
    rest = texts.pop() + held;
    if (texts.length > 0) yield texts.map(line);
    if (rest.length > LIMITS.line) {
      throw badInput(input.at(no + 1), `the line is longer than ${plural(LIMITS.line, 'character')}.`);
    }
  }
  // DOS programs end a file with Ctrl-Z.
  const last = rest === '\x1A' ? '' : rest.replace(/\r$/, '');
  if (last !== '') yield [line(last)];
}

/** Two files side by side. They must have as many lines as each other, blank ones at the end aside. */
export async function* readLinePairs(source: Input, target: Input): Batches<Sided<string> & { no: number }> {
  const left = new LineQueue(source);
  const right = new LineQueue(target);
  try {
    while ((await left.fill()) && (await right.fill())) {
      const count = Math.min(left.lines.length, right.lines.length);
      const targets = right.lines.splice(0, count);
      yield left.lines.splice(0, count).map(({ no, text }, i) => ({ no, source: text, target: targets[i]!.text }));
    }
    await left.drain();
    await right.drain();
  } finally {
    await left.close();
    await right.close();
  }
  if (Math.max(left.lastWithText, right.lastWithText) > Math.min(left.count, right.count)) {
    throw badInput(
      `${source.name} has ${plural(left.count, 'line')}, but ${target.name} has ${plural(right.count, 'line')}`,
      'each line of one file must be the translation of the same line of the other.',
      undefined,
      'unequal-lines',
    );
  }
}

class LineQueue {
  lines: Line[] = [];
  count = 0;
  lastWithText = 0;
  readonly #batches: AsyncGenerator<Line[]>;

  constructor(input: Input) {
    this.#batches = readLines(input);
  }

  /** False at the end of the file. */
  async fill(): Promise<boolean> {
    if (this.lines.length > 0) return true;
    const next = await this.#batches.next();
    if (next.done) return false;
    this.lines = next.value;
    this.count += this.lines.length;
    this.lastWithText = this.lines.findLast(({ text }) => !isBlank(text))?.no ?? this.lastWithText;
    return true;
  }

  async drain(): Promise<void> {
    do this.lines = [];
    while (await this.fill());
  }

  async close(): Promise<void> {
    await this.#batches.return(undefined);
  }
}
