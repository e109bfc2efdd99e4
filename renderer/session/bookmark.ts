import type { ScreenName } from './screen.ts';

const KEY = 'bookmark';

/** Where this window is, so that a reload comes back to it. */
export interface Bookmark {
  path: string;
  annotator: string;
  screen: ScreenName;
}

/** Null if the project was closed; undefined in a new window. */
export function readBookmark(): Bookmark | null | undefined {
  const stored = sessionStorage.getItem(KEY);
  return stored === null ? undefined : (JSON.parse(stored) as Bookmark | null);
}

export function writeBookmark(bookmark: Bookmark | null): void {
  sessionStorage.setItem(KEY, JSON.stringify(bookmark));
}
