import { makeAutoObservable, observableRef, reaction, runInAction } from 'mobx';
import type { ProjectInfo } from '../../../shared/commands/project.ts';
import type { CorpusPreview, GlossaryReport, ImportReport } from '../../../shared/commands/transfer.ts';
import { bySide, type Sided } from '../../../shared/model.ts';
import { FileChoice } from '../../components/transfer/FileChoice.ts';
import { GlossaryChoice } from '../../components/transfer/GlossaryChoice.ts';
import { call } from '../../session/api.ts';
import type { AppStore } from '../../session/AppStore.ts';
import { Job } from '../../session/Job.ts';
import { parseLanguage, spellLanguage } from './languageNames.ts';

interface Fields extends Sided<string> {
  name: string;
  annotator: string;
  tokenised: boolean;
  textOnly: boolean;
}

export interface Created {
  project: ProjectInfo;
  corpus: ImportReport;
  /** Null if none was chosen; a string says why it was not imported. */
  glossary: GlossaryReport | string | null;
}

/** The "New from files" form. */
export class ProjectDraft {
  readonly corpus: FileChoice<CorpusPreview> = new FileChoice(4, (reading) =>
    call('corpus.preview', { ...reading, languages: this.#typedLanguages() }),
  );
  readonly glossary: GlossaryChoice = new GlossaryChoice((file) =>
    call('termbank.preview', { ...file, languages: this.#knownLanguages() }),
  );
  readonly job = new Job();
  /** What the user has set. It outlasts any change of files, and the preview fills in only the rest. */
  typed: Partial<Fields> = {};
  created: Created | null = null;
  readonly #app: AppStore;

  constructor(app: AppStore) {
    this.#app = app;
    makeAutoObservable(
      this,
      { corpus: false, glossary: false, job: false, typed: observableRef, created: observableRef },
      { autoBind: true },
    );
    // The languages bear on how files are read: on the code page, and on which of several languages to take.
    reaction(() => JSON.stringify(this.#typedLanguages()), this.corpus.refresh);
    reaction(() => JSON.stringify(this.#knownLanguages()), this.glossary.choice.refresh);
  }

  get fields(): Fields {
    const { preview, files } = this.corpus;
    return {
      ...bySide((side) => (preview?.languages[side] ? spellLanguage(preview.languages[side]) : '')),
      name: (preview?.name ?? files[0]?.name.replace(/(?<=.)\.[^.]*$/, '') ?? '').slice(0, 100),
      annotator: this.#app.preferences.name,
      tokenised: preview?.tokenizer === 'whitespace',
      textOnly: false,
      ...this.typed,
    };
  }

  get languages(): Sided<string | null> {
    return bySide((side) => parseLanguage(this.fields[side]));
  }

  get filesReady(): boolean {
    return this.corpus.ready && (this.glossary.input === null || this.glossary.choice.ready);
  }

  set(change: Partial<Fields>): void {
    this.typed = { ...this.typed, ...change };
  }

  /** The languages go with their files. */
  swap(): void {
    const { source, target, ...others } = this.typed;
    this.typed = { ...others, ...(target && { source: target }), ...(source && { target: source }) };
    this.corpus.swap();
  }

  discardFiles(): void {
    this.corpus.clear();
    this.glossary.choice.clear();
    this.job.clear();
  }

  async create(): Promise<void> {
    const languages = this.#knownLanguages();
    if (!languages || !this.filesReady) return;
    const { name, tokenised, textOnly } = this.fields;
    const annotator = this.fields.annotator.trim();
    const made = await this.job.run('Importing the sentences', 'project.createFromFiles', {
      project: { languages, name, annotator, tokenizer: tokenised ? 'whitespace' : 'unicode' },
      corpus: { ...this.corpus.approved, annotator, textOnly },
    });
    if (!made) return;
    this.#app.prefer({ name: annotator });
    const glossary = await this.#importGlossary(made.project.path, annotator);
    runInAction(() => (this.created = { project: made.project, corpus: made.report, glossary }));
  }

  async #importGlossary(project: string, annotator: string): Promise<Created['glossary']> {
    const { input } = this.glossary;
    if (!input) return null;
    const report = await this.job.run('Importing the glossary', 'termbank.import', input, { project, annotator });
    const outcome = report ?? this.job.error ?? 'It was cancelled.';
    this.job.clear();
    return outcome;
  }

  #knownLanguages(): Sided<string> | undefined {
    const { source, target } = this.languages;
    return source && target ? { source, target } : undefined;
  }

  /** Only languages that the user typed. Guessed ones may come from files that were chosen earlier. */
  #typedLanguages(): Sided<string> | undefined {
    return this.typed.source && this.typed.target ? this.#knownLanguages() : undefined;
  }
}
