import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { Session } from '../../session/Session.ts';
import { CorpusDialog } from './CorpusDialog.tsx';
import { ExportDialog } from './ExportDialog.tsx';
import { ExtraTextDialog } from './ExtraTextDialog.tsx';
import { GlossaryDialog } from './GlossaryDialog.tsx';

export const TransferDialogs = observer(function TransferDialogs({ session }: { session: Session }): ReactNode {
  return (
    <>
      {session.dialog === 'import-corpus' && <CorpusDialog session={session} what="corpus" />}
      {session.dialog === 'import-work' && <CorpusDialog session={session} what="work" />}
      {session.dialog === 'import-glossary' && <GlossaryDialog session={session} />}
      {session.dialog === 'extra-text' && <ExtraTextDialog session={session} />}
      {session.dialog === 'export' && <ExportDialog session={session} what="corpus" />}
      {session.dialog === 'export-sentences' && <ExportDialog session={session} what="sentences" />}
      {session.dialog === 'export-termbank' && <ExportDialog session={session} what="termbank" />}
      {session.dialog === 'export-gold' && <ExportDialog session={session} what="gold" />}
    </>
  );
});
