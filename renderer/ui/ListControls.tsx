import { Search } from 'lucide-react';
import { useRef, type ReactNode } from 'react';
import { Button } from './Button.tsx';
import { Kbd } from './Kbd.tsx';
import { useKeys } from './keys.ts';
import './lists.css';

interface SearchProps {
  label: string;
  value: string;
  onChange: (value: string) => void;
}

/** `/` focuses it. Enter, ↓ and Escape return the focus to the screen's list; Escape also clears the search. */
export function SearchBox({ label, value, onChange }: SearchProps): ReactNode {
  const input = useRef<HTMLInputElement>(null);
  useKeys({
    '/': () => {
      input.current!.focus();
      input.current!.select();
    },
    Escape: () => value !== '' && onChange(''),
  });
  return (
    <div className="search-box">
      <Search aria-hidden />
      <input
        ref={input}
        type="search"
        dir="auto"
        aria-label={label}
        placeholder={label}
        value={value}
        onChange={(event) => onChange(event.target.value)}
        onKeyDown={(event) => {
          if (event.nativeEvent.isComposing || !['Enter', 'ArrowDown', 'Escape'].includes(event.key)) return;
          event.preventDefault();
          if (event.key === 'Escape' && value) onChange('');
          event.currentTarget.blur();
          event.currentTarget.closest('.screen')?.querySelector<HTMLElement>('.virtual-list')?.focus();
        }}
      />
      {!value && <Kbd chord="/" />}
    </div>
  );
}

interface FiltersProps<Value> {
  options: { value: Value; title: string; count?: number | undefined }[];
  value: Value;
  onChange: (value: Value) => void;
}

/** One choice of what a list shows; `F` steps through them. */
export function Filters<Value>({ options, value, onChange }: FiltersProps<Value>): ReactNode {
  const step = (by: number): void => {
    const at = options.findIndex((option) => option.value === value);
    onChange(options.at((at + by) % options.length)!.value);
  };
  useKeys({ f: () => step(1), 'Shift+f': () => step(-1) });
  return (
    <div className="filters" role="group" aria-label="Show">
      {options.map((option) => (
        <Button
          key={option.title}
          look="quiet"
          small
          aria-pressed={option.value === value}
          onClick={() => onChange(option.value)}
        >
          {option.title}{' '}
          {option.count !== undefined && <span className="count">{option.count.toLocaleString('en')}</span>}
        </Button>
      ))}
    </div>
  );
}
