import { Undo2, X } from 'lucide-react';
import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { TermbankEntry } from '../../../shared/commands/termbank.ts';
import { SIDES, type Side, type Sided } from '../../../shared/model.ts';
import { languageName } from '../../../shared/text/languages.ts';
import { plural } from '../../../shared/text/plural.ts';
import { DocumentName } from '../../components/documents/DocumentName.tsx';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Excerpt, Words } from '../../ui/Text.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';
import { WordingText } from '../../ui/WordingText.tsx';
import type { TermbankStore } from './TermbankStore.ts';

interface Props {
  store: TermbankStore;
  entry: TermbankEntry;
  languages: Sided<string>;
}

function Variants({ store, entry, languages, side }: Props & { side: Side }): ReactNode {
  const lang = languages[side];
  const [variants, rejected, deprecated] = [entry.variants[side], entry.rejectedVariants[side], entry.deprecated[side]];
  return (
    <>
      {variants.length + rejected.length > 0 && (
        <div className="field">
          <h3>{languageName(lang)} variants</h3>
          <div className="variant-chips">
            {variants.map(({ text, count }) => (
              <span key={text}>
                <Words lang={lang}>{text}</Words>
                {count > 0 && <small title={`Given in ${plural(count, 'place')}`}>×{count}</small>}
                <IconButton
                  icon={<X />}
                  label={`Reject ${text}`}
                  title="Never suggest this variant"
                  onClick={() => store.setVariantState(entry, side, text, 'rejected')}
                />
              </span>
            ))}
            {rejected.map((text) => (
              <span key={text}>
                <s>
                  <Words lang={lang}>{text}</Words>
                </s>
                <IconButton
                  icon={<Undo2 />}
                  label={`Restore ${text}`}
                  title="Restore this rejected variant"
                  onClick={() => store.setVariantState(entry, side, text, 'active')}
                />
              </span>
            ))}
          </div>
        </div>
      )}
      {deprecated.length > 0 && (
        <div className="field">
          <h3>{languageName(lang)} forms to avoid</h3>
          <div className="variant-chips">
            {deprecated.map((text) => (
              <Words key={text} lang={lang}>
                {text}
              </Words>
            ))}
          </div>
        </div>
      )}
    </>
  );
}

/** All that is known of one entry, and where it is marked. */
export const EntryPanel = observer(function EntryPanel(props: Props): ReactNode {
  const { store, entry, languages } = props;
  const { lists } = store;
  return (
    <section className="card list-card" aria-label="The chosen pair">
      <div className="stack termbank-entry">
        <h2>
          <WordingText wording={entry} languages={languages} />
        </h2>
        <div className="row">
          <Button small chord="e" onClick={store.editActive}>
            Edit
          </Button>
          <Button small chord="r" look={entry.state === 'active' ? 'danger' : undefined} onClick={store.toggleActive}>
            {entry.state === 'active' ? 'Reject' : 'Restore'}
          </Button>
          {entry.state === 'rejected' && <span className="muted">Rejected: it is never suggested.</span>}
        </div>
        {entry.definition && (
          <div>
            <h3>Definition</h3>
            <p dir="auto">{entry.definition}</p>
          </div>
        )}
        {SIDES.map((side) => (
          <Variants key={side} {...props} side={side} />
        ))}
        {entry.note && (
          <div>
            <h3>Note</h3>
            <p dir="auto">{entry.note}</p>
          </div>
        )}
      </div>
      <h3 className="list-head">
        {entry.marks > 0 ? `Marked in ${plural(entry.marks, 'place')}` : 'Not marked in any sentence yet'}
        {entry.skips > 0 && ` · skipped in ${plural(entry.skips, 'place')}`}
      </h3>
      {!!lists.items.total && (
        <VirtualList
          key={`${entry.source}\t${entry.target}`}
          label="Occurrences"
          rows={lists.items}
          rowHeight={140}
          active={lists.items.active}
          focused={lists.inItems}
          onFocus={lists.enterItems}
          onPick={(index) => {
            lists.items.goTo(index);
            void store.openOccurrence();
          }}
        >
          {({ pair, term }) => (
            <div className="list-row termbank-occurrence">
              <span className="row muted termbank-origin">
                Pair {pair.id} <DocumentName name={pair.document} />
              </span>
              {SIDES.map((side) => (
                <Excerpt key={side} lang={languages[side]} text={pair[side]} spans={term?.[side]?.spans} />
              ))}
            </div>
          )}
        </VirtualList>
      )}
    </section>
  );
});
