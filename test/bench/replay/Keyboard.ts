// The annotation screen in Chromium, as far as a person can see it, and the keys that were pressed on it.
import type { Page } from '@playwright/test';
import type { Side, Sided, Span } from '../../../shared/model.ts';

/** Places are given by `placeKey`. */
export interface Sight {
  no: number;
  marks: string[];
  likely: string[];
  /** The pair in hand, and then the other choices. */
  choices: string[];
  isMarkInHand: boolean;
  labels: Sided<{ keys: string; word: Span }[]>;
}

/** Runs in the page, before the app does. */
export function countCalls() {
  const send = window.fetch;
  window.calls = 0;
  window.fetch = async (route, request) => {
    if (!/"pair\.(edit|partners|open)"/.test(request?.body)) return send(route, request);
    window.calls++;
    const response = await send(route, request);
    await response.clone().text();
    window.calls--;
    return response;
  };
}

/** Runs in the page. */
async function look() {
  do await new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve)));
  while (window.calls > 0 || document.querySelector('.save-sign').textContent === 'Saving…');
  await new Promise((resolve) => requestAnimationFrame(resolve));
  const all = (selector, read, within = document) => [...within.querySelectorAll(selector)].map(read);
  const underlined = (selector) => [...new Set(all(selector, ({ dataset }) => dataset.item))];
  const [source, target] = all('.sentence', (sentence) =>
    all('.word-label', ({ dataset }) => ({ keys: dataset.keys, word: dataset.word.split(',').map(Number) }), sentence),
  );
  return {
    no: Number(/\d[\d,]*/.exec(document.querySelector('.pair-header h1').textContent)[0].replaceAll(',', '')),
    marks: underlined('.mark:not(.suggested)'),
    likely: underlined('.mark.suggested:not(.doubtful)'),
    choices: all('.choice', ({ dataset }) => dataset.place),
    isMarkInHand: document.querySelector('.choice.marked') !== null,
    labels: { source, target },
  };
}

export class Keyboard {
  sight: Sight;
  /** Shift counts as a key of its own. */
  pressed: string[] = [];
  readonly #page: Page;

  constructor(page: Page) {
    this.#page = page;
  }

  async look() {
    this.sight = await this.#page.evaluate(look);
  }

  async press(...chords: string[]) {
    for (const chord of chords) {
      this.pressed.push(...chord.split('+'));
      await this.#page.keyboard.press(chord);
      await this.look();
    }
  }

  /** The labels on some words, the shortest first, and of those the longest word's. */
  labelsOn(side: Side, [start, end]: Span) {
    return this.sight.labels[side]
      .filter(({ word }) => word[0] < end && start < word[1])
      .toSorted((a, b) => a.keys.length - b.keys.length || b.word[1] - b.word[0] - (a.word[1] - a.word[0]));
  }
}
