// What is known of the two documents' words before any sentences are paired.
import { bySide, otherSide, SIDES, type Sided, type Wording } from '../../../../shared/model.ts';
import { remembered } from '../../../../shared/remembering.ts';
import { romanise, skeleton } from '../../language/romanise.ts';
import type { Words } from './Words.ts';

/** Two words that probably translate each other. */
export interface Kin extends Sided<number> {
  /** How many sightings in paired sentences this is worth. */
  weight: number;
}

// Chosen on the development sets of Text+Berg and MAC, but for the terms' weight, which is not tuned.
const WEIGHT = { number: 4, term: 3, same: 2, sound: 1, short: 0.5 };
/** A word with fewer letters is often the same as one of the other language by chance. */
const SHORTEST = 4;
/** How many consonants must sound alike. */
const SOUNDS = { least: 3, most: 5 };
const HAN = /^\p{sc=Han}$/u;
const NAME = /^\p{Lu}\p{Ll}+$/u;
/** A sound that more words than this share tells nothing. */
const MOST_ALIKE = 4;

function grouped(words: Words, keyOf: (spelling: string) => string | undefined): Map<string, Set<number>> {
  const groups = new Map<string, Set<number>>();
  for (const [spelling, word] of words.spellings) {
    const key = keyOf(spelling);
    if (key) remembered(groups, key, () => new Set()).add(word);
  }
  return groups;
}

function soundOf(spelling: string): string | undefined {
  if (spelling.length < SHORTEST || /\p{N}/u.test(spelling)) return undefined;
  const sounds = skeleton(spelling).slice(0, SOUNDS.most);
  return sounds.length >= SOUNDS.least ? sounds : undefined;
}

function soundingAlike(words: Sided<Words>): Kin[] {
  const groups = bySide((side) => grouped(words[side], soundOf));
  return [...groups.source].flatMap(([sounds, sources]) => {
    const targets = [...(groups.target.get(sounds) ?? [])];
    const most = Math.max(sources.size, targets.length);
    if (most > MOST_ALIKE) return [];
    return [...sources].flatMap((source) => targets.map((target) => ({ source, target, weight: WEIGHT.sound / most })));
  });
}

function weightOfShared(key: string): number {
  if (/\d/.test(key)) return WEIGHT.number;
  return key.length < SHORTEST && /\p{L}/u.test(key) && !HAN.test(key) ? WEIGHT.short : WEIGHT.same;
}

function writtenAlike({ source, target }: Sided<Words>): Kin[] {
  return [...source.keys].flatMap(([key, word]) => {
    const other = target.keys.get(key);
    return other === undefined ? [] : [{ source: word, target: other, weight: weightOfShared(key) }];
  });
}

/** Runs of up to three Chinese characters whose reading the other document has as a name. */
function namesInPinyin(words: Sided<Words>): Sided<number[]>[] {
  return SIDES.flatMap((side) => {
    const readings = new Map<number, string>();
    for (const [key, word] of words[side].keys) if (HAN.test(key)) readings.set(word, romanise(key));
    if (readings.size === 0) return [];
    const { spellings } = words[otherSide(side)];
    const isName = (spelling: string): boolean => NAME.test(spelling) && !spellings.has(spelling.toLowerCase());
    const names = grouped(words[otherSide(side)], (spelling) => (isName(spelling) ? romanise(spelling) : undefined));
    const found = new Map<string, Sided<number[]>>();
    for (const sentence of words[side].sentences) {
      for (let first = 0; first < sentence.length; first++) {
        for (let end = first + 1, reading = ''; end <= first + 3 && readings.has(sentence[end - 1]!); end++) {
          reading += readings.get(sentence[end - 1]!);
          for (const name of names.get(reading) ?? []) {
            const run = sentence.slice(first, end);
            found.set(
              `${name} ${run.join(' ')}`,
              bySide((each) => (each === side ? run : [name])),
            );
          }
        }
      }
    }
    return [...found.values()];
  });
}

/** Shared numbers, signs, names and loan words, and the terms. A name or term of several words joins `words` as one. */
export function kinOf(words: Sided<Words>, terms: readonly Wording[]): Kin[] {
  const kin = [...writtenAlike(words), ...soundingAlike(words)];
  const phrases = namesInPinyin(words).map((name) => ({ ...name, weight: WEIGHT.sound }));
  for (const term of terms) {
    const source = words.source.find(term.source);
    const target = source && words.target.find(term.target);
    if (target) phrases.push({ source, target, weight: WEIGHT.term });
  }
  const joined = bySide((side) => words[side].join(phrases.map((phrase) => phrase[side])));
  for (const [n, { weight }] of phrases.entries()) {
    const [source, target] = [joined.source[n], joined.target[n]];
    if (source !== undefined && target !== undefined) kin.push({ source, target, weight });
  }
  return kin;
}
