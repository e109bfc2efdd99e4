import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { Button } from '../../ui/Button.tsx';
import { Kbd } from '../../ui/Kbd.tsx';
import { oncePerPress, useKeys, type KeyHelp } from '../../ui/keys.ts';
import { Options } from '../../ui/Select.tsx';
import type { PairsStore } from './PairsStore.ts';

const SWITCHES = [
  { name: 'noted', title: 'Notes', chord: 'n' },
  { name: 'unsure', title: 'Unsure', chord: 'u' },
] as const;

export const REMARK_KEY_HELP: KeyHelp['keys'] = [
  { chords: ['n'], does: 'Only pairs with a note' },
  { chords: ['u'], does: 'Only pairs with an unsure term' },
  { chords: ['c', 'Shift+c'], does: 'Next or previous category' },
];

/** The filters by note, doubt and category, which can be combined. */
export const RemarkFilters = observer(function RemarkFilters({ store }: { store: PairsStore }): ReactNode {
  const { filter } = store;
  const choices = store.summary?.choices;
  const flip = (name: 'noted' | 'unsure'): void => store.setFilter({ [name]: !store.filter[name] });
  useKeys({
    ...Object.fromEntries(SWITCHES.map(({ name, chord }) => [chord, oncePerPress(() => flip(name))])),
    c: () => store.stepCategory(1),
    'Shift+c': () => store.stepCategory(-1),
  });
  const categories = new Map(choices?.categories.map(({ name, count }) => [name, count]));
  // The chosen category may have been taken off its last term since.
  if (filter.category !== undefined && !categories.has(filter.category)) categories.set(filter.category, 0);
  return (
    <div className="filters" role="group" aria-label="Only with">
      {SWITCHES.map(({ name, title, chord }) => (
        <Button key={name} look="quiet" small chord={chord} aria-pressed={filter[name]} onClick={() => flip(name)}>
          {title} {choices && <span className="count">{choices[name].toLocaleString('en')}</span>}
        </Button>
      ))}
      {categories.size > 0 && (
        <label className="pairs-category" data-chosen={filter.category !== undefined}>
          <select
            aria-label="Category"
            value={filter.category ?? ''}
            onChange={(event) => store.setFilter({ category: event.target.value || undefined })}
          >
            <option value="">Any category</option>
            <Options
              options={[...categories].map(([name, count]) => [name, `${name} (${count.toLocaleString('en')})`])}
            />
          </select>
          <Kbd chord="c" />
        </label>
      )}
    </div>
  );
});
