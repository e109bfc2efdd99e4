import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { EvaluationReport, Example } from '../../../shared/commands/evaluation.ts';
import { shortVerdictNames } from '../../../shared/evaluation.ts';
import type { Sided } from '../../../shared/model.ts';
import { reasonOf } from '../../../shared/wording/scores.ts';
import { DocumentName } from '../../components/documents/DocumentName.tsx';
import type { Session } from '../../session/Session.ts';
import { useKeys } from '../../ui/keys.ts';
import { twoListKeys } from '../../ui/listKeys.ts';
import { Excerpt } from '../../ui/Text.tsx';
import type { TwoLists } from '../../ui/TwoLists.ts';
import { firstListProps, VirtualList } from '../../ui/VirtualList.tsx';

interface Props<Row> {
  session: Session;
  report: EvaluationReport;
  lists: TwoLists<Row, Example>;
  languages: Sided<string>;
  label: string;
  /** Over the sentences. */
  heading: ReactNode;
  children: (row: Row) => ReactNode;
}

function Translation({
  example,
  before,
  languages,
  report,
}: {
  example: Example;
  before: Example | undefined;
  languages: Sided<string>;
  report: EvaluationReport;
}): ReactNode {
  const { no, id, term, source, target, output, systems, verdict } = example;
  const name = shortVerdictNames(report)[verdict.class];
  return (
    <>
      {(before?.no !== no || before.term !== term) && (
        <div className="evaluation-line evaluation-gold">
          <span className="muted one-line">Source ({id})</span>
          <Excerpt lang={languages.source} {...source} />
          <span className="muted">Reference</span>
          <Excerpt lang={languages.target} {...target} />
          <DocumentName name={example.document} />
        </div>
      )}
      <div className="list-row evaluation-line" data-wrong={verdict.class !== 'CT' || undefined}>
        <span>
          <span className={verdict.class === 'CT' ? 'tag good' : 'tag bad'}>{name}</span>
        </span>
        <div>
          {output.text.trim() ? (
            <Excerpt lang={languages.target} {...output} />
          ) : (
            <p className="muted">The output is empty.</p>
          )}
          <p className="hint">
            {reasonOf(example, report)} <b>{systems.join(', ')}</b>
          </p>
        </div>
      </div>
    </>
  );
}

/** A list of terms or variants, and beside it the sentences of the active one. */
export const WithExamples = observer(function WithExamples<Row>(props: Props<Row>): ReactNode {
  const { session, report, lists, languages, label, heading, children } = props;
  const { rows, items } = lists;
  useKeys({
    ...twoListKeys(lists),
    Enter: () => (lists.inItems && items.current ? session.showPair(items.current.no) : lists.enterItems()),
  });
  return (
    <div className="two-lists evaluation-lists">
      <div className="card list-card">
        <VirtualList label={label} rowHeight={58} {...firstListProps(lists)}>
          {(row) => <div className="list-row">{children(row)}</div>}
        </VirtualList>
      </div>
      <div className="card list-card">
        <div className="row evaluation-heading">{heading}</div>
        <VirtualList
          key={rows.active}
          label="Sentences"
          rows={items}
          rowHeight={90}
          active={lists.inItems ? items.active : undefined}
          onPick={(index) => items.goTo(index)}
          focused={lists.inItems}
          onFocus={lists.enterItems}
        >
          {(example, index) => (
            <Translation example={example} before={items.at(index - 1)} languages={languages} report={report} />
          )}
        </VirtualList>
      </div>
    </div>
  );
});
