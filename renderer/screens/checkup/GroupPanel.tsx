import { observer } from 'mobx-react-lite';
import { Fragment, type ReactNode } from 'react';
import type { Finding, FindingGroup } from '../../../shared/commands/checkup.ts';
import { SIDES } from '../../../shared/model.ts';
import { directionOf, languageName } from '../../../shared/text/languages.ts';
import { plural } from '../../../shared/text/plural.ts';
import { DocumentName } from '../../components/documents/DocumentName.tsx';
import type { Session } from '../../session/Session.ts';
import { Button } from '../../ui/Button.tsx';
import { Excerpt, Words } from '../../ui/Text.tsx';
import { VirtualList } from '../../ui/VirtualList.tsx';
import { TermText, WordingText } from '../../ui/WordingText.tsx';
import type { CheckupStore } from './CheckupStore.ts';
import { KINDS } from './kinds.ts';

interface Props {
  session: Session;
  store: CheckupStore;
  group: FindingGroup;
}

const VariantChoice = observer(function VariantChoice({ session, store, group }: Props): ReactNode {
  const { languages } = session.project;
  return (
    <div className="checkup-variants">
      <div className="row">
        <h3>Variants to add</h3>
        <span className="muted">with the number of places that lack each</span>
        <span className="spacer" />
        <Button small look="quiet" onClick={() => store.tickAll(group, true)}>
          Tick all
        </Button>
        <Button small look="quiet" onClick={() => store.tickAll(group, false)}>
          Tick none
        </Button>
      </div>
      {SIDES.filter((side) => group.variants?.[side].length).map((side) => (
        <div key={side} className="variant-chips" role="group" aria-label={`${languageName(languages[side])} variants`}>
          {group.variants?.[side].map(({ text, count }) => (
            <label key={text}>
              <input
                type="checkbox"
                checked={store.isTicked(group, side, text)}
                onChange={(event) => store.tick(group, side, text, event.target.checked)}
              />
              <Words lang={languages[side]}>{text}</Words> <small>{count}</small>
            </label>
          ))}
        </div>
      ))}
    </div>
  );
});

const FindingRow = observer(function FindingRow(props: Props & { finding: Finding; index: number }): ReactNode {
  const { session, store, group, finding, index } = props;
  const { languages } = session.project;
  const { pair, term, current } = finding;
  const hasKeys = store.lists.items.active === index;
  return (
    <div className="list-row checkup-finding" onClick={() => store.lists.items.goTo(index)}>
      <div className="checkup-sentences">
        {SIDES.map((side) => (
          <div key={side}>
            <Excerpt lang={languages[side]} text={pair[side]} spans={term[side]?.spans} />
            {group.variants && !!term[side]?.variants.length && (
              <p className="checkup-lacks" dir={directionOf(languages[side])}>
                {term[side].variants.map((text, i) => {
                  const Tag = store.isTicked(group, side, text) ? 'ins' : 's';
                  return (
                    <Fragment key={text}>
                      {i === 0 ? '+ ' : ' · '}
                      <Tag>
                        <Words lang={languages[side]}>{text}</Words>
                      </Tag>
                    </Fragment>
                  );
                })}
              </p>
            )}
          </div>
        ))}
      </div>
      {current && (
        <p>
          <span className="muted">Marked now as </span>
          <TermText term={current} languages={languages} />
          <span className="muted">, to become </span>
          <TermText term={term} languages={languages} />
        </p>
      )}
      <div className="row">
        <Button small chord={hasKeys ? 'y' : undefined} onClick={() => store.resolve('apply', group, finding)}>
          {group.variants ? 'Add' : KINDS[group.kind].apply}
        </Button>
        <Button small chord={hasKeys ? 's' : undefined} onClick={() => store.resolve('dismiss', group, finding)}>
          Dismiss
        </Button>
        <span className="spacer" />
        <DocumentName name={pair.document} />
        <Button small look="quiet" chord={hasKeys ? 'Enter' : undefined} onClick={() => session.showPair(pair.no)}>
          Open pair {pair.id}
        </Button>
      </div>
    </div>
  );
});

/** One group: what it means, what can be done about it, and its findings in context. */
export const GroupPanel = observer(function GroupPanel(props: Props): ReactNode {
  const { session, store, group } = props;
  const { lists } = store;
  const words = KINDS[group.kind];
  const howMany = group.count === 1 ? 'this one' : `all ${group.count.toLocaleString('en')}`;
  return (
    <section className="card list-card" aria-label="The chosen term">
      <div className="checkup-head">
        <div className="row">
          <h2>
            <WordingText wording={group} languages={session.project.languages} />
          </h2>
          <span className="muted">{plural(group.count, 'place')}</span>
          <span className="spacer" />
          <Button look="primary" chord="a" onClick={() => store.resolve('apply', group)}>
            {words.apply} {howMany}
          </Button>
          <Button chord="Shift+s" onClick={() => store.resolve('dismiss', group)}>
            Dismiss {howMany}
          </Button>
        </div>
        <p className="muted">{words.explanation}</p>
        {group.variants && <VariantChoice {...props} />}
      </div>
      <VirtualList
        key={group.key}
        label="Findings"
        rows={lists.items}
        rowHeight={130}
        active={lists.items.active}
        focused={lists.inItems}
        onFocus={lists.enterItems}
      >
        {(finding, index) => <FindingRow {...props} finding={finding} index={index} />}
      </VirtualList>
    </section>
  );
});
