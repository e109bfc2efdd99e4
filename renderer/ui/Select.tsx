import type { ReactNode } from 'react';

export type Option = readonly [value: string | number, text: string];

export function Options({ options }: { options: readonly Option[] }): ReactNode {
  return options.map(([value, text]) => (
    <option key={value} value={value}>
      {text}
    </option>
  ));
}

interface Props {
  label: string;
  value: string | number;
  options: readonly Option[];
  onChange: (value: string) => void;
}

/** A drop-down list with its label beside it. */
export function Select({ label, value, options, onChange }: Props): ReactNode {
  return (
    <label className="row">
      {label}
      <select value={value} onChange={(event) => onChange(event.target.value)}>
        <Options options={options} />
      </select>
    </label>
  );
}
