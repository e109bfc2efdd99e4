import { X } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { plural } from '../../../../shared/text/plural.ts';
import { Button, IconButton } from '../../../ui/Button.tsx';
import { oncePerPress, useKeys } from '../../../ui/keys.ts';
import { WordingText } from '../../../ui/WordingText.tsx';
import type { Elsewhere } from './Elsewhere.ts';
import { OccurrenceDialog } from './OccurrenceDialog.tsx';
import './elsewhere.css';

/** The offer to repeat a change, and the list of occurrences. */
export const ElsewherePanel = observer(function ElsewherePanel({ elsewhere }: { elsewhere: Elsewhere }): ReactNode {
  const { offer, detour, shown, session } = elsewhere;
  useKeys(detour ? { 'Shift+d': oncePerPress(elsewhere.goBack) } : {});
  return (
    <>
      <div className="elsewhere-lines" aria-live="polite">
        {offer && (
          <div className="row">
            <span className="one-line">
              <WordingText wording={offer.old} languages={session.project.languages} />
            </span>
            <span>
              is still marked in {offer.mayBeMore && 'at least '}
              {plural(offer.count, 'other place')}.
            </span>
            <Button small chord="d" onClick={() => elsewhere.list(offer.no, offer.place)}>
              Change there too…
            </Button>
            <IconButton icon={<X />} label="Leave the other places" onClick={() => elsewhere.dismiss(offer)} />
          </div>
        )}
        {detour && (
          <div className="row">
            <Button small chord="Shift+d" onClick={elsewhere.goBack}>
              Back to the list of other places
            </Button>
            <span className="spacer" />
            <IconButton icon={<X />} label="Stay here" onClick={elsewhere.endDetour} />
          </div>
        )}
      </div>
      {shown && <OccurrenceDialog elsewhere={elsewhere} list={shown} />}
    </>
  );
});
