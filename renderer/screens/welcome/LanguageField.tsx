import { useEffect, useId, useMemo, useRef, type ReactNode } from 'react';
import { languageName } from '../../../shared/text/languages.ts';
import { languageNames, parseLanguage } from './languageNames.ts';

const ADVICE = 'Type a name such as Hindi, or a tag such as pt-BR.';

interface Props {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

/** Takes a language's name or any BCP 47 tag, and shows how it was understood. */
export function LanguageField({ label, value, onChange }: Props): ReactNode {
  const id = useId();
  const input = useRef<HTMLInputElement>(null);
  const names = useMemo(() => languageNames(), []);
  const tag = parseLanguage(value);
  useEffect(() => input.current?.setCustomValidity(tag ? '' : ADVICE), [tag]);
  const understood = tag && (value.trim().toLowerCase() === languageName(tag).toLowerCase() ? tag : languageName(tag));
  return (
    <div className="field">
      <div className="row">
        <label htmlFor={id} className="spacer">
          {label}
        </label>
        <span id={`${id}-hint`} className="hint one-line">
          {understood ?? (value ? 'not recognised' : '')}
        </span>
      </div>
      <input
        ref={input}
        id={id}
        list={`${id}-names`}
        value={value}
        placeholder="A name, or a tag such as pt-BR"
        aria-describedby={`${id}-hint`}
        autoComplete="off"
        spellCheck={false}
        required
        onChange={(event) => onChange(event.target.value)}
      />
      <datalist id={`${id}-names`}>
        {names.map((name) => (
          <option key={name}>{name}</option>
        ))}
      </datalist>
    </div>
  );
}
