import type { ComponentProps, ReactNode } from 'react';
import { Button } from './Button.tsx';

interface Props extends Omit<ComponentProps<'form'>, 'onSubmit'> {
  onSubmit: (form: HTMLFormElement) => unknown;
}

/** A form that the page handles itself, where the browser would load another page. */
export function Form({ onSubmit, ...form }: Props): ReactNode {
  return (
    <form
      {...form}
      onSubmit={(event) => {
        event.preventDefault();
        onSubmit(event.currentTarget);
      }}
    />
  );
}

interface ButtonsProps extends ComponentProps<typeof Button> {
  cancelLabel?: string;
  onCancel: () => void;
  /** A further button, at the start of the row. */
  extra?: ReactNode;
}

/** The last row of a form: Cancel, then the primary button, which gets the other props. */
export function FormButtons({ cancelLabel = 'Cancel', onCancel, extra, ...primary }: ButtonsProps): ReactNode {
  return (
    <div className="row">
      {extra}
      <span className="spacer" />
      <Button onClick={onCancel}>{cancelLabel}</Button>
      <Button look="primary" type="submit" {...primary} />
    </div>
  );
}
