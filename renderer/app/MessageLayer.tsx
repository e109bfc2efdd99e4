import { CircleAlert, X } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { createPortal } from 'react-dom';
import type { Messages } from '../session/Messages.ts';
import { IconButton } from '../ui/Button.tsx';
import { openDialogs } from '../ui/Dialog.tsx';

export const MessageLayer = observer(function MessageLayer({ messages }: { messages: Messages }): ReactNode {
  const { failure, hint } = messages;
  return createPortal(
    <div className="messages">
      {failure && (
        <div role="alert" className="message-failure">
          <CircleAlert aria-hidden />
          <p>{failure.text}</p>
          <IconButton icon={<X />} label="Close this message" onClick={messages.closeFailure} />
        </div>
      )}
      {/* Always there, since screen readers announce only changes within a status. */}
      <div role="status">{hint && <p className="message-hint">{hint.text}</p>}</div>
    </div>,
    openDialogs.at(-1) ?? document.body,
  );
});
