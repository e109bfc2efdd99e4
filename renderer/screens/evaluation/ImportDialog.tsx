import { useState, type ReactNode } from 'react';
import { SIDES, type Side } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import { FileList } from '../../components/FileList.tsx';
import { JobDialog } from '../../components/transfer/JobDialog.tsx';
import { chooseFiles, receiveFiles, type ChosenFile } from '../../session/files.ts';
import { Job } from '../../session/Job.ts';
import { DropZone } from '../../ui/DropZone.tsx';
import { Select } from '../../ui/Select.tsx';
import { directionName } from './directionName.ts';
import type { EvaluationProps } from './EvaluationStore.ts';

export function ImportDialog({ store, session }: EvaluationProps): ReactNode {
  const [job] = useState(() => new Job());
  const [files, setFiles] = useState<ChosenFile[]>([]);
  const [into, setInto] = useState(store.into);

  function take(arriving: Promise<ChosenFile[]>): void {
    job.clear();
    arriving.then(
      (more) => setFiles((had) => [...had.filter((old) => !more.some(({ path }) => path === old.path)), ...more]),
      job.fail,
    );
  }

  async function add(): Promise<void> {
    const added = await job.run(
      'Reading',
      'evaluation.add',
      { files: files.map(({ path }) => path), into },
      session.scope,
    );
    if (!added) return;
    store.open(null);
    store.show('systems');
    session.messages.say(`Imported ${plural(added.length, 'system')}`);
    await store.turn(into);
  }

  return (
    <JobDialog
      title="Import outputs"
      job={job}
      verb="Import"
      ready={files.length > 0}
      onStart={add}
      onClose={() => store.open(null)}
    >
      <p>
        One file for each system, with a line for every sentence of the corpus (
        {session.project.pairs.toLocaleString('en')}) or of the gold set, in order: plain text, WMT SGML or WMT JSON
        Lines.
      </p>
      <DropZone
        title="Choose files, or drop them here"
        slim={files.length > 0}
        onChoose={() => take(chooseFiles('Choose outputs', true, job.clear))}
        onDrop={(dropped) => take(receiveFiles(dropped))}
      />
      {files.length > 0 && <FileList label="Chosen files" files={files} onChange={setFiles} />}
      <Select
        label="They translate"
        value={into}
        options={SIDES.toReversed().map((side) => [side, directionName(session.project.languages, side)])}
        onChange={(side) => setInto(side as Side)}
      />
    </JobDialog>
  );
}
