import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import { CLASS_NAMES, TERM_CLASSES } from '../../../shared/evaluation.ts';
import { errorNote, errorsOf } from '../../../shared/wording/scores.ts';
import type { Session } from '../../session/Session.ts';
import { Empty } from '../../ui/Empty.tsx';
import { useKeys } from '../../ui/keys.ts';
import { SearchBox } from '../../ui/ListControls.tsx';
import { WordingText } from '../../ui/WordingText.tsx';
import type { EvaluationStore } from './EvaluationStore.ts';
import { WithExamples } from './Examples.tsx';
import { SystemOptions } from './SystemOptions.tsx';

/** After the last comes none, which stands for all. */
function after<T>(values: readonly T[], value: T | undefined): T | undefined {
  return values[values.indexOf(value as T) + 1];
}

export const Terms = observer(function Terms({
  store,
  session,
}: {
  store: EvaluationStore;
  session: Session;
}): ReactNode {
  const { terms, filter, filterTerms, languages, rows } = store;
  const { current, total } = terms.rows;
  useKeys({
    s: () =>
      filterTerms({
        system: after(
          rows.map(({ id }) => id),
          filter.system,
        ),
      }),
    c: () => filterTerms({ class: after(TERM_CLASSES, filter.class) }),
  });
  return (
    <>
      <div className="row evaluation-filters">
        <SearchBox label="Search the terms" value={filter.search} onChange={(search) => filterTerms({ search })} />
        <label className="row">
          System
          <select
            value={filter.system ?? ''}
            onChange={({ target }) => filterTerms({ system: Number(target.value) || undefined })}
          >
            <option value="">All systems</option>
            <SystemOptions systems={rows} />
          </select>
        </label>
        <label className="row">
          Class
          <select
            value={filter.class ?? ''}
            onChange={({ target }) => filterTerms({ class: TERM_CLASSES.find((kind) => kind === target.value) })}
          >
            <option value="">All classes</option>
            {TERM_CLASSES.map((kind) => (
              <option key={kind} value={kind}>
                {CLASS_NAMES[kind]}
              </option>
            ))}
          </select>
        </label>
      </div>
      {total === 0 && (
        <Empty title="No such term">
          <p className="muted">Choose another system or class, or clear the search.</p>
        </Empty>
      )}
      {!!total && (
        <WithExamples
          session={session}
          lists={terms}
          languages={languages}
          label="Terms, worst first"
          heading={
            current && (
              <h2>
                <WordingText wording={current} languages={languages} />
              </h2>
            )
          }
        >
          {(row) => (
            <>
              <div className="row">
                <span className="one-line spacer">
                  <WordingText wording={row} languages={languages} />
                </span>
                <span className="tag">
                  {errorsOf(row).toLocaleString('en')} of {row.judged.toLocaleString('en')} wrong
                </span>
              </div>
              <p className="hint one-line">{errorNote(row) || 'Always correct'}</p>
            </>
          )}
        </WithExamples>
      )}
    </>
  );
});
