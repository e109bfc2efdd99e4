import { ArrowLeftRight, FileText, Folder, X } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import { useEffect, useRef, type ReactNode } from 'react';
import type { FormatInfo } from '../../../shared/commands/transfer.ts';
import type { ChosenFile } from '../../session/files.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { DropZone } from '../../ui/DropZone.tsx';
import { Problem } from '../../ui/Problem.tsx';
import { Select, type Option } from '../../ui/Select.tsx';
import type { AnyChoice } from './FileChoice.ts';
import { PairingOffer } from './PairingOffer.tsx';
import { TableColumns, TableGuess, TableSource } from './TableFields.tsx';
import './transfer.css';

const ENCODINGS = {
  'utf-8': 'UTF-8',
  'utf-16le': 'UTF-16, little-endian',
  'utf-16be': 'UTF-16, big-endian',
  'windows-1252': 'Western European',
  'windows-1250': 'Central European',
  'windows-1257': 'Baltic',
  'windows-1251': 'Cyrillic (Windows)',
  'koi8-r': 'Cyrillic (KOI8-R)',
  'windows-1253': 'Greek',
  'windows-1254': 'Turkish',
  'windows-1255': 'Hebrew',
  'windows-1256': 'Arabic',
  'windows-874': 'Thai',
  gb18030: 'Chinese, simplified',
  big5: 'Chinese, traditional',
  shift_jis: 'Japanese (Shift JIS)',
  'euc-kr': 'Korean',
};

interface Props {
  choice: AnyChoice;
  /** What the drop zone says while no file is chosen. */
  title: string;
  hint?: string;
  slim?: boolean;
  /** One file holds everything, so no second is asked for. */
  whole?: boolean;
  onSwap?: () => void;
}

function FileChip({ file, onRemove }: { file: ChosenFile; onRemove: () => void }): ReactNode {
  return (
    <div className="file-chip">
      {file.isFolder ? <Folder aria-hidden /> : <FileText aria-hidden />}
      <span className="one-line spacer" title={file.name}>
        {file.name}
      </span>
      <IconButton icon={<X />} label={`Remove ${file.name}`} onClick={onRemove} />
    </div>
  );
}

/** The files chosen so far, a place to drop more, and what is wrong with them. */
export const ChosenFiles = observer(function ChosenFiles(props: Props): ReactNode {
  const { choice, title, hint, slim, whole, onSwap } = props;
  const takesSecond = choice.most > 1 && !whole && !choice.layout?.sheets;
  const [first, second, ...others] = choice.files;
  // WMT23 has a third file, of terms; brat has two files for each language.
  const isBrat = choice.files.some(({ name }) => /\.ann$/i.test(name));
  const lacksFiles =
    choice.error !== null &&
    (isBrat ? others.length < 2 : others.length === 0 && choice.errorDetail === 'needs-three-files');
  const kind = first?.isFolder ? 'folder' : 'file';
  const secondTitle = choice.preview ? `Add a second ${kind}` : `Add the ${kind} of translations`;
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    // The button that was pressed is gone, and the keyboard should carry on from here.
    if (document.activeElement === document.body) element.current?.focus();
  }, [first, second]);
  const zone = (text: string): ReactNode => (
    <DropZone
      title={text}
      hint={first ? undefined : hint}
      slim={slim ?? first !== undefined}
      onChoose={() => (first?.isFolder ? choice.chooseFolder(text) : choice.choose(text))}
      onDrop={choice.drop}
    />
  );
  return (
    <div ref={element} className="stack chosen-files" tabIndex={-1}>
      {!first && zone(title)}
      {!first && takesSecond && (
        <div className="row">
          <Button small onClick={() => choice.chooseFolder('The folder of originals')}>
            <Folder aria-hidden />
            Choose a folder
          </Button>
          <span className="hint">of originals, then one of translations</span>
        </div>
      )}
      {first && (
        <div className="row">
          <FileChip file={first} onRemove={() => choice.remove(first)} />
          {second && (
            <>
              <Button look="quiet" onClick={onSwap ?? choice.swap} title="Swap source and target">
                <ArrowLeftRight aria-hidden />
                Swap
              </Button>
              <FileChip file={second} onRemove={() => choice.remove(second)} />
            </>
          )}
          {!second && takesSecond && zone(secondTitle)}
        </div>
      )}
      {(others.length > 0 || (second && lacksFiles)) && (
        <div className="row">
          {others.map((file) => (
            <FileChip key={file.path} file={file} onRemove={() => choice.remove(file)} />
          ))}
          {lacksFiles && zone('Add the other files')}
        </div>
      )}
      {choice.error && choice.errorDetail !== 'needs-pairing' && (
        <Problem mild={first && !second && takesSecond}>{choice.error}</Problem>
      )}
      <PairingOffer choice={choice} />
      {choice.isEmptyTable && <Problem mild>No row has text in both of these columns.</Problem>}
      {choice.busy && !choice.preview && (
        <p role="status" className="muted">
          Reading…
        </p>
      )}
    </div>
  );
});

/** What was detected, and a way to overrule it. */
export const ReadAs = observer(function ReadAs(props: { choice: AnyChoice; formats: FormatInfo[] }): ReactNode {
  const { choice, formats } = props;
  if (choice.files.length === 0) return null;
  const detected = (overruled: string, name: string | undefined): string =>
    !overruled && name ? `Detected: ${name}` : 'Detect it';
  const found = choice.preview?.encoding;
  const encodings = found ? { [found]: found, ...ENCODINGS } : ENCODINGS;
  const hasEncoding = !choice.layout?.sheets && !choice.files.every(({ name }) => /\.(docx|odt|pdf)$/i.test(name));
  const format = formats.find(({ name }) => name === choice.preview?.format);
  return (
    <>
      <div className="row read-as">
        <Select
          label="Format"
          value={choice.format}
          options={[
            ['', detected(choice.format, format?.title)],
            ...formats.map(({ name, title }): Option => [name, title]),
          ]}
          onChange={(name) => choice.readAs({ format: name })}
        />
        {hasEncoding && (
          <Select
            label="Encoding"
            value={choice.encoding}
            options={[['', detected(choice.encoding, found?.toUpperCase())], ...Object.entries(encodings)]}
            onChange={(encoding) => choice.readAs({ encoding })}
          />
        )}
        <TableSource choice={choice} />
      </div>
      <TableColumns choice={choice} />
      <TableGuess choice={choice} />
    </>
  );
});
