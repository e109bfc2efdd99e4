import { isTyping } from './keys.ts';

/** In milliseconds. A hidden window paints nothing. */
const LONGEST_WAIT = 50;
const PAUSE = 500;
/** A field that keeps the focus is left alone for longer, since the writer may be thinking. */
const PAUSE_IN_FIELD = 4000;

/** Resolves once the next frame has been painted. */
export function painted(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, LONGEST_WAIT);
  });
}

/** Resolves once the user has pressed nothing for a moment. */
export function userPaused(): Promise<void> {
  return new Promise((resolve) => {
    const stop = new AbortController();
    let timer: ReturnType<typeof setTimeout> | undefined;
    const end = (): void => {
      stop.abort();
      resolve();
    };
    const wait = (): void => {
      clearTimeout(timer);
      timer = setTimeout(end, isTyping(document.activeElement) ? PAUSE_IN_FIELD : PAUSE);
    };
    for (const type of ['keydown', 'keyup', 'pointerdown']) {
      window.addEventListener(type, wait, { signal: stop.signal, capture: true });
    }
    wait();
  });
}
