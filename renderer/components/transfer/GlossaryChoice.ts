import { makeAutoObservable } from 'mobx';
import type { Input } from '../../../shared/commands/index.ts';
import type { GlossaryPreview } from '../../../shared/commands/transfer.ts';
import { FileChoice, type Reading } from './FileChoice.ts';

type GlossaryFile = Input<'termbank.import'>;

/** A glossary that the user is choosing, and how its columns are to be read. */
export class GlossaryChoice {
  readonly choice: FileChoice<GlossaryPreview>;
  reverse = false;
  alternatives = false;

  constructor(loadPreview: (file: GlossaryFile) => Promise<GlossaryPreview>) {
    this.choice = new FileChoice(1, (reading) => loadPreview(this.#file(reading)));
    makeAutoObservable(this, { choice: false });
  }

  /** Null while no file is chosen. */
  get input(): GlossaryFile | null {
    return this.choice.files.length > 0 ? this.#file(this.choice.approved) : null;
  }

  set(option: 'reverse' | 'alternatives', on: boolean): void {
    this[option] = on;
    // Columns that the user chose are not reversed by the engine.
    const { columns } = this.choice.table;
    const turned = option === 'reverse' && columns && { columns: { source: columns.target, target: columns.source } };
    this.choice.correctTable(turned || {});
  }

  #file({ files, ...reading }: Reading): GlossaryFile {
    return { file: files[0]!, reverse: this.reverse, alternatives: this.alternatives, ...reading };
  }
}
