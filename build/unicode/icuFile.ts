// Reads the word lists out of the ICU data inside Node's program. The layouts are those of ICU's ucmndata.h,
// dictionarydata.h, bytestrie.h and ucharstrie.h.
import { readFileSync } from 'node:fs';

const program = readFileSync(process.execPath);

/** An item of the data, from the end of its header. */
function itemNamed(wanted: string): Buffer {
  for (let at = program.indexOf('CmnD'); at >= 0; at = program.indexOf('CmnD', at + 1)) {
    const header = at - 12;
    if (program.readUInt16BE(header + 2) !== 0xda27) continue;
    const contents = header + program.readUInt16LE(header);
    for (let n = 0; n < program.readUInt32LE(contents); n++) {
      const name = contents + program.readUInt32LE(contents + 4 + 8 * n);
      if (!program.toString('latin1', name, program.indexOf(0, name)).endsWith(`/${wanted}`)) continue;
      const item = contents + program.readUInt32LE(contents + 8 + 8 * n);
      return program.subarray(item + program.readUInt16LE(item));
    }
  }
  throw new Error(`${process.execPath} does not hold ICU's ${wanted}.`);
}

/** A trie's numbers vary in length. Each of these is the least first unit that 1, 2, … further units follow. */
const BYTES = { bits: 8, linear: 0x10, valued: 0x20, value: [0x51, 0x6c, 0x7e, 0x7f], jump: [0xc0, 0xf0, 0xfe, 0xff] };
const CHARS = { bits: 16, linear: 0x30, valued: 0x40, value: [0x4000, 0x7fff], jump: [0xfc00, 0xffff] };
const LONGEST_LISTED_BRANCH = 5;

/** Each word of one of ICU's dictionaries, with its cost. */
export function wordsOf(dictionary: string): Map<string, number> {
  const item = itemNamed(`brkitr/${dictionary}.dict`);
  const inBytes = (item.readUInt32LE(16) & 7) === 0;
  const trie = inBytes ? BYTES : CHARS;
  const firstLetter = item.readUInt32LE(20) & 0x1fffff;
  const units = item.subarray(item.readUInt32LE(0));
  const words = new Map<string, number>();
  let at = 0;

  const next = (): number => (inBytes ? units[at++]! : units.readUInt16LE(2 * at++));

  function letter(): string {
    const unit = next();
    // The last two bytes stand for the joiners.
    return String.fromCharCode(inBytes && unit >= 0xfe ? 0x200c + unit - 0xfe : firstLetter + unit);
  }

  function number(lead: number, leads: number[], least = 0): number {
    const further = leads.findLastIndex((one) => lead >= one) + 1;
    let value = lead - (leads[further - 1] ?? least);
    for (let n = 0; n < further; n++) value = value * 2 ** trie.bits + next();
    return value;
  }

  const isFinal = (unit: number): boolean => (inBytes ? unit & 1 : unit >> 15) === 1;
  const valueOf = (unit: number): number =>
    inBytes ? number(unit >> 1, trie.value, 0x10) : number(unit & 0x7fff, trie.value);

  function jumping(distance: number, visit: () => void): void {
    const back = at;
    at += distance;
    visit();
    at = back;
  }

  function branch(word: string, edges: number): void {
    for (; edges > LONGEST_LISTED_BRANCH; edges -= edges >> 1) {
      next();
      jumping(number(next(), trie.jump), () => branch(word, edges >> 1));
    }
    for (; edges > 1; edges--) {
      const longer = word + letter();
      const unit = next();
      if (isFinal(unit)) words.set(longer, valueOf(unit));
      else jumping(valueOf(unit), () => node(longer));
    }
    node(word + letter());
  }

  function node(word: string): void {
    let unit = next();
    if (unit >= trie.valued) {
      if (inBytes || isFinal(unit)) {
        words.set(word, valueOf(unit));
        if (!isFinal(unit)) node(word);
        return;
      }
      words.set(word, unit < 0x4040 ? (unit >> 6) - 1 : number(unit >> 6, [0x101, 0x1ff]));
      unit &= 0x3f;
    }
    if (unit < trie.linear) branch(word, (unit || next()) + 1);
    else node(word + Array.from({ length: unit - trie.linear + 1 }, letter).join(''));
  }

  node('');
  return words;
}
