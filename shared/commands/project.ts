import { z } from 'zod';
import { TOKENIZERS, type ProjectSettings } from '../model.ts';
import { handledBy, language, nothing, path, personName, sided, takes } from './declare.ts';

export interface ProjectInfo extends ProjectSettings {
  /** Names the project in every later request. */
  path: string;
  name: string;
  pairs: number;
  annotators: string[];
  /** Who worked in it last. */
  lastAnnotator: string | null;
  sample?: true | undefined;
  /** It can be read, measured and exported, but not changed. */
  readOnly?: true | undefined;
  /** Only from the command that made it: what became of the files of an earlier project of this name. */
  notice?: string | undefined;
  /** It has no sentences, and someone has searched documents for terms. */
  onlyGlossary?: true | undefined;
}

interface RecentProject {
  path: string;
  name: string;
  /** Milliseconds since 1970. */
  openedAt: number;
}

export const preferences = z.object({
  theme: z.enum(['system', 'light', 'dark']).default('system'),
  /** Of the sentences, in pixels. */
  textSize: z.int().min(14).max(40).default(22),
  /** Offered as the annotator's name in a new project. */
  name: z.string().default(''),
  showNeighbours: z.boolean().default(false),
});
export type Preferences = z.output<typeof preferences>;

export const newProject = z.object({
  languages: sided(language),
  tokenizer: z.enum(TOKENIZERS).default('unicode'),
  /** A new file: one that exists is refused. */
  path: path.optional(),
  /** Without a path, the project gets a free file of this name in the workspace folder. */
  name: z.string().trim().min(1).max(100).default('Project'),
  annotator: personName.optional(),
});

export interface Startup {
  preferences: Preferences;
  /** Newest first: those opened before that are still there, then the workspace folder's others. */
  recent: RecentProject[];
  workspace: string;
  /** The project named on the command line. */
  initialProject: string | null;
}

export const projectCommands = {
  /** Asks the request that carries this `job` to stop. It then fails as `cancelled`, having changed nothing. */
  'job.cancel': takes(z.object({ job: z.string() })).gives<null>(),
  ...handledBy('workspace', {
    'app.start': takes(nothing).gives<Startup>(),
    /** Loads the models and word lists that suggestions need, while the window is starting. */
    'app.warmUp': takes(nothing).gives<null>(),
    'app.setPreferences': takes(preferences).gives<null>(),
    'project.create': takes(newProject).gives<ProjectInfo>(),
    /** Also puts the project first among the recent ones. */
    'project.open': takes(z.object({ path })).gives<ProjectInfo>(),
    'project.info': takes(nothing).gives<ProjectInfo>(),
    /** Closing merges SQLite's side files into the project's, so it is safe to copy. A later request opens it again. */
    'project.close': takes(nothing).gives<null>(),
    /** Adds the annotator if the name is new, and remembers them as the last one. */
    'project.join': takes(z.object({ name: personName })).gives<ProjectInfo>(),
  }),
  ...handledBy('sample', {
    /** Opens the workspace's sample project, making it first if it is not there. */
    'project.openSample': takes(nothing).gives<ProjectInfo>(),
  }),
};
