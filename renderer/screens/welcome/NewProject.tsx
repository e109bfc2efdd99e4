import { observer } from 'mobx-react-lite';
import { useEffect, type ReactNode } from 'react';
import { SIDES } from '../../../shared/model.ts';
import { JobStatus } from '../../components/JobStatus.tsx';
import { ChosenFiles, ReadAs } from '../../components/transfer/ChosenFiles.tsx';
import { GlossaryFields } from '../../components/transfer/GlossaryFields.tsx';
import { CorpusTable } from '../../components/transfer/Previews.tsx';
import { CorpusOutcome, GlossaryOutcome, ReportDialog } from '../../components/transfer/Reports.tsx';
import { useFormats } from '../../components/transfer/useFormats.ts';
import type { AppStore } from '../../session/AppStore.ts';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Form, FormButtons } from '../../ui/Form.tsx';
import { Problem } from '../../ui/Problem.tsx';
import { LanguageField } from './LanguageField.tsx';
import { ModelOffer } from './ModelOffer.tsx';
import { NameFields } from './NameFields.tsx';
import type { Created, ProjectDraft } from './ProjectDraft.ts';

const LANGUAGE_LABELS = { source: 'Source language', target: 'Target language' };

interface Props {
  app: AppStore;
  draft: ProjectDraft;
}

const Files = observer(function Files({ app, draft }: Props): ReactNode {
  const { corpus, glossary, languages } = draft;
  const formats = useFormats('corpusIn', app.messages);
  return (
    <fieldset className="stack plain new-files" disabled={draft.job.running}>
      <h2>Sentences</h2>
      <ChosenFiles choice={corpus} title="Choose files, or drop them here" onSwap={draft.swap} />
      <ReadAs choice={corpus} formats={formats} />
      {corpus.preview && (
        <CorpusTable preview={corpus.preview} languages={languages} textOnly={draft.fields.textOnly} />
      )}
      <h2>
        Glossary <span className="muted">(optional)</span>
      </h2>
      <ChosenFiles choice={glossary.choice} title="Add a glossary" hint="to get suggestions from the start" slim />
      <GlossaryFields glossary={glossary} languages={languages} messages={app.messages} />
    </fieldset>
  );
});

const Settings = observer(function Settings({ draft }: Pick<Props, 'draft'>): ReactNode {
  const { fields, job } = draft;
  return (
    <div className="card stack new-settings">
      <fieldset className="stack plain" disabled={job.running}>
        {SIDES.map((side) => (
          <LanguageField
            key={side}
            label={LANGUAGE_LABELS[side]}
            value={fields[side]}
            onChange={(text) => draft.set({ [side]: text })}
          />
        ))}
        <NameFields names={fields} onChange={draft.set} />
        <Checkbox
          checked={fields.tokenised}
          hint="Its punctuation is set off by spaces."
          onChange={(tokenised) => draft.set({ tokenised })}
        >
          The text is already tokenised
        </Checkbox>
        {draft.corpus.preview?.annotated && (
          <Checkbox
            checked={!fields.textOnly}
            hint={fields.textOnly ? 'You start from the text only.' : 'Untick to take the text only.'}
            onChange={(take) => draft.set({ textOnly: !take })}
          >
            Take the annotations too
          </Checkbox>
        )}
      </fieldset>
      <JobStatus job={job} />
      {!job.running && (
        <FormButtons cancelLabel="Back" onCancel={draft.discardFiles} disabled={!draft.filesReady}>
          Create the project
        </FormButtons>
      )}
    </div>
  );
});

function CreatedDialog({ app, created }: { app: AppStore; created: Created }): ReactNode {
  const { project, corpus, glossary } = created;
  return (
    <ReportDialog
      title={`“${project.name}” is ready`}
      closeLabel="Start annotating"
      onClose={() => app.open(project.path)}
      review={{
        places: corpus.doubtful,
        open: () => app.open(project.path, { path: project.path, annotator: project.annotators[0]!, screen: 'review' }),
      }}
    >
      <CorpusOutcome report={corpus} />
      {typeof glossary === 'string' ? (
        <Problem>The glossary was not imported. {glossary} You can import it later from the project’s menu.</Problem>
      ) : (
        glossary && <GlossaryOutcome report={glossary} />
      )}
      <p className="hint path">Your work is saved as you go, in {project.path}</p>
      <ModelOffer model={app.model} />
    </ReportDialog>
  );
}

export const NewProject = observer(function NewProject({ app, draft }: Props): ReactNode {
  // Known before the project is ready, so that the offer does not move the dialog's button.
  useEffect(() => void app.model.refresh(), [app]);
  return (
    <>
      <Form className="new-project" onSubmit={draft.create}>
        <h1>New from files</h1>
        <Files app={app} draft={draft} />
        <Settings draft={draft} />
      </Form>
      {draft.created && <CreatedDialog app={app} created={draft.created} />}
    </>
  );
});
