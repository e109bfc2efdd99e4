import { useId, type ReactNode } from 'react';

interface Props {
  checked: boolean;
  onChange: (checked: boolean) => void;
  hint?: string;
  children: string;
}

export function Checkbox({ checked, onChange, hint, children }: Props): ReactNode {
  const hintId = useId();
  return (
    <div className="checkbox">
      <label className="row">
        <input
          type="checkbox"
          checked={checked}
          aria-describedby={hint && hintId}
          onChange={(event) => onChange(event.target.checked)}
        />
        {children}
      </label>
      {hint && (
        <p id={hintId} className="hint">
          {hint}
        </p>
      )}
    </div>
  );
}
