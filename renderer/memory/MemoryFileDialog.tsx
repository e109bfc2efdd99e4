import { observer } from 'mobx-react-lite';
import { useState, type ReactNode } from 'react';
import type { Session } from '../app/Session.ts';
import { ChosenFiles, ReadAs } from '../transfer/ChosenFiles.tsx';
import { FileChoice } from '../transfer/FileChoice.ts';
import { CorpusTable } from '../transfer/Previews.tsx';
import { useFormats } from '../transfer/useFormats.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import type { MemoryFile } from './MemoryStore.ts';

interface Props {
  session: Session;
  onChoose: (file: MemoryFile) => void;
  onClose: () => void;
}

export const MemoryFileDialog = observer(function MemoryFileDialog({ session, onChoose, onClose }: Props): ReactNode {
  const { languages } = session.project;
  const [choice] = useState(
    () => new FileChoice(4, (reading) => session.call('corpus.preview', { ...reading, languages })),
  );
  const formats = useFormats('corpusIn', session.messages);
  function choose(): void {
    onChoose({ name: choice.files.map(({ name }) => name).join(' + '), reading: choice.approved });
    onClose();
  }
  return (
    <Dialog title="Use a file as the memory" wide onClose={onClose}>
      <div className="stack">
        <p>The file is only read. Nothing is added to the project.</p>
        <ChosenFiles
          choice={choice}
          title="Choose files, or drop them here"
          hint="One file with both languages, such as TMX, or one for each."
        />
        <ReadAs choice={choice} formats={formats} />
        {choice.preview && <CorpusTable preview={choice.preview} languages={languages} textOnly />}
        <div className="row">
          <span className="spacer" />
          <Button onClick={onClose}>Cancel</Button>
          <Button look="primary" disabled={!choice.ready} onClick={choose}>
            Use it
          </Button>
        </div>
      </div>
    </Dialog>
  );
});
