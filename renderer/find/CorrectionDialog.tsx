import { useState, type ReactNode } from 'react';
import type { FoundPair } from '../../shared/commands/finding.ts';
import { SIDES, type Sided } from '../../shared/model.ts';
import { directionOf, languageName } from '../../shared/text/languages.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Excerpt } from '../ui/Text.tsx';
import { wordingOf, type FindStore } from './FindStore.ts';

interface Props {
  store: FindStore;
  pair: FoundPair;
  languages: Sided<string>;
}

export function CorrectionDialog({ store, pair, languages }: Props): ReactNode {
  const [wording, setWording] = useState(wordingOf(pair));
  return (
    <Dialog title="Correct the words" onClose={store.stopCorrecting}>
      <form
        className="stack"
        onSubmit={(event) => {
          event.preventDefault();
          void store.acceptCorrected(wording);
        }}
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
        <div className="row">
          <span className="spacer" />
          <Button onClick={store.stopCorrecting}>Cancel</Button>
          <Button type="submit" look="primary" chord="Enter">
            Accept
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
