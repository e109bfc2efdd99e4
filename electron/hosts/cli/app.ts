import { existsSync } from 'node:fs';
import type { Command } from 'commander';
import { UserError } from '../../../shared/errors.ts';
import { numberParser } from './options.ts';

const parsePort = numberParser('Give a number from 0 to 65535.', (text) => /^\d+$/.test(text) && +text <= 65_535);

function checkExists(project: string | undefined): void {
  if (project !== undefined && !existsSync(project))
    throw new UserError('not-found', `There is no project ${project}.`);
}

export function addAppVerbs(program: Command): void {
  program
    .usage('[project] | <command> [options]')
    .argument('[project]', 'a project to open in the app')
    .action(async (project: string | undefined) => {
      // A mistyped command lands here, and must not open a window.
      const isWord = project !== undefined && !/[./\\]/.test(project) && !existsSync(project);
      if (isWord || program.args.length > 1) program.error(`error: unknown command '${project}'`);
      checkExists(project);
      const { launch } = await import('../launch.ts');
      await launch(project);
    });

  program
    .command('serve')
    .description('run the app in your browser; the first line of output is its address')
    .argument('[project]', 'a project to open')
    .option('--port <number>', 'the port on this computer; 0 picks a free one', parsePort, 0)
    .option('--no-open', 'do not open the browser')
    .action(async (project: string | undefined, { port, open }: { port: number; open: boolean }) => {
      checkExists(project);
      const { serve } = await import('../server/serve.ts');
      await serve({ project, port, open });
    });
}
