import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ChosenFile } from '../session/files.ts';
import { IconButton } from '../ui/Button.tsx';

interface Props {
  label: string;
  files: ChosenFile[];
  onChange: (files: ChosenFile[]) => void;
}

/** Chosen files, each of which can be taken off the list. */
export function FileList({ label, files, onChange }: Props): ReactNode {
  return (
    <ul className="file-list" aria-label={label}>
      {files.map((file) => (
        <li key={file.path} className="row">
          <span className="one-line spacer">{file.name}</span>
          <IconButton
            icon={<X aria-hidden />}
            label={`Remove ${file.name}`}
            onClick={() => onChange(files.filter((other) => other !== file))}
          />
        </li>
      ))}
    </ul>
  );
}
