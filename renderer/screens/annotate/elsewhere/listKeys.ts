import { chordsOf, oncePerPress, type KeyMap } from '../../../ui/keys.ts';
import { listKeys } from '../../../ui/listKeys.ts';
import type { Elsewhere } from './Elsewhere.ts';
import type { OccurrenceList } from './OccurrenceList.ts';

/** An Enter this soon after the list has closed, with no other key between, was meant for the list. */
const DOUBLE_PRESS_MILLISECONDS = 1000;

/** On the annotation screen Enter finishes the pair, which a second press must not do. */
function ignoreNextEnter(): void {
  const stop = new AbortController();
  const ignore = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter') return stop.abort();
    event.preventDefault();
    event.stopImmediatePropagation();
  };
  window.addEventListener('keydown', ignore, { capture: true, signal: stop.signal });
  setTimeout(() => stop.abort(), DOUBLE_PRESS_MILLISECONDS);
}

export async function confirm(elsewhere: Elsewhere): Promise<void> {
  if (!elsewhere.session.project.readOnly && (await elsewhere.apply())) ignoreNextEnter();
}

function keysOf(elsewhere: Elsewhere, list: OccurrenceList): KeyMap {
  const tickAndGoOn = (): void => {
    list.tick(list.active, true);
    list.goTo(list.active + 1);
  };
  const enter = (): void => {
    if (list.next !== null || list.rows.length > 0) return void confirm(elsewhere);
    elsewhere.close();
    ignoreNextEnter();
  };
  return {
    ...listKeys(() => list),
    Space: oncePerPress(() => list.tick(list.active)),
    'Shift+ArrowDown': tickAndGoOn,
    'Shift+j': tickAndGoOn,
    a: list.tickAllSure,
    n: list.tickNone,
    v: oncePerPress(list.toggleVariants),
    d: oncePerPress(elsewhere.listUnmarked),
    o: oncePerPress(() => list.rows[list.active] && elsewhere.visit(list.rows[list.active]!.no)),
    Enter: oncePerPress(enter),
    y: oncePerPress(() => confirm(elsewhere)),
  };
}

/** `useKeys` is silent behind a dialog, so the list binds its own. Gives the function that ends this. */
export function listenForKeys(elsewhere: Elsewhere, list: OccurrenceList): () => void {
  const keys = keysOf(elsewhere, list);
  const listener = (event: KeyboardEvent): void => {
    const isOn = (controls: string): boolean => event.target instanceof Element && event.target.matches(controls);
    if ((event.key === 'Enter' && isOn('button')) || (event.code === 'Space' && isOn('button, input'))) return;
    const handler = chordsOf(event)
      .map((chord) => keys[chord])
      .find(Boolean);
    if (!handler) return;
    event.preventDefault();
    handler(event);
  };
  window.addEventListener('keydown', listener, { capture: true });
  return () => window.removeEventListener('keydown', listener, { capture: true });
}
