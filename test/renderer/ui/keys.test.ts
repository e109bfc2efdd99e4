import { describe, expect, test } from 'vitest';
import { chordsOf } from '../../../renderer/ui/keys.ts';

function press(key: string, code: string, held = '') {
  return chordsOf({
    key,
    code,
    ctrlKey: held.includes('ctrl'),
    metaKey: held.includes('meta'),
    altKey: held.includes('alt'),
    shiftKey: held.includes('shift'),
  });
}

describe('an English layout', () => {
  test('names the modifiers in a fixed order, with Ctrl and ⌘ alike', () => {
    expect(press('Z', 'KeyZ', 'shift alt ctrl')).toEqual(['Mod+Alt+Shift+z']);
    expect(press('z', 'KeyZ', 'meta')).toEqual(['Mod+z']);
  });

  test('Caps Lock is not Shift', () => {
    expect(press('A', 'KeyA')).toEqual(['a']);
  });

  test('keys that type nothing go by name', () => {
    expect(press('Enter', 'NumpadEnter')).toEqual(['Enter']);
    expect(press('ArrowRight', 'ArrowRight', 'shift')).toEqual(['Shift+ArrowRight']);
    expect(press(' ', 'Space', 'shift')).toEqual(['Shift+Space']);
  });

  test('a digit counts with the Option key of a Mac, which types a sign', () => {
    expect(press('¡', 'Digit1', 'alt')).toEqual(['Alt+1']);
  });
});

describe('Hindi (InScript)', () => {
  test('a letter or a vowel sign counts by its place', () => {
    expect(press('ो', 'KeyA')).toEqual(['a']);
    expect(press('ॆ', 'KeyZ', 'ctrl')).toEqual(['Mod+z']);
  });

  test('so do Devanagari digits, the question mark’s key, and a key that types a conjunct', () => {
    expect(press('२', 'Digit2', 'alt')).toEqual(['Alt+2']);
    expect(press('य़', 'Slash', 'shift')).toEqual(['?']);
    expect(press('क्ष', 'Digit7', 'shift')).toEqual(['Shift+7']);
  });
});

describe('Russian (ЙЦУКЕН)', () => {
  test('a letter counts by its place, also where English has a sign', () => {
    expect(press('Я', 'KeyZ', 'ctrl shift')).toEqual(['Mod+Shift+z']);
    expect(press('х', 'BracketLeft')).toEqual(['[']);
  });

  test('the question mark works where it is printed and where English has it', () => {
    expect(press('?', 'Digit7', 'shift')[0]).toBe('?');
    expect(press(',', 'Slash', 'shift')).toContain('?');
  });
});

describe('French (AZERTY)', () => {
  test('a letter counts as itself, never by its place', () => {
    expect(press('a', 'KeyQ')).toEqual(['a']);
    expect(press('z', 'KeyW', 'ctrl')).toEqual(['Mod+z']);
  });

  test('digits work with Shift or without', () => {
    expect(press('1', 'Digit1', 'shift')[0]).toBe('1');
    expect(press('é', 'Digit2', 'alt')).toEqual(['Alt+2']);
  });

  test('a sign counts first as itself', () => {
    expect(press('-', 'Digit6', 'ctrl')).toEqual(['Mod+-', 'Mod+6']);
    expect(press('?', 'KeyM', 'shift')[0]).toBe('?');
  });
});
