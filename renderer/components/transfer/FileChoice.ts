import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { Notice, TableChoice, TableLayout } from '../../../shared/commands/transfer.ts';
import { messageOf, UserError, type DetailCode } from '../../../shared/errors.ts';
import { bySide } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import { chooseFiles, type ChosenFile } from '../../session/files.ts';
import { chooseFolders, receiveDropped } from '../../session/folders.ts';

/** How to read the files. Format and encoding are detected where they are left out. */
export interface Reading {
  files: string[];
  format?: string | undefined;
  encoding?: string | undefined;
  table?: TableChoice;
  previewed?: boolean;
}

interface AnyPreview {
  format: string;
  encoding: string;
  table?: TableLayout | undefined;
  rows: unknown[];
  notices: Notice[];
}

export type AnyChoice = FileChoice<AnyPreview>;

/** Files that the user is choosing for an import, and a preview that follows each change. */
export class FileChoice<Preview extends AnyPreview> {
  readonly most: number;
  files: ChosenFile[] = [];
  format = '';
  encoding = '';
  table: TableChoice = {};
  /** Outlasts a preview that fails, so that the choice which made it fail can be taken back. */
  layout: TableLayout | undefined = undefined;
  preview: Preview | null = null;
  error: string | null = null;
  /** Which error it is, where the form reacts to that. */
  errorDetail: DetailCode | undefined = undefined;
  busy = false;
  /** The user has said that the guess in this preview is right. */
  confirmed = false;
  readonly #loadPreview: (reading: Reading) => Promise<Preview>;
  #generation = 0;

  constructor(most: number, loadPreview: (reading: Reading) => Promise<Preview>) {
    this.most = most;
    this.#loadPreview = loadPreview;
    makeAutoObservable(
      this,
      { files: observableRef, preview: observableRef, table: observableRef, layout: observableRef },
      { autoBind: true },
    );
  }

  get reading(): Reading {
    const files = this.files.map(({ path }) => path);
    return { files, format: this.format || undefined, encoding: this.encoding || undefined, table: this.table };
  }

  /** For the import, which must read the files just as the preview did, even if it is given other languages. */
  get approved(): Reading {
    const seen = this.preview?.encoding;
    // Two files may be in different encodings, and the preview names only one.
    const guessed = this.files.length === 1 && seen && !seen.startsWith('utf');
    const { separator, sheet, header, columns } = this.preview?.table ?? {};
    const table = { separator, sheet, header, columns: columns && bySide((side) => String(columns[side] + 1)) };
    return { ...this.reading, ...(guessed && { encoding: seen }), table, previewed: true };
  }

  get isEmptyTable(): boolean {
    return this.preview?.table?.columns !== undefined && this.preview.rows.length === 0;
  }

  /** What the engine could only guess about a table. Nothing is imported until the user corrects or confirms it. */
  get guesses(): Notice[] {
    return this.preview?.notices.filter(({ detail }) => detail === 'table-guess') ?? [];
  }

  get ready(): boolean {
    return this.preview !== null && !this.busy && !this.isEmptyTable && (this.confirmed || this.guesses.length === 0);
  }

  confirm(isRight: boolean): void {
    this.confirmed = isRight;
  }

  choose(title: string): Promise<void> {
    return this.#add(chooseFiles(title, this.most > 1, () => runInAction(() => (this.busy = true))));
  }

  chooseFolder(title: string): Promise<void> {
    return this.#add(chooseFolders(title, () => runInAction(() => (this.busy = true))));
  }

  drop(files: File[], entries: (FileSystemEntry | null)[]): Promise<void> {
    this.busy = true;
    return this.#add(receiveDropped(files, this.most > 1 ? entries : []));
  }

  remove(file: ChosenFile): void {
    this.#setFiles(this.files.filter((other) => other !== file));
  }

  swap(): void {
    this.files = this.files.toReversed();
    void this.refresh();
  }

  readAs(change: { format: string } | { encoding: string }): void {
    Object.assign(this, change);
    if ('format' in change) this.#forgetTable();
    void this.refresh();
  }

  /** Another sheet or separator makes another table, so what was said of the columns no longer holds. */
  chooseTable(table: Pick<TableChoice, 'sheet' | 'separator'>): void {
    this.table = table;
    void this.refresh();
  }

  correctTable(change: Pick<TableChoice, 'columns' | 'header'>): void {
    this.table = { ...this.table, ...change };
    void this.refresh();
  }

  clear(): void {
    this.#setFiles([]);
  }

  async refresh(): Promise<void> {
    const generation = ++this.#generation;
    if (this.files.length === 0) return this.#show(null, null);
    this.busy = true;
    try {
      const preview = await this.#loadPreview(this.reading);
      if (generation === this.#generation) this.#show(preview, null);
    } catch (error) {
      if (generation === this.#generation) this.#show(null, error);
    }
  }

  async #add(arriving: Promise<ChosenFile[]>): Promise<void> {
    try {
      const added = await arriving;
      if (added.length > this.most) {
        throw new UserError('bad-input', `That is ${added.length} files. Choose ${plural(this.most, 'file')} at most.`);
      }
      if (added.length === 0) runInAction(() => (this.busy = false));
      else this.#setFiles(this.files.length + added.length <= this.most ? [...this.files, ...added] : added);
    } catch (error) {
      this.#show(this.preview, error);
    }
  }

  #setFiles(files: ChosenFile[]): void {
    runInAction(() => {
      this.files = files;
      // The format and encoding that were chosen for earlier files could misread the next ones.
      if (files.length === 0) this.format = this.encoding = '';
      this.#forgetTable();
      void this.refresh();
    });
  }

  #forgetTable(): void {
    this.table = {};
    this.layout = undefined;
  }

  #show(preview: Preview | null, error: unknown): void {
    runInAction(() => {
      this.preview = preview;
      this.confirmed = false;
      if (preview) this.layout = preview.table;
      this.error = error === null ? null : messageOf(error);
      this.errorDetail = error instanceof UserError ? error.detail : undefined;
      this.busy = false;
    });
  }
}
