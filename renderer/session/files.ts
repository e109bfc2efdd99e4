import type { FormatInfo } from '../../shared/commands/transfer.ts';
import { UserError } from '../../shared/errors.ts';
import type { DesktopBridge, FileFilter } from '../../shared/protocol.ts';
import { fileName } from '../../shared/text/fileName.ts';
import { post } from './api.ts';

/** Undefined in a browser, where files are uploaded and downloaded instead. */
export const desktop = (window as { desktop?: DesktopBridge<File> }).desktop;

/** A file that the engine can read at `path`. */
export interface ChosenFile {
  name: string;
  path: string;
  isFolder?: true;
}

async function upload(file: File): Promise<string> {
  // A browser hands over a dropped folder as a file that cannot be read.
  const reader = file.stream().getReader();
  await reader.read().catch(() => {
    throw new UserError('bad-input', `${file.name} cannot be read. If it is a folder, zip it and choose the zip.`);
  });
  await reader.cancel();
  return post(`/api/upload?name=${encodeURIComponent(file.name)}`, file);
}

/** Makes dropped or picked files readable by the engine. */
export function receiveFiles(files: File[]): Promise<ChosenFile[]> {
  return Promise.all(
    files.map(async (file) => ({
      name: file.name,
      path: desktop?.pathOf(file) ?? (await upload(file)),
    })),
  );
}

export function pick(what: { multiple: boolean } | { webkitdirectory: true }): Promise<File[]> {
  const input = Object.assign(document.createElement('input'), { type: 'file', ...what });
  return new Promise((resolve) => {
    input.addEventListener('change', () => resolve([...input.files!]));
    input.addEventListener('cancel', () => resolve([]));
    input.click();
  });
}

/** Empty if the user cancels. Any file may be chosen, since corpora often end in a language's tag. */
export async function chooseFiles(title: string, multiple: boolean, onUpload: () => void): Promise<ChosenFile[]> {
  if (desktop) {
    const paths = await desktop.chooseFiles({ title, multiple, filters: [{ name: 'All files', extensions: ['*'] }] });
    return paths.map((path) => ({ name: fileName(path), path }));
  }
  const files = await pick({ multiple });
  onUpload();
  return receiveFiles(files);
}

/** Asks for a folder, and gives the files that lie directly in it. Null if the user cancels. */
export async function chooseFolder(): Promise<File[] | null> {
  const files = await pick({ webkitdirectory: true });
  return files.length === 0 ? null : files.filter((file) => file.webkitRelativePath.split('/').length === 2);
}

/** The path to write to, or null if the user cancels. Call `deliverFiles` once it is written. */
export function chooseDestination(
  title: string,
  stem: string,
  format: Pick<FormatInfo, 'title' | 'extensions'>,
): Promise<string | null> {
  const [extension] = format.extensions;
  const name = extension ? `${stem}.${extension}` : stem;
  if (!desktop) return post(`/api/outbox?name=${encodeURIComponent(name)}`, '');
  const filters: FileFilter[] = extension ? [{ name: format.title, extensions: format.extensions }] : [];
  // Without an extension, the name is only the start of several files' names, so the dialog cannot warn of replacing
  // them. The bare stem is often that of the very files that the project was made from.
  return desktop.chooseSavePath({ title, name: extension ? name : `${stem} export`, filters });
}

export function downloadAddress(path: string): string {
  return `/api/download?path=${encodeURIComponent(path)}`;
}

/** Hands written files over. On the desktop they are already where the user wanted them. */
export function deliverFiles(paths: string[]): void {
  if (desktop) return;
  for (const path of paths) {
    Object.assign(document.createElement('a'), { href: downloadAddress(path), download: fileName(path) }).click();
  }
}
