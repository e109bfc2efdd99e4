import { useEffect, useState, type ReactNode } from 'react';
import { SIDES } from '../../../shared/model.ts';
import { JobDialog } from '../../components/transfer/JobDialog.tsx';
import type { AppStore } from '../../session/AppStore.ts';
import { Job } from '../../session/Job.ts';
import { LanguageField } from './LanguageField.tsx';
import { parseLanguage } from './languageNames.ts';
import { ModelOffer } from './ModelOffer.tsx';
import { NameFields } from './NameFields.tsx';

/** Makes a project without sentences, and opens it at "Find terms". */
export function GlossaryProjectDialog({ app, onClose }: { app: AppStore; onClose: () => void }): ReactNode {
  const [job] = useState(() => new Job());
  const [fields, setFields] = useState({ source: '', target: '', name: 'Glossary', annotator: app.preferences.name });
  const set = (change: Partial<typeof fields>): void => setFields({ ...fields, ...change });
  useEffect(() => void app.model.refresh(), [app]);

  async function create(): Promise<void> {
    const languages = { source: parseLanguage(fields.source)!, target: parseLanguage(fields.target)! };
    const annotator = fields.annotator.trim();
    const project = await job.run('Creating the project', 'project.create', {
      languages,
      name: fields.name,
      annotator,
    });
    if (!project) return;
    app.prefer({ name: annotator });
    await app.open(project.path);
    app.session?.show('find');
  }

  return (
    <JobDialog
      title="Build a glossary from documents"
      job={job}
      verb="Create the project"
      ready
      onStart={create}
      onClose={onClose}
    >
      {SIDES.map((side) => (
        <LanguageField
          key={side}
          label={side === 'source' ? 'Source language' : 'Target language'}
          value={fields[side]}
          onChange={(text) => set({ [side]: text })}
        />
      ))}
      <NameFields names={fields} onChange={set} />
      <p className="hint">You choose the documents next, such as Word files, PDFs or web pages.</p>
      <ModelOffer model={app.model} />
    </JobDialog>
  );
}
