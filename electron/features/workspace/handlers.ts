import { existsSync } from 'node:fs';
import { createProjectFile } from '../../project/file.ts';
import { projectName } from '../../project/Project.ts';
import { freeProjectPath, projectsIn } from '../../project/workspace.ts';
import type { Handlers } from '../context.ts';
import { changeUserSettings, readUserSettings } from './userSettings.ts';

const MOST_RECENT = 20;

export const handlers: Handlers<'workspace'> = {
  'app.start'(_, { options, paths }) {
    const { preferences, recent } = readUserSettings(options.settingsFolder);
    const reachable = [...recent, ...projectsIn(options.workspace)]
      .filter(({ path }) => existsSync(path) && paths.allowsProject(path))
      .map(({ path, openedAt }) => ({ path: paths.project(path), name: projectName(path), openedAt }));
    return {
      preferences,
      recent: reachable.filter(({ path }, i) => reachable.findIndex((other) => other.path === path) === i),
      workspace: options.workspace,
      initialProject: options.initialProject === undefined ? null : paths.project(options.initialProject),
    };
  },

  async 'app.warmUp'(_, { project, call }) {
    const annotator = project.annotators.resolve(project.stored('lastAnnotator'));
    await call('pair.prepare', { after: project.annotators.position(annotator) ?? 1 }, { annotator: annotator.name });
    return null;
  },

  'app.setPreferences'(preferences, { options }) {
    changeUserSettings(options.settingsFolder, () => ({ preferences }));
    return null;
  },

  async 'project.create'({ path: chosen, name, annotator, languages, tokenizer }, context) {
    const path = context.paths.project(chosen ?? freeProjectPath(context.options.workspace, name));
    // A project that was deleted while it was open must not answer for the new one.
    if (!existsSync(path)) await context.close(path);
    const notice = createProjectFile(path, { languages, tokenizer });
    if (annotator !== undefined) await context.call('project.join', { name: annotator }, { project: path });
    return { ...context.open(path).info(), notice };
  },

  'project.open'({ path }, context) {
    const info = context.open(path).info();
    try {
      changeUserSettings(context.options.settingsFolder, ({ recent }) => {
        const others = recent.filter((other) => other.path !== info.path);
        return { recent: [{ path: info.path, openedAt: Date.now() }, ...others].slice(0, MOST_RECENT) };
      });
    } catch {
      // A settings folder that cannot be written must not keep anyone from their project.
    }
    return info;
  },

  'project.info': (_, { project }) => project.info(),

  async 'project.close'(_, context) {
    const failure = await context.close(context.project.path);
    if (failure) throw failure;
    return null;
  },

  'project.join'({ name }, { project }) {
    const join = (): void => project.store('lastAnnotator', project.annotators.ensure(name).name);
    // The window needs a name even to read a project.
    if (project.isReadOnly) project.ifWritable(join);
    else project.transaction(join);
    return project.info();
  },
};
