import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { CorpusFiles, useCorpusChoice } from '../../components/transfer/CorpusFiles.tsx';
import type { Session } from '../../session/Session.ts';
import { FormDialog } from '../../ui/FormDialog.tsx';
import type { MemoryFile } from './MemoryStore.ts';

interface Props {
  session: Session;
  onChoose: (file: MemoryFile) => void;
  onClose: () => void;
}

export const MemoryFileDialog = observer(function MemoryFileDialog({ session, onChoose, onClose }: Props): ReactNode {
  const choice = useCorpusChoice(session);

  function choose(): void {
    onChoose({ name: choice.files.map(({ name }) => name).join(' + '), reading: choice.approved });
    onClose();
  }
  return (
    <FormDialog
      title="Use a file as the memory"
      wide
      verb="Use it"
      ready={choice.ready}
      onSubmit={choose}
      onClose={onClose}
    >
      <p>The file is only read. Nothing is added to the project.</p>
      <CorpusFiles session={session} choice={choice} />
    </FormDialog>
  );
});
