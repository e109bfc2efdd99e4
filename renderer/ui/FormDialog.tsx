import type { KeyboardEvent, ReactNode } from 'react';
import { Dialog } from './Dialog.tsx';
import { Form, FormButtons } from './Form.tsx';
import type { Chord } from './keys.ts';
import { Problem } from './Problem.tsx';

interface Props {
  title: string;
  wide?: boolean;
  /** The button that sends the form, and the key shown on it. */
  verb: string;
  chord?: Chord;
  ready?: boolean;
  problem?: string | undefined;
  onSubmit: (form: HTMLFormElement) => unknown;
  onClose: () => void;
  onKeyDown?: (event: KeyboardEvent<HTMLFormElement>) => void;
  children: ReactNode;
}

/** A form that is answered at once. One that starts a job is a `JobDialog`. */
export function FormDialog(props: Props): ReactNode {
  const { title, wide, verb, chord, ready = true, problem, onSubmit, onClose, onKeyDown, children } = props;
  return (
    <Dialog title={title} wide={wide} onClose={onClose}>
      <Form className="stack" onKeyDown={onKeyDown} onSubmit={onSubmit}>
        {children}
        {problem && <Problem>{problem}</Problem>}
        <FormButtons onCancel={onClose} chord={chord} disabled={!ready}>
          {verb}
        </FormButtons>
      </Form>
    </Dialog>
  );
}
