import { makeAutoObservable, observableRef, runInAction } from 'mobx';
import type { Preferences, ProjectInfo, Startup } from '../../shared/commands/project.ts';
import { call } from './api.ts';
import { Messages } from './Messages.ts';
import { Session } from './Session.ts';

/** The window: its preferences, and the project that it shows. */
export class AppStore {
  readonly messages = new Messages();
  startup: Startup | null = null;
  preferences: Preferences = { theme: 'system', textSize: 22, name: '', showNeighbours: false };
  session: Session | null = null;

  constructor() {
    makeAutoObservable(
      this,
      { messages: false, startup: observableRef, preferences: observableRef, session: observableRef },
      { autoBind: true },
    );
  }

  async start(): Promise<void> {
    try {
      const startup = await call('app.start', {});
      runInAction(() => {
        this.startup = startup;
        this.preferences = startup.preferences;
      });
      if (startup.initialProject) this.enter(await call('project.open', { path: startup.initialProject }));
    } catch (error) {
      this.messages.fail(error);
    }
  }

  enter(project: ProjectInfo): void {
    const annotator = project.lastAnnotator ?? project.annotators[0];
    if (annotator) this.session = new Session(project, annotator, this.messages);
  }

  prefer(change: Partial<Preferences>): void {
    this.preferences = { ...this.preferences, ...change };
    call('app.setPreferences', this.preferences).catch(this.messages.fail);
  }
}
