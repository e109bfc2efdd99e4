import type { ComponentProps, ReactNode } from 'react';
import { chordLabel } from './Kbd.tsx';
import type { Chord } from './keys.ts';

interface Props extends ComponentProps<'button'> {
  look?: 'primary' | 'quiet' | 'danger';
  small?: boolean;
  /** The key that does the same, shown on the button. Bind it with `useKeys`. */
  chord?: Chord;
}

export function Button({ look, small, chord, className, children, ...rest }: Props): ReactNode {
  return (
    <button
      type="button"
      className={['button', look, small && 'small', className].filter(Boolean).join(' ')}
      // A click must not take the focus, or the next Enter or Space would press this button again.
      onMouseDown={(event) => event.preventDefault()}
      {...rest}
    >
      {children}
      {chord && (
        <kbd aria-hidden data-chord={chord}>
          {chordLabel(chord)}
        </kbd>
      )}
    </button>
  );
}

/** A small button that shows only an icon. `label` names it for screen readers. */
export function IconButton({ label, icon, ...rest }: Props & { label: string; icon: ReactNode }): ReactNode {
  return (
    <Button small look="quiet" aria-label={label} {...rest}>
      {icon}
    </Button>
  );
}
