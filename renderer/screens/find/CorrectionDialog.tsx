import { useState, type ReactNode } from 'react';
import type { FoundPair } from '../../../shared/commands/finding.ts';
import { SIDES, type Sided } from '../../../shared/model.ts';
import { directionOf, languageName } from '../../../shared/text/languages.ts';
import { FormDialog } from '../../ui/FormDialog.tsx';
import { Excerpt } from '../../ui/Text.tsx';
import { wordingOf, type FindStore } from './FindStore.ts';

interface Props {
  store: FindStore;
  pair: FoundPair;
  languages: Sided<string>;
}

export function CorrectionDialog({ store, pair, languages }: Props): ReactNode {
  const [wording, setWording] = useState(wordingOf(pair));
  return (
    <FormDialog
      title="Correct the words"
      verb="Accept"
      chord="Enter"
      onSubmit={() => store.acceptCorrected(wording)}
      onClose={store.stopCorrecting}
    >
      {SIDES.map((side) => (
        <div key={side} className="stack">
          <label className="field">
            {languageName(languages[side])} term
            <input
              lang={languages[side]}
              dir={directionOf(languages[side])}
              value={wording[side]}
              required
              pattern=".*\S.*"
              maxLength={500}
              onChange={(event) => setWording({ ...wording, [side]: event.target.value })}
            />
          </label>
          <Excerpt lang={languages[side]} text={pair[side].example.text} spans={[pair[side].example.span]} />
        </div>
      ))}
    </FormDialog>
  );
}
