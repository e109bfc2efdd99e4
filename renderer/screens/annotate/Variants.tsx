import { Ban, Square, SquareCheck, X, type LucideIcon } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import { useRef, useState, type ClipboardEvent, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import type { Side, VariantOffer } from '../../../shared/model.ts';
import { directionOf } from '../../../shared/text/languages.ts';
import { splitList, type Item } from '../../components/marking/items.ts';
import { Words } from '../../ui/Text.tsx';
import type { AnnotateStore } from './AnnotateStore.ts';
import { DraftField, useWanted } from './DraftField.tsx';
import { changeVariants, rejectVariant } from './termActions.ts';

interface Props {
  store: AnnotateStore;
  item: Item;
  side: Side;
}

const keepFocus = (event: MouseEvent): void => event.preventDefault();
const STOPS = 'input, .variant-text';

function focusBeside(stop: HTMLElement, by: number): void {
  const stops = [...stop.closest('.card-side')!.querySelectorAll<HTMLElement>(STOPS)];
  stops.at((stops.indexOf(stop) + by) % stops.length)?.focus();
}

function onDelete(action: () => void): (event: KeyboardEvent<HTMLElement>) => void {
  return (event) => {
    if (event.key !== 'Delete' && event.key !== 'Backspace') return;
    event.preventDefault();
    if (event.repeat) return;
    focusBeside(event.currentTarget, 1);
    action();
  };
}

/** Arrows go from variant to variant, and Esc returns to the sentences. */
function moveAmongVariants(event: KeyboardEvent): void {
  const stop = event.target as HTMLElement;
  const holdsText = stop instanceof HTMLInputElement && stop.type === 'text' && stop.value !== '';
  if (holdsText || !['ArrowLeft', 'ArrowRight', 'Escape'].includes(event.key)) return;
  event.preventDefault();
  if (event.key === 'Escape') stop.blur();
  else focusBeside(stop, event.key === 'ArrowRight' ? 1 : -1);
}

interface ChipProps {
  className: string;
  corner: { label: string; Icon: LucideIcon; onClick(): void };
  children: ReactNode;
}

/** Its corner button exists only under the pointer: a pair may have dozens of variants, and must be drawn at once. */
function Chip({ className, corner: { label, Icon, onClick }, children }: ChipProps): ReactNode {
  const [pointed, setPointed] = useState(false);
  return (
    <span className={className} onMouseEnter={() => setPointed(true)} onMouseLeave={() => setPointed(false)}>
      {children}
      {pointed && (
        <button
          type="button"
          className="corner"
          tabIndex={-1}
          aria-label={label}
          title={label}
          onMouseDown={keepFocus}
          onClick={onClick}
        >
          <Icon />
        </button>
      )}
    </span>
  );
}

const Offered = observer(function Offered({ store, item, side, offer }: Props & { offer: VariantOffer }): ReactNode {
  const verdict = store.verdictOn(item, side, offer);
  const Icon = { accept: SquareCheck, skip: Square, reject: Ban }[verdict];
  const fate = {
    accept: 'Untick it to skip it here.',
    skip: 'Unticked, it is skipped here.',
    reject: 'It is rejected when you accept the pair.',
  };
  const reject = (): void => rejectVariant(store, item, side, offer);
  return (
    <Chip
      className={`variant offered ${verdict}`}
      corner={{ label: `Reject ${offer.text}: never offer it again`, Icon: Ban, onClick: reject }}
    >
      <label title={`${offer.reason}\n${fate[verdict]}`}>
        <input
          type="checkbox"
          checked={verdict === 'accept'}
          onMouseDown={keepFocus}
          onKeyDown={onDelete(reject)}
          onChange={(event) => store.choose(item, side, offer, event.target.checked ? 'accept' : 'skip')}
        />
        <Icon aria-hidden />
        <Words lang={store.languages[side]}>{offer.text}</Words>
      </label>
    </Chip>
  );
});

const Kept = observer(function Kept({ store, item, side, text }: Props & { text: string }): ReactNode {
  const [editing, setEditing] = useState(false);
  const lang = store.languages[side];
  const field = store.field(item.key, side, text);
  const replace = (by: string): Promise<boolean> =>
    changeVariants(store, item.key, side, (variants) => variants.map((variant) => (variant === text ? by : variant)));
  if (editing || store.drafts.typed.has(field) || store.drafts.saving.has(field)) {
    return (
      <DraftField
        className="variant-field"
        aria-label={`Edit the variant ${text}`}
        lang={lang}
        dir={directionOf(lang)}
        drafts={store.drafts}
        field={field}
        value={text}
        write={replace}
        onLeave={() => setEditing(false)}
      />
    );
  }
  const edit = (): void => {
    setEditing(true);
    store.drafts.want(field);
  };
  return (
    <Chip className="variant" corner={{ label: `Remove ${text}`, Icon: X, onClick: () => void replace('') }}>
      <button
        type="button"
        className="variant-text"
        title="Edit this variant"
        onClick={edit}
        onKeyDown={onDelete(() => void replace(''))}
      >
        <Words lang={lang}>{text}</Words>
      </button>
    </Chip>
  );
});

const AddField = observer(function AddField({ store, item, side }: Props): ReactNode {
  const lang = store.languages[side];
  const field = store.field(item.key, 'add', side);
  const add = (text: string): Promise<boolean> =>
    changeVariants(store, item.key, side, (variants) => [...variants, ...splitList(text)]);

  // A one-line field would turn the line breaks of a list into spaces.
  function paste(event: ClipboardEvent<HTMLInputElement>): void {
    const pasted = splitList(event.clipboardData.getData('text/plain'));
    if (pasted.length < 2) return;
    event.preventDefault();
    store.drafts.type(field, [...splitList(event.currentTarget.value), ...pasted].join('; '));
    void store.drafts.save(field, add);
  }

  return (
    <DraftField
      className="variant-field add"
      aria-label={`Add ${side} variants to term ${item.number}`}
      placeholder="+ variant"
      title="Type a variant and press Enter, or paste a list"
      lang={lang}
      dir="auto"
      drafts={store.drafts}
      field={field}
      write={add}
      onPaste={paste}
      onFocus={() => store.set({ picked: item.key })}
    />
  );
});

/** One side of a card: the term's words, the variants that it has, and those on offer. */
export const Variants = observer(function Variants(props: Props): ReactNode {
  const { store, item, side } = props;
  const element = useRef<HTMLDivElement>(null);
  const mark = item.term[side];
  useWanted(store.drafts, store.field(item.key, side), () => element.current?.querySelector('input')?.focus());
  if (!mark) return <div className="card-side muted">no counterpart</div>;
  return (
    <div ref={element} className="card-side" onKeyDown={moveAmongVariants}>
      <strong>
        <Words lang={store.languages[side]}>{mark.text}</Words>
      </strong>
      {!item.suggestion && mark.variants.map((text) => <Kept key={text} {...props} text={text} />)}
      {item.offers[side].map((offer) => (
        <Offered key={offer.text} {...props} offer={offer} />
      ))}
      {!item.suggestion && <AddField {...props} />}
    </div>
  );
});
