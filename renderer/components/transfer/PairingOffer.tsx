import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { Button } from '../../ui/Button.tsx';
import { Problem } from '../../ui/Problem.tsx';
import type { AnyChoice } from './FileChoice.ts';
import { placesOf } from './Notices.tsx';

/** Says how two files are out of step, and offers to pair their sentences by what they say. */
export const PairingOffer = observer(function PairingOffer({ choice }: { choice: AnyChoice }): ReactNode {
  const isRefused = choice.errorDetail === 'needs-pairing';
  const slips = choice.preview?.notices.filter(({ detail }) => detail === 'needs-pairing') ?? [];
  if (!isRefused && slips.length === 0) return null;
  return (
    <Problem mild>
      <div className="stack pairing-offer">
        {isRefused && <p>{choice.error}</p>}
        {slips.map((notice) => (
          <p key={notice.message}>
            {notice.message}: {placesOf(notice)}.
          </p>
        ))}
        <div className="row">
          <Button look="primary" disabled={choice.busy} onClick={() => choice.readAs({ format: 'documents' })}>
            Pair the sentences
          </Button>
          <span>Termloom finds which sentences translate each other, and shows you where it is unsure.</span>
        </div>
      </div>
    </Problem>
  );
});
