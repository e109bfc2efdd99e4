// Folders of documents. The desktop gives their paths; a browser gives their files, which are uploaded one by one.
import { UserError } from '../../shared/errors.ts';
import { isClutter, MOST_FILES } from '../../shared/folders.ts';
import { fileName } from '../../shared/text/fileName.ts';
import { post } from './api.ts';
import { desktop, pick, receiveFiles, type ChosenFile } from './files.ts';

/** By their paths within the folder. */
type Contents = Map<string, File>;

function refuseMany(name: string, contents: Contents): void {
  if (contents.size < MOST_FILES) return;
  const count = MOST_FILES.toLocaleString('en');
  throw new UserError('bad-input', `${name}: it holds ${count} files or more. Choose a smaller folder.`);
}

async function uploadFolder(name: string, contents: Contents): Promise<ChosenFile> {
  refuseMany(name, contents);
  const folder = await post<string>(`/api/folder?name=${encodeURIComponent(name)}`, '');
  for (const [path, file] of contents) await post(`/api/upload?${new URLSearchParams({ folder, name: path })}`, file);
  return { name, path: folder, isFolder: true };
}

async function contentsOf(top: FileSystemDirectoryEntry): Promise<Contents> {
  const contents: Contents = new Map();
  const waiting: FileSystemEntry[] = [top];
  for (let entry = waiting.pop(); entry; entry = waiting.pop()) {
    const path = entry.fullPath.slice(top.fullPath.length + 1);
    if (isClutter(path)) continue;
    try {
      if (entry.isFile) {
        contents.set(
          path,
          await new Promise((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject)),
        );
      } else waiting.push(...(await entriesOf(entry as FileSystemDirectoryEntry)));
    } catch {
      throw new UserError('bad-input', `${entry.fullPath.slice(1)} cannot be read.`);
    }
    refuseMany(top.name, contents);
  }
  return contents;
}

async function entriesOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const entries: FileSystemEntry[] = [];
  // Chromium gives 100 at a time.
  for (;;) {
    const more = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (more.length === 0) return entries;
    entries.push(...more);
  }
}

/** Makes dropped files and folders readable by the engine. `entries` has one for each of `files`. */
export function receiveDropped(files: File[], entries: (FileSystemEntry | null)[]): Promise<ChosenFile[]> {
  async function receive(file: File, n: number): Promise<ChosenFile> {
    const entry = entries[n];
    if (!entry?.isDirectory) return (await receiveFiles([file]))[0]!;
    if (desktop) return { name: file.name, path: desktop.pathOf(file), isFolder: true };
    return uploadFolder(file.name, await contentsOf(entry as FileSystemDirectoryEntry));
  }
  return Promise.all(files.map(receive));
}

/** Empty if the user cancels. Only the desktop lets them choose two at once. */
export async function chooseFolders(title: string, onUpload: () => void): Promise<ChosenFile[]> {
  if (desktop) {
    const paths = await desktop.chooseFiles({ title, multiple: true, filters: [], folders: true });
    return paths.map((path) => ({ name: fileName(path), path, isFolder: true }));
  }
  const files = await pick({ webkitdirectory: true });
  const name = files[0]?.webkitRelativePath.split('/')[0];
  if (name === undefined) return [];
  onUpload();
  const all = files.map((file) => [file.webkitRelativePath.slice(name.length + 1), file] as const);
  return [await uploadFolder(name, new Map(all.filter(([path]) => !isClutter(path))))];
}
