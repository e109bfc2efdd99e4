import { resolve } from 'node:path';
import { Option, type Command } from 'commander';
import { describeCause, describeOthers, describeWork } from '../../../shared/backups.ts';
import { PROJECT } from './options.ts';
import { withEngine, type Caller } from './session.ts';
import { print, table, tell } from './terminal.ts';

async function list(call: Caller, path: string): Promise<void> {
  const { backups, folder, ofOtherProjects } = await call('backups.list', { path });
  if (ofOtherProjects > 0) tell(describeOthers(ofOtherProjects, folder));
  if (backups.length === 0) return tell(`${path} has no backups.`);
  const rows = backups.map((backup) => [backup.id, describeCause(backup), describeWork(backup)]);
  await print(table([['Backup (UTC)', 'Why', 'Pairs finished'], ...rows]));
}

async function restore(call: Caller, path: string, id: string): Promise<void> {
  const { setAside } = await call('backups.restore', { path, id });
  tell(`Restored ${id}. ${setAside ? `The damaged file is now ${setAside}.` : 'Nothing that was there is lost.'}`);
}

export function addBackupsVerb(program: Command): void {
  program
    .command('backups')
    .description("list a project's backups, make one, or restore one")
    .argument(...PROJECT)
    .option('--now', 'make one first')
    .addOption(new Option('--restore <backup>', 'go back to it; the present state is kept too').conflicts('now'))
    .action((project: string, options: { now?: true; restore?: string }) =>
      withEngine({ project }, async (call) => {
        if (options.restore !== undefined) return restore(call, resolve(project), options.restore);
        if (options.now) await call('backups.make', {});
        await list(call, resolve(project));
      }),
    );
}
