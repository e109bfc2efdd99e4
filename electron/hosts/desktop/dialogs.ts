import { dirname, join } from 'node:path';
import { app, dialog, ipcMain, type BrowserWindow, type IpcMainInvokeEvent } from 'electron';
import { isOurs } from './addresses.ts';
import type { Channels } from './channels.ts';

function channelsFor(window: BrowserWindow): Omit<Channels, 'readyToClose'> {
  // Left to itself, Electron starts every dialog in Downloads.
  let folder: string | undefined;
  return {
    async chooseFiles({ title, filters, multiple, folders }) {
      const kind = folders ? 'openDirectory' : 'openFile';
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        title,
        filters,
        ...(folder && { defaultPath: folder }),
        properties: multiple ? [kind, 'multiSelections'] : [kind],
      });
      if (canceled) return [];
      folder = dirname(filePaths[0]!);
      return filePaths;
    },
    async chooseSavePath({ title, filters, name }) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        title,
        filters,
        defaultPath: join(folder ?? '', name),
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      if (canceled) return null;
      folder = dirname(filePath);
      return filePath;
    },
    showingProject(path) {
      // Linux has no such list. The welcome screen has its own everywhere.
      if (process.platform !== 'linux') app.addRecentDocument(path);
      if (process.platform === 'darwin') window.setRepresentedFilename(path);
    },
  };
}

/** Answers the preload, and only for our own page in this window. */
export function answerPreload(window: BrowserWindow, readyToClose: Channels['readyToClose']): void {
  const isTrusted = ({ sender, senderFrame }: IpcMainInvokeEvent): boolean =>
    sender === window.webContents && isOurs(senderFrame?.url);

  for (const [channel, answer] of Object.entries({ ...channelsFor(window), readyToClose })) {
    ipcMain.handle(channel, (event, argument: unknown) => {
      if (!isTrusted(event)) throw new Error(`${channel} was asked for by a page that is not Termloom's.`);
      return answer(argument as never);
    });
  }
}
