import { observer } from 'mobx-react-lite';
import { useLayoutEffect, useRef, type ComponentProps, type ReactNode, type RefObject } from 'react';
import type { Drafts } from './Drafts.ts';

interface Props extends Omit<ComponentProps<'input'>, 'value'> {
  drafts: Drafts;
  field: string;
  /** What is saved. Without it the field adds to a list: it empties on Enter, ready for the next entry. */
  value?: string;
  write: (text: string) => Promise<boolean>;
  onLeave?: () => void;
}

/** Runs `focus` when a key or a button has asked for this field. */
export function useWanted(drafts: Drafts, field: string, focus: () => void): void {
  const wanted = drafts.wanted === field;
  useLayoutEffect(() => {
    if (!wanted) return;
    focus();
    drafts.want(null);
  });
}

function useLatest<T>(value: T): RefObject<T> {
  const latest = useRef(value);
  useLayoutEffect(() => {
    latest.current = value;
  });
  return latest;
}

/** A field that saves itself on Enter, when it is left, and before the pair is. */
export const DraftField = observer(function DraftField(props: Props): ReactNode {
  const { drafts, field, value, write, onLeave, ...rest } = props;
  const input = useRef<HTMLInputElement>(null);
  const adds = value === undefined;
  const save = (): void => void drafts.save(field, write);
  const latestSave = useLatest(save);
  useLayoutEffect(() => drafts.register(() => latestSave.current()), [drafts, latestSave]);
  useWanted(drafts, field, () => input.current?.focus());
  useLayoutEffect(() => drafts.mergeSaved(field, value ?? ''));
  const shown = adds ? '' : (drafts.saving.get(field) ?? value);
  return (
    <input
      ref={input}
      autoComplete="off"
      {...rest}
      value={drafts.typed.get(field) ?? shown}
      onChange={(event) => drafts.type(field, event.target.value, shown)}
      onBlur={() => {
        // Looking a word up in another window must not add half of it to a list.
        if (document.hasFocus() || !adds) save();
        if (document.hasFocus()) onLeave?.();
      }}
      onKeyDown={(event) => {
        if (event.nativeEvent.isComposing || (event.key !== 'Enter' && event.key !== 'Escape')) return;
        event.preventDefault();
        if (adds && event.key === 'Enter' && event.currentTarget.value !== '') save();
        else event.currentTarget.blur();
      }}
    />
  );
});
