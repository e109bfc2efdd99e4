// A simulated annotator who has the keyboard alone, and knows what to mark but not what a key will bring up.
import { chromium } from '@playwright/test';
import { findChromium } from '../../../build/chromium.ts';
import config from '../../../build/playwright.config.ts';
import { edgeStops } from '../../../renderer/components/marking/edges.ts';
import { bySide, SIDES, type Place, type Sided, type Span } from '../../../shared/model.ts';
import { overlaps, placeKey, placeOf } from '../../../shared/text/spans.ts';
import { tokenize } from '../../../shared/text/tokens.ts';
import { Server } from '../scale/Server.ts';
import type { GoldSet } from '../support/goldSets.ts';
import { inProject } from '../support/project.ts';
import { countCalls, Keyboard } from './Keyboard.ts';
import { importText, trainingSchedule } from './simulate.ts';

const EDGE_KEYS = { source: ['12', '34'], target: ['78', '90'] };
const CHOICE_KEYS = ['y', '5', '6'];
const MOST_KEYS_FOR_A_TERM = 80;

const spansOf = (key: string): Sided<Span | undefined> => {
  const [source, target] = key.split('|').map((span) => (span ? (span.split(',').map(Number) as Span) : undefined));
  return { source, target };
};

/** Types the shortest label on a pair's words, by preference on a word that is not marked. */
async function pointAt(keyboard: Keyboard, wanted: Sided<Span>) {
  const all = () => SIDES.flatMap((side) => keyboard.labelsOn(side, wanted[side]).map((label) => ({ ...label, side })));
  for (const key of ['PageDown', 'PageUp']) {
    const isBelow = keyboard.sight.labels.source.every(({ word }) => word[0] < wanted.source[0]);
    if (all().length === 0 && isBelow === (key === 'PageDown')) await keyboard.press(key);
  }
  const isMarked = ({ side, word }) => keyboard.sight.marks.some((key) => overlaps(spansOf(key)[side], word));
  const [label] = all().toSorted((a, b) => Number(isMarked(a)) - Number(isMarked(b)) || a.keys.length - b.keys.length);
  await keyboard.press(...label.keys);
}

/** The keys that bring the pair in hand nearer: the source by words, then the target, then both by letters. */
function nextKeys(keyboard: Keyboard, texts: Sided<string>, wanted: Sided<Span>, tried: Set<string>): string[] {
  const held = spansOf(keyboard.sight.choices[0]);
  const byLetters = tried.has('i');
  for (const side of SIDES) {
    const steps = ['start', 'end'].map((edge, end) => {
      if (!held[side]) return Infinity;
      const stops = edgeStops(texts[side], tokenize(texts[side], 'unicode'), edge, true);
      const rank = (span: Span) => stops.filter((unit) => (end ? unit[0] < span[1] : unit[0] <= span[0])).length;
      return byLetters ? wanted[side][end] - held[side][end] : rank(wanted[side]) - rank(held[side]);
    });
    const own = keyboard.labelsOn(side, wanted[side]).toSorted((a, b) => a.word[0] - b.word[0]);
    const [first, last] = [own[0], own.at(-1)];
    // The label on the edge that is further off; then, if that was not enough, the label on the other.
    const ends = Math.abs(steps[0]) > Math.abs(steps[1]) ? [0, 1] : [1, 0];
    const end = ends.find((each) => !tried.has(side + each));
    const label = end === undefined ? undefined : [first, last][end];
    if (!byLetters && label && label.keys.length < Math.abs(steps[0]) + Math.abs(steps[1])) {
      tried.add(side + end);
      return [...label.keys];
    }
    if (!held[side]) return ['PageDown'];
    // The edge that trails goes first, since it pushes the other along.
    const moved = (steps[0] > 0 ? [0, 1] : [1, 0]).find((each) => steps[each] !== 0);
    if (moved !== undefined) return [EDGE_KEYS[side][moved][Number(steps[moved] > 0)]];
  }
  tried.add('i');
  return ['i'];
}

