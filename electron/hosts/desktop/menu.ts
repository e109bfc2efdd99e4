import type { MenuItemConstructorOptions as Item } from 'electron';
import type { MenuAction } from '../../../shared/protocol.ts';

export interface MenuTarget {
  /** Tells the page. */
  send(action: MenuAction): void;
  /** Acts on the text field that has the focus. */
  editText(action: 'undo' | 'redo'): void;
}

const SEPARATOR: Item = { type: 'separator' };
export const CLIPBOARD_ITEMS: Item[] = [{ role: 'cut' }, { role: 'copy' }, { role: 'paste' }, { role: 'selectAll' }];

export function menuTemplate(platform: NodeJS.Platform, target: MenuTarget): Item[] {
  const onMac = (...items: Item[]): Item[] => (platform === 'darwin' ? items : []);
  const elsewhere = (...items: Item[]): Item[] => (platform === 'darwin' ? [] : items);
  const item = (label: string, action: MenuAction, accelerator?: string): Item => ({
    id: action,
    label,
    accelerator,
    click: () => target.send(action),
  });

  // The page binds the keys for Undo and Redo itself, so a key press must never be sent to it again. On Windows and
  // Linux the menu only shows the keys. On macOS it must take them, or they would do nothing in text fields.
  const historyItem = (label: string, action: 'undo' | 'redo', accelerator: string): Item => ({
    id: action,
    label,
    accelerator,
    registerAccelerator: false,
    click(_item, _window, { triggeredByAccelerator, metaKey }) {
      // `triggeredByAccelerator` only means "not by mouse", so it is also set when the item is chosen with Enter.
      if (platform === 'darwin' && triggeredByAccelerator && metaKey) target.editText(action);
      else target.send(action);
    },
  });

  const file = [
    item('New from files…', 'new-project', 'CmdOrCtrl+N'),
    item('Open…', 'open-project', 'CmdOrCtrl+O'),
    ...onMac({ label: 'Open recent', role: 'recentDocuments', submenu: [{ role: 'clearRecentDocuments' }] }),
    item('Open the sample', 'open-sample'),
    SEPARATOR,
    item('Import sentences or annotations…', 'import-corpus'),
    item('Import a glossary…', 'import-glossary'),
    item('Export the annotations…', 'export', 'CmdOrCtrl+E'),
    SEPARATOR,
    item('Close the project', 'close-project', 'CmdOrCtrl+W'),
    ...elsewhere({ role: 'quit' }),
  ];
  const edit = [
    historyItem('Undo', 'undo', 'CmdOrCtrl+Z'),
    historyItem('Redo', 'redo', platform === 'win32' ? 'Ctrl+Y' : 'CmdOrCtrl+Shift+Z'),
    SEPARATOR,
    ...CLIPBOARD_ITEMS,
  ];
  const view: Item[] = [
    item('Larger sentences', 'larger-text', 'CmdOrCtrl+='),
    item('Smaller sentences', 'smaller-text', 'CmdOrCtrl+-'),
    SEPARATOR,
    { role: 'togglefullscreen' },
  ];
  // No Alt mnemonics: the page has chords with Alt.
  return [
    ...onMac({ role: 'appMenu' }),
    { label: 'File', submenu: file },
    { label: 'Edit', submenu: edit },
    { label: 'View', submenu: view },
    ...onMac({ role: 'windowMenu' }),
    { label: 'Help', role: 'help', submenu: [item('Keys', 'show-keys')] },
  ];
}
