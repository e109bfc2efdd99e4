// Launches the app in Chromium and annotates by the keys, while the check-up and the training run as they would.
import { setTimeout } from 'node:timers/promises';
import { Browser } from './Browser.ts';
import { Server } from './Server.ts';

/** Faster than anyone reads, and slow enough for the check-up, which waits for a pause, to run between the keys. */
const PAUSE = 300;
const HELD = 80;

/** Runs in the page, before the app does. */
function watchPage() {
  const times = (window.times = { painted: [], turns: [], accepts: [], previews: [] });
  let heading, pressedAt;
  addEventListener('keydown', (event) => (pressedAt = event.key === 'Enter' ? event.timeStamp : undefined), true);
  const whenPainted = (note) => {
    // A message that is posted in a frame's callback arrives once that frame is painted.
    const { port1, port2 } = new MessageChannel();
    port1.addEventListener('message', note);
    port1.start();
    requestAnimationFrame(() => port2.postMessage(null));
  };
  let preview, pointedAt;
  addEventListener('pointermove', (event) => (pointedAt = event.timeStamp), true);
  new MutationObserver(() => {
    const now = document.querySelector('.preview');
    const since = pointedAt;
    if (now && now !== preview) whenPainted(() => times.previews.push(performance.now() - since));
    preview = now;
  }).observe(document, { subtree: true, childList: true });

  new MutationObserver(() => {
    const now = document.querySelector('.pair-header h1')?.textContent;
    if (!now || now === heading) return;
    heading = now;
    whenPainted(() => {
      times.painted.push(performance.timeOrigin + performance.now());
      if (pressedAt) times.turns.push(performance.now() - pressedAt);
      window.onPainted?.();
    });
  }).observe(document, { subtree: true, childList: true, characterData: true });

  const send = window.fetch;
  window.fetch = async (route, request) => {
    const [begun, isAccept] = [performance.now(), !pressedAt && request?.body?.includes?.('"decide-pair"')];
    const response = await send(route, request);
    if (isAccept) times.accepts.push(performance.now() - begun);
    return response;
  };
}

function painted(page, count) {
  return page.evaluate(
    (wanted) =>
      new Promise((resolve) => (window.times.painted.length >= wanted ? resolve(0) : (window.onPainted = resolve))),
    count,
  );
}

/** Starts the engine and the browser side by side, as the desktop app does, and waits for the first sentence. */
export async function launch(project) {
  const begun = performance.timeOrigin + performance.now();
  const server = new Server(project);
  const page = new Browser();
  await page.open(server.url, watchPage);
  await painted(page, 1);
  const time = (await page.evaluate(() => window.times.painted[0])) - begun;
  return { server, page, time, closeWindow: () => page.close() };
}

async function press(page, key) {
  await page.press(key, 'keyDown');
  await setTimeout(HELD);
  await page.press(key, 'keyUp');
  await setTimeout(PAUSE - HELD);
}

const mustReadOn = () => document.querySelector('.action-bar .primary').textContent.startsWith('Read on');

/** Runs in the page. Gives the middle of the first few long words of each side. */
function longWords() {
  return [...document.querySelectorAll('.sentence p')].flatMap((paragraph) => {
    const text = paragraph.firstChild.firstChild ?? paragraph.firstChild;
    return [...text.textContent.matchAll(/\p{L}{5,}/gu)].slice(0, 3).map(({ index }) => {
      const range = new Range();
      range.setStart(text, index + 2);
      range.setEnd(text, index + 3);
      const { x, y, height } = range.getBoundingClientRect();
      return { x, y: y + height / 2 };
    });
  });
}

/** Points at some words of each pair. Gives the times from the move to its preview painted, in milliseconds. */
export async function point(page, pairs) {
  for (let done = 0; done < pairs; done++) {
    await press(page, ']');
    for (const place of await page.evaluate(longWords)) {
      await page.moveMouse(place);
      await setTimeout(HELD);
    }
  }
  return page.evaluate(() => window.times.previews);
}

/** Accepts the first suggestion of each pair, then the rest with Enter. Gives the times in milliseconds. */
export async function annotate(page, pairs) {
  // Nobody answers the first sentence before reading it.
  await setTimeout(1000);
  for (let done = 1; done <= pairs; done++) {
    await press(page, 'y');
    // In a pair that does not fit on the screen, Enter reads on before it finishes.
    while (await page.evaluate(mustReadOn)) await press(page, 'Enter');
    await press(page, 'Enter');
    await painted(page, done + 1);
  }
  return page.evaluate(() => window.times);
}
