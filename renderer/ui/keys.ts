import { useEffect, useRef } from 'react';

/** A key with its modifiers in this order: `Mod+Alt+Shift+z`, `Enter`, `Space`, `?`. Mod is Ctrl, or ⌘ on a Mac. */
export type Chord = string;
/** A handler that returns false leaves the key to others. */
export type KeyMap = Record<Chord, (event: KeyboardEvent) => unknown>;

type KeyPress = Pick<KeyboardEvent, 'key' | 'code' | 'ctrlKey' | 'metaKey' | 'altKey' | 'shiftKey'>;

/** The keys of one screen, as `?` lists them. */
export interface KeyHelp {
  title: string;
  keys: { chords: Chord[]; does: string }[];
}

export const onMac = navigator.userAgent.includes('Mac');

const US_SIGNS: Record<string, [plain: string, shifted: string]> = {
  Slash: ['/', '?'],
  BracketLeft: ['[', '{'],
  BracketRight: [']', '}'],
  Comma: [',', '<'],
  Period: ['.', '>'],
  Minus: ['-', '_'],
  Equal: ['=', '+'],
};

/**
 * The chords that a key press may mean, likeliest first. A Latin letter or a sign counts as what it types, so AZERTY
 * and Dvorak work; any key also counts by its place on a US keyboard, so Hindi and Russian layouts work.
 */
export function chordsOf(press: KeyPress): Chord[] {
  const held = `${press.ctrlKey || press.metaKey ? 'Mod+' : ''}${press.altKey ? 'Alt+' : ''}`;
  const shift = press.shiftKey ? 'Shift+' : '';
  if (/^[a-z]$/i.test(press.key)) return [held + shift + press.key.toLowerCase()];
  if (press.code === 'Space') return [`${held}${shift}Space`];

  const chords = /^[!-~]$/.test(press.key) ? [held + press.key] : [];
  const letterOrDigit = /^(?:Key|Digit)(.)$/.exec(press.code)?.[1];
  const sign = US_SIGNS[press.code]?.[press.shiftKey ? 1 : 0];
  if (letterOrDigit) chords.push(held + shift + letterOrDigit.toLowerCase());
  else if (sign) chords.push(held + sign);
  else if (chords.length === 0) chords.push(held + shift + (press.key === 'Process' ? press.code : press.key));
  return chords;
}

/** Acts once however long the key is held, so that it cannot run through items that nobody has read. */
export function oncePerPress(act: () => unknown): KeyMap[Chord] {
  return (event) => event.repeat || act();
}

export function isTyping(target: EventTarget | null): boolean {
  const fields = 'textarea, select, [contenteditable], input:not([type=checkbox], [type=radio], [type=button])';
  return target instanceof Element && target.matches(fields);
}

/**
 * Whether a key switches screens even from a text field: Alt with a key of the top row does. The exceptions type a
 * character: Alt on a Mac, and Alt with the numeric keypad.
 */
function leavesField({ altKey, ctrlKey, code }: KeyPress): boolean {
  return altKey && !ctrlKey && !onMac && /^(?:Digit.|Minus|Equal)$/.test(code);
}

function belongsToControl(event: KeyboardEvent): boolean {
  if (!(event.target instanceof Element) || event.ctrlKey || event.metaKey || event.shiftKey) return false;
  if (event.key === 'Enter') return event.target.matches('button, a, summary');
  if (event.code === 'Space') return event.target.matches('button, summary, input');
  return event.key.startsWith('Arrow') && event.target.matches('[type=radio]');
}

/** Binds keys while the component shows. None fires while composing or behind a dialog, and few while typing. */
export function useKeys(map: KeyMap): void {
  const latest = useRef(map);
  useEffect(() => {
    latest.current = map;
  });
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      if (event.defaultPrevented || event.isComposing) return;
      // An input method gives every key as `Process`. Outside a field it has nowhere to write, so the key's place counts.
      if (isTyping(event.target) && (event.key === 'Process' || !leavesField(event))) return;
      if (belongsToControl(event) || document.querySelector('dialog[open]')) return;
      const handler = chordsOf(event)
        .map((chord) => latest.current[chord])
        .find(Boolean);
      if (handler && handler(event) !== false) event.preventDefault();
    };
    window.addEventListener('keydown', listener);
    return () => window.removeEventListener('keydown', listener);
  }, []);
}

/**
 * On Windows and Linux, Electron focuses the menu bar when Alt is released and it has seen no other key since Alt went
 * down. It never sees a key that the page has handled, so the page handles the release after a chord too.
 */
export function keepFocusAfterAltChords(): void {
  let inChord = false;
  function onDown({ key, altKey, repeat }: KeyboardEvent): void {
    if (key !== 'Alt') inChord ||= altKey;
    else if (!repeat) inChord = false;
  }
  function onUp(event: KeyboardEvent): void {
    if (event.key === 'Alt' && inChord) event.preventDefault();
  }
  window.addEventListener('keydown', onDown, { capture: true });
  window.addEventListener('keyup', onUp, { capture: true });
}
