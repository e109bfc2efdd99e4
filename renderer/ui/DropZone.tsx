import { FileUp } from 'lucide-react';
import { useState, type DragEvent, type ReactNode } from 'react';

interface Props {
  title: string;
  hint?: string | undefined;
  /** One line high, for use beside other fields. */
  slim?: boolean;
  onChoose: () => void;
  /** An entry says whether its file is a folder, and leads into it. */
  onDrop: (files: File[], entries: (FileSystemEntry | null)[]) => void;
}

/** Takes dropped files; pressing it asks for them instead. */
export function DropZone({ title, hint, slim, onChoose, onDrop }: Props): ReactNode {
  const [over, setOver] = useState(false);
  function drop(event: DragEvent): void {
    event.preventDefault();
    setOver(false);
    const { files, items } = event.dataTransfer;
    const entries = [...items].filter(({ kind }) => kind === 'file').map((item) => item.webkitGetAsEntry());
    onDrop([...files], entries);
  }
  return (
    <button
      type="button"
      className={['drop-zone', slim && 'slim', over && 'over'].filter(Boolean).join(' ')}
      data-autofocus
      onClick={onChoose}
      onDragEnter={() => setOver(true)}
      onDragLeave={() => setOver(false)}
      onDragOver={(event) => event.preventDefault()}
      onDrop={drop}
    >
      <FileUp aria-hidden />
      <strong>{title}</strong> {hint && <span className="muted">{hint}</span>}
    </button>
  );
}
