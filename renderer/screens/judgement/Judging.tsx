import { observer } from 'mobx-react-lite';
import type { ReactNode } from 'react';
import type { JudgingView } from '../../../shared/commands/judgement.ts';
import { CLASS_NAMES, JUDGED_CLASSES, type JudgedClass } from '../../../shared/evaluation.ts';
import { otherSide, type Sided } from '../../../shared/model.ts';
import { plural } from '../../../shared/text/plural.ts';
import { whole } from '../../../shared/wording/agreement.ts';
import type { Session } from '../../session/Session.ts';
import { Button } from '../../ui/Button.tsx';
import { Empty } from '../../ui/Empty.tsx';
import { Kbd } from '../../ui/Kbd.tsx';
import { oncePerPress, useKeys, type Chord, type KeyMap } from '../../ui/keys.ts';
import { Excerpt, Words } from '../../ui/Text.tsx';
import type { JudgementStore } from './JudgementStore.ts';

const MEANINGS: Record<JudgedClass, string> = {
  CT: 'Right in this context, even if it is not the reference’s wording.',
  RE: 'The right words, in a wrong order.',
  IE: 'The right word, in a wrong form, such as number or case.',
  PE: 'Only some of the term’s words are right.',
  ILS: 'Translated, but with a word that does not fit here.',
  TD: 'Nothing in the translation stands for the term.',
  REM: 'Wrong in some other way.',
};

interface Props {
  store: JudgementStore;
  session: Session;
}

function keysOf(store: JudgementStore): KeyMap {
  const judge = (kind: JudgedClass | null): KeyMap[Chord] => oncePerPress(() => store.judge(kind));
  return {
    ...Object.fromEntries(JUDGED_CLASSES.map((kind, n) => [String(n + 1), judge(kind)])),
    Delete: judge(null),
    Backspace: judge(null),
    '[': () => store.step('before'),
    PageUp: () => store.step('before'),
    ']': () => store.step('after'),
    PageDown: () => store.step('after'),
    Enter: () => store.step('unjudged'),
  };
}

function Sentences({ view, languages }: { view: JudgingView; languages: Sided<string> }): ReactNode {
  const { texts, place, into, output } = view.subject;
  const lang = languages[into];
  return (
    <div className="judgement-sentences card" role="region" aria-label="Sentences" tabIndex={0}>
      <section aria-label="Source">
        <h2>Source</h2>
        <Excerpt lang={languages[otherSide(into)]} text={texts.source} spans={place.source} />
      </section>
      <section aria-label="Reference">
        <h2>Reference</h2>
        <Excerpt lang={lang} text={texts.target} spans={place.target} />
        <p className="judgement-variants row">
          <span className="muted">{view.variants.length > 0 ? 'Variants' : 'No variants'}</span>
          {view.variants.map((variant) => (
            <Words key={variant} lang={lang}>
              {variant}
            </Words>
          ))}
        </p>
      </section>
      <section aria-label="Translation to judge" className="judgement-output">
        <h2>Translation to judge</h2>
        {output.trim() ? <Excerpt lang={lang} text={output} /> : <p className="muted">The translation is empty.</p>}
      </section>
    </div>
  );
}

function NothingToJudge({
  store,
  session,
  hasOutputs,
  total,
}: Props & { hasOutputs: boolean; total: number }): ReactNode {
  if (total > 0) {
    return (
      <Empty title="You have judged every term">
        <p className="muted">{plural(total, 'translated term')} in all. You can still go back and change them.</p>
        <div className="row">
          <Button chord="[" onClick={() => store.step('before')}>
            Go back
          </Button>
          <Button look="primary" chord="f" onClick={() => store.show(true)}>
            Show the report
          </Button>
        </div>
      </Empty>
    );
  }
  return (
    <Empty title={hasOutputs ? 'No gold term to judge' : 'No translations to judge yet'}>
      <p className="muted">
        {hasOutputs
          ? 'The systems have translated no sentence that has a term in the gold set. Finish some sentences, or look at the rule under Adjudication.'
          : 'Import the outputs of machine translation systems under Evaluation. Their terms will be shown here one at a time, without the systems’ names.'}
      </p>
      <Button look="primary" onClick={() => session.show(hasOutputs ? 'annotate' : 'evaluation')}>
        {hasOutputs ? 'Go on annotating' : 'Go to the evaluation'}
      </Button>
    </Empty>
  );
}

export const Judging = observer(function Judging({ store, session }: Props): ReactNode {
  useKeys(keysOf(store));
  if (!store.opened) return null;
  const { view, total, hasOutputs } = store.opened;
  if (!view) return <NothingToJudge store={store} session={session} total={total} hasOutputs={hasOutputs} />;
  const [term, terms] = view.term;
  return (
    <>
      <Sentences key={view.key} view={view} languages={session.project.languages} />
      <p className="muted">
        How is the highlighted term translated? Judge the term in its context, not the whole sentence.
      </p>
      <div className="judgement-classes" role="group" aria-label="Classes">
        {JUDGED_CLASSES.map((kind, n) => (
          <Button key={kind} aria-pressed={view.judged === kind} onClick={() => store.judge(kind)}>
            <span className="row">
              <Kbd chord={String(n + 1)} />
              <strong>{CLASS_NAMES[kind]}</strong>
              <span className="hint">{kind}</span>
            </span>
            <span className="hint">{MEANINGS[kind]}</span>
          </Button>
        ))}
      </div>
      <div className="row">
        <p role="status" className="muted spacer">
          Translation {whole(view.position)} of {whole(total)}
          {terms > 1 && ` · term ${term} of ${terms} in this sentence`}
          {view.judged && ` · you judged it: ${CLASS_NAMES[view.judged]}`}
        </p>
        {view.judged && (
          <>
            <Button look="quiet" chord="Delete" onClick={() => store.judge(null)}>
              Withdraw the judgement
            </Button>
            <Button look="quiet" chord="Enter" onClick={() => store.step('unjudged')}>
              Next unjudged
            </Button>
          </>
        )}
        <Button chord="[" disabled={view.position === 1} onClick={() => store.step('before')}>
          Previous
        </Button>
        <Button chord="]" onClick={() => store.step('after')}>
          Next
        </Button>
      </div>
    </>
  );
});
