import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { bySide, SIDES, type Sided } from '../../../shared/model.ts';
import { directionOf, languageName } from '../../../shared/text/languages.ts';
import { tidyVariants } from '../../../shared/text/variants.ts';
import { FormDialog } from '../../ui/FormDialog.tsx';
import type { TermbankStore } from './TermbankStore.ts';

export const EntryForm = observer(function EntryForm({
  store,
  languages,
}: {
  store: TermbankStore;
  languages: Sided<string>;
}): ReactNode {
  const { entry, failure } = store.form ?? {};
  const isMarked = !!entry?.marks;
  const written = bySide((side) => ({ lang: languages[side], dir: directionOf(languages[side]) }));

  function save(form: HTMLFormElement): void {
    const data = new FormData(form);
    const field = (name: string): string => (data.get(name) as string).trim();
    void store.save({
      wording: bySide(field),
      variants: bySide((side) => tidyVariants(field(`${side}-variants`).split('\n'), field(side))),
      definition: field('definition'),
      note: field('note'),
    });
  }

  return (
    <FormDialog
      title={entry ? 'Edit a term pair' : 'Add a term pair'}
      verb="Save"
      chord="Mod+Enter"
      problem={failure}
      onSubmit={save}
      onClose={store.closeForm}
      onKeyDown={(event) => {
        if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return;
        event.preventDefault();
        event.currentTarget.requestSubmit();
      }}
    >
      <div className="termbank-fields">
        {SIDES.map((side) => (
          <label key={side} className="field">
            {languageName(languages[side])} term
            <input
              name={side}
              {...written[side]}
              defaultValue={entry?.[side]}
              readOnly={isMarked}
              required
              pattern=".*\S.*"
            />
          </label>
        ))}
        {SIDES.map((side) => (
          <label key={side} className="field">
            {languageName(languages[side])} variants, one a line
            <textarea
              name={`${side}-variants`}
              {...written[side]}
              rows={6}
              data-autofocus={(isMarked && side === 'source') || undefined}
              defaultValue={entry?.variants[side].map(({ text }) => text).join('\n')}
            />
          </label>
        ))}
      </div>
      {entry && (
        <p className="muted">
          {isMarked &&
            'The words of this pair come from the sentences where it is marked, so they cannot be changed here. '}
          A variant that you take out is rejected, and can be restored.
        </p>
      )}
      <label className="field">
        Definition
        <textarea name="definition" dir="auto" rows={2} defaultValue={entry?.definition} />
      </label>
      <label className="field">
        Note
        <textarea name="note" dir="auto" rows={2} defaultValue={entry?.note} />
      </label>
    </FormDialog>
  );
});
