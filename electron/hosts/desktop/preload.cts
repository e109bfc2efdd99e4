// A sandboxed preload is CommonJS and can require none of our files.
import type { DesktopBridge } from '../../../shared/protocol.ts';
import type { Channels } from './channels.ts';

const { contextBridge, ipcRenderer, webUtils } = require('electron') as typeof Electron.Renderer &
  typeof Electron.Common;

function ask<Answer>(channel: keyof Channels, argument: unknown): Promise<Answer> {
  return ipcRenderer.invoke(channel, argument);
}

contextBridge.exposeInMainWorld('desktop', {
  pathOf: (file) => webUtils.getPathForFile(file),
  chooseFiles: (options) => ask('chooseFiles', options),
  chooseSavePath: (options) => ask('chooseSavePath', options),
  showingProject: (path) => void ask('showingProject', path),
} satisfies DesktopBridge<File>);
