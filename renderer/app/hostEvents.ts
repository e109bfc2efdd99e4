import { when } from 'mobx';
import type { AppEvent, MenuAction } from '../../shared/protocol.ts';
import type { AppStore } from '../session/AppStore.ts';
import { desktop } from '../session/files.ts';
import type { DialogName } from '../session/Session.ts';
import { openDialogs } from '../ui/Dialog.tsx';
import { isTyping } from '../ui/keys.ts';

function stepHistory(app: AppStore, direction: 'undo' | 'redo'): void {
  // `execCommand` is deprecated, but nothing else reaches a text field's own undo history.
  if (isTyping(document.activeElement)) document.execCommand(direction);
  else if (openDialogs.length === 0) void app.session?.[direction]();
}

/** A dialog may hold typed text or a running import, which the menu must not sweep away. */
function unlessInDialog(app: AppStore, act: () => unknown): void {
  if (openDialogs.length > 0) app.messages.say('Close this dialog first.');
  else act();
}

function openDialog(app: AppStore, name: DialogName): void {
  if (app.session) unlessInDialog(app, () => app.session?.openDialog(name));
  else app.messages.say('Open a project first.');
}

const MENU_ACTIONS: Record<MenuAction, (app: AppStore) => void> = {
  // The welcome screen is where a project starts.
  'new-project': (app) => unlessInDialog(app, app.closeProject),
  'open-project': (app) => unlessInDialog(app, app.chooseProject),
  'open-sample': (app) => unlessInDialog(app, app.openSample),
  'close-project': (app) => unlessInDialog(app, app.closeProject),
  'import-corpus': (app) => openDialog(app, 'import-corpus'),
  'import-glossary': (app) => openDialog(app, 'import-glossary'),
  export: (app) => openDialog(app, 'export'),
  undo: (app) => stepHistory(app, 'undo'),
  redo: (app) => stepHistory(app, 'redo'),
  'larger-text': (app) => app.resizeText(1),
  'smaller-text': (app) => app.resizeText(-1),
  'show-keys': (app) => app.showKeys(true),
};

async function saveAll({ session }: AppStore): Promise<void> {
  // Screens save typed text on `beforeunload`. The browser's own event comes too late for a save to finish.
  window.dispatchEvent(new Event('beforeunload'));
  await session?.settled();
  await when(() => !session?.saving);
  desktop?.readyToClose(!session?.saveFailed);
}

/** Acts on what the desktop's menu and the system ask for. */
export function handleHostEvent(app: AppStore, event: AppEvent): void {
  if (event.type === 'menu') MENU_ACTIONS[event.action](app);
  else if (event.type === 'open-project') unlessInDialog(app, () => app.open(event.path));
  else if (event.type === 'closing') void saveAll(app);
}
