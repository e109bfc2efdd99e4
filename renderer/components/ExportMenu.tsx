import { ChevronDown } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import { useState, type ReactNode } from 'react';
import type { Side } from '../../shared/model.ts';
import { fileName } from '../../shared/text/fileName.ts';
import { chooseDestination, deliverFiles } from '../session/files.ts';
import { Job } from '../session/Job.ts';
import type { Session } from '../session/Session.ts';
import { Menu } from '../ui/Menu.tsx';
import { ScreenStatus } from './ScreenStatus.tsx';

const FORMS = [
  { format: 'html', title: 'A page to read or send (HTML)…' },
  { format: 'csv', title: 'A table for spreadsheets (CSV)…' },
  { format: 'json', title: 'Data for scripts (JSON)…' },
] as const;

interface Props {
  session: Session;
  report: 'agreement' | 'evaluation' | 'judgement';
  /** The direction of an evaluation. */
  into?: Side;
}

/** Exports a screen's report. The export goes on if the screen is left, and says when it is done. */
export const ExportMenu = observer(function ExportMenu({ session, report, into }: Props): ReactNode {
  const { project, scope, messages } = session;
  const [job] = useState(() => new Job());
  async function write(format: (typeof FORMS)[number]['format']): Promise<void> {
    const kind = { title: format.toUpperCase(), extensions: [format] };
    const out = await chooseDestination(`Export the ${report} report`, `${project.name} ${report}`, kind);
    if (!out) return;
    const written = await job.run('Exporting', `${report}.export`, { format, out, into }, scope);
    if (written) deliverFiles(written.files);
    if (job.error) messages.fail(job.error);
    else messages.say(written ? `Exported ${fileName(out)}` : 'Cancelled. Nothing was changed.');
  }
  const items = FORMS.map(({ format, title }) => ({ title, act: () => write(format).catch(messages.fail) }));
  return (
    <>
      {job.running && <ScreenStatus work={job} filled />}
      <Menu look={undefined} align="end" groups={[items]} disabled={job.running}>
        Export the report <ChevronDown aria-hidden />
      </Menu>
    </>
  );
});
