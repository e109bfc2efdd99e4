import { useId, type ReactNode } from 'react';
import type { Session } from '../../session/Session.ts';

interface Props {
  session: Session;
  label: string;
  placeholder: string;
  value: string;
  disabled?: boolean;
  onChange: (name: string) => void;
}

/** An annotator's name. It offers the known ones, since another spelling would make another annotator. */
export function NameField({ session, label, onChange, ...field }: Props): ReactNode {
  const namesId = useId();
  return (
    <>
      <label className="row">
        {label}
        <input list={namesId} size={30} maxLength={100} onChange={(event) => onChange(event.target.value)} {...field} />
      </label>
      <datalist id={namesId}>
        {session.project.annotators.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </datalist>
    </>
  );
}
