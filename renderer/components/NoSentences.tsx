import type { ReactNode } from 'react';
import type { Session } from '../session/Session.ts';
import { Button } from '../ui/Button.tsx';
import { Empty } from '../ui/Empty.tsx';

interface Props {
  session: Session;
  /** What the screen will then do, to end the sentence "Import a corpus, and …". */
  outlook: string;
  /** Another way to begin. */
  children?: ReactNode;
}

export function NoSentences({ session, outlook, children }: Props): ReactNode {
  return (
    <Empty title="No sentences yet">
      <p className="muted">Import a corpus, and {outlook}.</p>
      <div className="row">
        {children}
        <Button look="primary" onClick={() => session.openDialog('import-corpus')}>
          Import sentences…
        </Button>
      </div>
    </Empty>
  );
}
