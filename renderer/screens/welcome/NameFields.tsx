import type { ReactNode } from 'react';

const FIELDS = [
  ['name', 'Project name'],
  ['annotator', 'Your name'],
] as const;

interface Names {
  name: string;
  annotator: string;
}

/** The names that a new project needs. */
export function NameFields({
  names,
  onChange,
}: {
  names: Names;
  onChange: (change: Partial<Names>) => void;
}): ReactNode {
  return FIELDS.map(([field, label]) => (
    <label key={field} className="field">
      {label}
      <input
        value={names[field]}
        required
        pattern=".*\S.*"
        maxLength={100}
        onChange={(event) => onChange({ [field]: event.target.value })}
      />
    </label>
  ));
}
