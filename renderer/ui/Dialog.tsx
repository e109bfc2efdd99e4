import { X } from 'lucide-react';
import { observable, runInAction } from 'mobx';
import { useId, useLayoutEffect, useRef, type ReactNode } from 'react';
import { IconButton } from './Button.tsx';

/** The open dialogs, topmost last. All outside the topmost is inert, so messages are drawn inside it. */
export const openDialogs = observable.array<HTMLDialogElement>([], { deep: false });

interface Props {
  title: string;
  onClose: () => void;
  wide?: boolean;
  children: ReactNode;
}

/** Modal while it is rendered. Focus goes to the element with `data-autofocus`, else to the first field. */
export function Dialog({ title, onClose, wide, children }: Props): ReactNode {
  const element = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useLayoutEffect(() => {
    const dialog = element.current!;
    dialog.showModal();
    const first =
      dialog.querySelector<HTMLElement>('[data-autofocus]') ?? dialog.querySelector('input, textarea, select');
    first?.focus();
    runInAction(() => openDialogs.push(dialog));
    return () => {
      dialog.close();
      runInAction(() => openDialogs.remove(dialog));
    };
  }, []);
  return (
    <dialog
      ref={element}
      className={wide ? 'dialog wide' : 'dialog'}
      aria-labelledby={titleId}
      onCancel={(event) => {
        // A file input's own cancel event bubbles up to here.
        if (event.target !== event.currentTarget) return;
        event.preventDefault();
        onClose();
      }}
    >
      <header className="row">
        <h2 id={titleId}>{title}</h2>
        <span className="spacer" />
        <IconButton icon={<X />} label="Close" onClick={onClose} />
      </header>
      {children}
    </dialog>
  );
}