async function mark(keyboard: Keyboard, texts: Sided<string>, place: Place) {
  const [key, wanted, begun] = [placeKey(place), bySide((side) => place[side][0]), keyboard.pressed.length];
  const choiceKey = () => CHOICE_KEYS[keyboard.sight.choices.indexOf(key)];
  if (keyboard.sight.isMarkInHand || !choiceKey()) await pointAt(keyboard, wanted);
  // The words lie within another term.
  if (keyboard.sight.isMarkInHand) await keyboard.press(choiceKey() ? `Shift+${choiceKey()}` : 'ArrowRight');
  const tried = new Set<string>();
  while (!keyboard.sight.marks.includes(key)) {
    if (keyboard.pressed.length - begun > MOST_KEYS_FOR_A_TERM)
      throw new Error(`Lost in pair ${keyboard.sight.no}, at ${key}: ${keyboard.pressed.join(' ')}`);
    await keyboard.press(...(choiceKey() ? [choiceKey()] : nextKeys(keyboard, texts, wanted, tried)));
  }
}

async function skip(keyboard: Keyboard, key: string) {
  if (keyboard.sight.choices[0] !== key) await pointAt(keyboard, spansOf(key));
  if (keyboard.sight.choices[0] === key) return keyboard.press('s');
  // It lies under another term, so it is reached through the list.
  await keyboard.press(keyboard.sight.isMarkInHand ? 'Space' : 'Escape');
  if (keyboard.sight.labels.source.length > 0) await keyboard.press('Space');
  while (keyboard.sight.choices[0] !== key) await keyboard.press('j');
  await keyboard.press('s', 'Space');
}

/** Marks what is missing in reading order, and skips what is wrongly likely. */
async function annotate(keyboard: Keyboard, texts: Sided<string>, gold: Place[]) {
  const keys = new Set(gold.map(placeKey));
  const inOrder = gold.toSorted((a, b) => a.source[0][0] - b.source[0][0]);
  for (;;) {
    const { marks, likely } = keyboard.sight;
    const missing = inOrder.find((place) => ![...marks, ...likely].includes(placeKey(place)));
    const wrong = likely.find((key) => !keys.has(key));
    if (missing) await mark(keyboard, texts, missing);
    else if (wrong) await skip(keyboard, wrong);
    else return;
  }
}

/**
 * Works through a gold set in order, and fails unless that leaves exactly the gold marks. Gives the terms and the keys
 * of each pair. It waits for each round of learning, as someone who reads the sentences need not.
 */
export async function replayByKeys(set: GoldSet) {
  const gold = new Map(set.pairs.map(({ terms }, n) => [n + 1, terms.map(placeOf)]));
  const project = await inProject(set.settings, (call, { path }) => importText(call, set).then(() => path));
  const server = new Server(project);
  const browser = await chromium.launch({ ...config.use.launchOptions, executablePath: findChromium() });
  try {
    const trainsAfter = trainingSchedule();
    if (trainsAfter(0)) await server.call('learning.update');
    const page = await browser.newPage({ viewport: config.use.viewport });
    await page.addInitScript(countCalls);
    await page.goto(await server.url);
    await page.locator('.sentence').first().waitFor();
    const keyboard = new Keyboard(page);
    await keyboard.press('Space');
    const run: { terms: number; keys: number }[] = [];
    for (const [no, places] of gold) {
      const [source, target] = await page.locator('.sentence p').allTextContents();
      await annotate(keyboard, { source, target }, places);
      if (trainsAfter(no)) await server.call('learning.update');
      do await keyboard.press('Enter');
      while (keyboard.sight.no === no && (await page.getByText('No pair is left').isHidden()));
      run.push({ terms: places.length, keys: keyboard.pressed.splice(0).length });
    }
    for (const [no, places] of gold) {
      const { terms } = (await server.call('pair.open', { at: { no } })).annotation;
      const [marked, wanted] = [terms.map(placeOf), places].map((all) => all.map(placeKey).toSorted().join(' '));
      if (marked !== wanted) throw new Error(`Pair ${no} has ${marked}, not ${wanted}`);
    }
    return run;
  } finally {
    await browser.close();
    await server.stop();
  }
}
