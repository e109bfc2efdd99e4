import { observer } from 'mobx-react-lite';
import { useState, type ReactNode } from 'react';
import type { CorpusPreview } from '../../../shared/commands/transfer.ts';
import type { Session } from '../../session/Session.ts';
import { ChosenFiles, ReadAs } from './ChosenFiles.tsx';
import { FileChoice } from './FileChoice.ts';
import { CorpusTable } from './Previews.tsx';
import { useFormats } from './useFormats.ts';

/** The files of a corpus in the project's languages. */
export function useCorpusChoice(session: Session): FileChoice<CorpusPreview> {
  const { languages } = session.project;
  const [choice] = useState(
    () => new FileChoice(4, (reading) => session.call('corpus.preview', { ...reading, languages })),
  );
  return choice;
}

interface Props {
  session: Session;
  choice: FileChoice<CorpusPreview>;
}

/** Chooses and previews a corpus of which only the text is wanted. */
export const CorpusFiles = observer(function CorpusFiles({ session, choice }: Props): ReactNode {
  const formats = useFormats('corpusIn', session.messages);
  return (
    <>
      <ChosenFiles
        choice={choice}
        title="Choose files, or drop them here"
        hint="One file with both languages, such as TMX, or a document and its translation."
      />
      <ReadAs choice={choice} formats={formats} />
      {choice.preview && <CorpusTable preview={choice.preview} languages={session.project.languages} textOnly />}
    </>
  );
});
