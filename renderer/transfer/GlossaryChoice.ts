import { makeAutoObservable } from 'mobx';
import type { Input } from '../../shared/commands/index.ts';
import type { GlossaryPreview } from '../../shared/commands/transfer.ts';
import { FileChoice } from './FileChoice.ts';

type GlossaryFile = Input<'termbank.import'>;

/** A glossary that the user is choosing, and how its columns are to be read. */
export class GlossaryChoice {
  readonly choice: FileChoice<GlossaryPreview>;
  reverse = false;
  alternatives = false;

  constructor(loadPreview: (file: GlossaryFile) => Promise<GlossaryPreview>) {
    this.choice = new FileChoice(1, () => loadPreview(this.input!));
    makeAutoObservable(this, { choice: false });
  }

  /** Null while no file is chosen. */
  get input(): GlossaryFile | null {
    const { files, ...reading } = this.choice.reading;
    return files[0] ? { file: files[0], reverse: this.reverse, alternatives: this.alternatives, ...reading } : null;
  }

  set(option: 'reverse' | 'alternatives', on: boolean): void {
    this[option] = on;
    void this.choice.refresh();
  }
}
