import type { Failure } from './errors.ts';

/**
 * How the page talks to its host. Internal: it may change in any release.
 *
 * - `POST /api/call` takes a `Call` and gives a `Reply`, both JSON.
 * - `GET /api/events` is a server-sent event stream; each message is one `AppEvent` in JSON.
 *
 * On loopback, where the page has no file paths:
 * - `POST /api/upload?name=` takes a file's bytes, and gives a `Reply` with the path to read it from.
 * - `POST /api/folder?name=` gives a `Reply` with the path of a new folder. An upload with `&folder=` goes into that,
 *   and its name may then be a path.
 * - `POST /api/outbox?name=` gives a `Reply` with a path to export to.
 * - `GET /api/download?path=` gives a file that was exported there.
 */
export interface Call {
  command: string;
  input: unknown;
  /** The project's path. */
  project?: string | undefined;
  /** May be left out where the project has at most one. */
  annotator?: string | undefined;
  /** Chosen by the caller, to follow progress and to cancel. */
  job?: string | undefined;
  /** Chosen by the caller, so that a call whose reply was lost can be sent again. */
  id?: string | undefined;
}

export type Reply<Value = unknown> = { ok: true; value: Value } | { ok: false; error: Failure };

export interface JobProgress {
  label: string;
  /** From 0 to 1; null while the end is unknown. */
  fraction: number | null;
  /** Until the fraction reaches 1. Only for work that has proved long. */
  secondsLeft?: number | undefined;
}

export type MenuAction =
  | 'new-project'
  | 'open-project'
  | 'open-sample'
  | 'close-project'
  | 'import-corpus'
  | 'import-glossary'
  | 'export'
  | 'undo'
  | 'redo'
  | 'larger-text'
  | 'smaller-text'
  | 'show-keys';

export type AppEvent =
  | ({ type: 'progress'; job: string } & JobProgress)
  | { type: 'menu'; action: MenuAction }
  /** The system asks for this project: a double-clicked file, a recent document or a second launch. */
  | { type: 'open-project'; path: string }
  /** The window waits for `readyToClose`. */
  | { type: 'closing' };

export interface FileFilter {
  name: string;
  extensions: string[];
}

/** What the desktop's preload exposes as `window.desktop`. `FileType` is the DOM's `File`. */
export interface DesktopBridge<FileType> {
  pathOf(file: FileType): string;
  /** Empty if the user cancels. On Windows and Linux, one dialog cannot offer both files and folders. */
  chooseFiles(options: {
    title: string;
    filters: FileFilter[];
    multiple: boolean;
    folders?: boolean;
  }): Promise<string[]>;
  chooseSavePath(options: { title: string; filters: FileFilter[]; name: string }): Promise<string | null>;
  /** Tells the system, for its list of recent documents, which project the window shows. */
  showingProject(path: string): void;
  /** The answer to the event `closing`, once nothing is left to save; false if saving failed. */
  readyToClose(saved: boolean): void;
}
