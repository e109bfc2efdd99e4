// As much of the `electron` module as the desktop host uses, with the order of events and the refusals that Electron's
// documentation gives. It shows that our parts fit together, not that Electron behaves so.
import assert from 'node:assert/strict';
import { EventEmitter } from 'node:events';

/** True unless a listener prevented it. */
export function allowed(emitter: EventEmitter, name: string, details = {}, ...rest: unknown[]) {
  let prevented = false;
  emitter.emit(name, { ...details, preventDefault: () => (prevented = true) }, ...rest);
  return !prevented;
}

export function createElectron() {
  const [ready, loaded] = [Promise.withResolvers<void>(), Promise.withResolvers<BrowserWindow>()];
  const exited = Promise.withResolvers<number>();
  const channels = new Map<string, Function>();
  const schemes = new Map<string, Function | null>();
  let isReady = false;
  let window: BrowserWindow | undefined;

  const early = () => assert.ok(!isReady, 'This must be called before ready.');
  const late = () => assert.ok(isReady, 'This cannot be used before ready.');
  const ignore = () => {};

  /** What the test does as the system, the user or the page. */
  const outside = {
    isFirstInstance: true,
    hasLock: false,
    menu: [] as { submenu?: { id: string; click(): void }[] }[],
    /** The options of each dialog so far, and the answers to the next ones. */
    dialogs: [] as Record<string, string>[],
    answers: [] as object[],
    exited: exited.promise,
    /** Gives the window once it has its page. */
    becomeReady() {
      isReady = true;
      ready.resolve();
      return loaded.promise;
    },
    async fetch(path: string, init?: RequestInit): Promise<Response> {
      const url = new URL(path, window!.url);
      return schemes.get(url.protocol.slice(0, -1))!(new Request(url, init));
    },
    async invoke(channel: string, argument: unknown, url = window!.url) {
      return channels.get(channel)!({ sender: window!.webContents, senderFrame: { url } }, structuredClone(argument));
    },
  };

  async function ask(_window: unknown, options: Record<string, string>) {
    outside.dialogs.push(options);
    return outside.answers.shift();
  }

  let quitting = false;
  function finishQuitting() {
    if (allowed(app, 'will-quit')) app.exit();
  }

  const app = Object.assign(new EventEmitter(), {
    isPackaged: true,
    commandLine: { appendSwitch: early },
    setName: ignore,
    setPath: early,
    setDesktopName: early,
    setAppUserModelId: ignore,
    addRecentDocument: ignore,
    requestSingleInstanceLock: () => (outside.hasLock = outside.isFirstInstance),
    releaseSingleInstanceLock: () => (outside.hasLock = false),
    whenReady: () => ready.promise,
    exit: (status = 0) => exited.resolve(status),
    quit() {
      quitting = true;
      if (window && !window.isDestroyed()) window.close();
      else finishQuitting();
    },
  });

  class BrowserWindow extends EventEmitter {
    url = '';
    loads = 0;
    minimized = false;
    options: { icon: string; webPreferences: { preload: string } };
    #destroyed = false;
    webContents = Object.assign(new EventEmitter(), { isCrashed: () => false, setWindowOpenHandler: ignore });
    focus = ignore;
    setRepresentedFilename = ignore;
    isDestroyed = () => this.#destroyed;
    isMinimized = () => this.minimized;
    restore = () => (this.minimized = false);
    reload = () => this.loadURL(this.url);

    constructor(options: BrowserWindow['options']) {
      super();
      late();
      this.options = options;
      // oxlint-disable-next-line typescript/no-this-alias
      window = this;
    }

    async loadURL(url: string) {
      this.url = url;
      assert.match((await outside.fetch(url)).headers.get('content-type')!, /^text\//);
      this.loads++;
      setImmediate(() => loaded.resolve(this));
    }

    close() {
      if (!allowed(this, 'close')) return void (quitting = false);
      this.#destroyed = true;
      if (quitting) finishQuitting();
      else app.emit('window-all-closed');
    }
  }

  const electron = {
    app,
    BrowserWindow,
    dialog: {
      showMessageBox: ask,
      showOpenDialog: ask,
      showSaveDialog: ask,
      showErrorBox(title: string, message: string) {
        outside.dialogs.push({ title, message });
        loaded.reject(new Error(`${title}: ${message}`));
      },
    },
    ipcMain: { handle: (channel: string, answer: Function) => channels.set(channel, answer) },
    Menu: { buildFromTemplate: (items: object[]) => items, setApplicationMenu: (items: []) => (outside.menu = items) },
    nativeTheme: { shouldUseDarkColors: false },
    protocol: {
      registerSchemesAsPrivileged(list: { scheme: string }[]) {
        early();
        for (const { scheme } of list) schemes.set(scheme, null);
      },
      handle(scheme: string, handler: Function) {
        late();
        assert.equal(schemes.get(scheme), null, 'A scheme is registered, then handled once.');
        schemes.set(scheme, handler);
      },
    },
    session: {
      defaultSession: {
        setPermissionRequestHandler: late,
        setPermissionCheckHandler: late,
        setSpellCheckerEnabled: late,
        setSpellCheckerLanguages: late,
      },
    },
  };
  return { electron, outside };
}
