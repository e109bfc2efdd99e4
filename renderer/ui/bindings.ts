import type { Chord, KeyHelp, KeyMap } from './keys.ts';

/** A key, its line in the list of keys, and what it does to `Subject`, which is usually a screen's store. */
export interface Binding<Subject> {
  chords: Chord[];
  /** Listed in place of a long run of chords. */
  shown?: Chord[];
  does: string;
  /** Absent for a key that a component handles itself. */
  run?: (subject: Subject, chord: Chord) => unknown;
  /** The action repeats while the key is held. Never set it on an action that saves. */
  repeats?: boolean;
}

/** By the title of each group. */
export type Bindings<Subject> = Record<string, Binding<Subject>[]>;

export function helpOf<Subject>(groups: Bindings<Subject>): KeyHelp[] {
  return Object.entries(groups).map(([title, bindings]) => ({
    title,
    keys: bindings.map(({ chords, shown, does }) => ({ chords: shown ?? chords, does })),
  }));
}

export function keyMapOf<Subject>(groups: Bindings<Subject>, subject: Subject): KeyMap {
  const map: KeyMap = {};
  for (const { chords, run, repeats } of Object.values(groups).flat()) {
    if (!run) continue;
    for (const chord of chords) map[chord] = (event) => void ((repeats || !event.repeat) && run(subject, chord));
  }
  return map;
}
