import type { ReactNode } from 'react';
import type { GoldSummary } from '../../../shared/commands/gold.ts';
import { QUORUM_WORDS, QUORUMS, type GoldRule } from '../../../shared/gold.ts';
import { plural } from '../../../shared/text/plural.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import type { AdjudicationStore } from './AdjudicationStore.ts';

export const QUORUM_TITLES: Record<GoldRule['quorum'], string> = {
  unanimous: 'Unanimous',
  majority: 'Majority',
  union: 'Union',
};

export function goldSize({ terms, sentences }: GoldSummary): string {
  return `Gold set: ${plural(terms, 'term')} in ${plural(sentences, 'sentence')}`;
}

export function RuleDialog({ store, summary }: { store: AdjudicationStore; summary: GoldSummary }): ReactNode {
  const { rule } = summary;
  const close = (): void => store.set({ choosingRule: false });
  return (
    <Dialog title="The rule of the gold set" onClose={close}>
      <form className="stack" method="dialog" onSubmit={close}>
        <p className="muted">
          Where you have not ruled, the gold set goes by those who finished a sentence that nobody rejected. It holds:
        </p>
        <div className="radio-cards" role="radiogroup" aria-label="Rule">
          {QUORUMS.map((quorum) => (
            <label key={quorum}>
              <input
                type="radio"
                name="quorum"
                checked={quorum === rule.quorum}
                data-autofocus={quorum === rule.quorum || undefined}
                onChange={() => store.setRule({ ...rule, quorum })}
              />
              <strong>{QUORUM_TITLES[quorum]}</strong> <span className="hint">{QUORUM_WORDS[quorum]}</span>
            </label>
          ))}
        </div>
        <Checkbox checked={rule.singles} onChange={(singles) => store.setRule({ ...rule, singles })}>
          Take in the sentences that only one annotator finished
        </Checkbox>
        <div className="row">
          <p role="status" className="muted spacer">
            {goldSize(summary)}
          </p>
          <Button type="submit" look="primary">
            Done
          </Button>
        </div>
      </form>
    </Dialog>
  );
}
