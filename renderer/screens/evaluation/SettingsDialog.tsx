import { useState, type ReactNode } from 'react';
import type { ListKind } from '../../../shared/commands/evaluation.ts';
import type { MatchSettings } from '../../../shared/evaluation.ts';
import { JobDialog } from '../../components/transfer/JobDialog.tsx';
import { chooseFiles, type ChosenFile } from '../../session/files.ts';
import { Job } from '../../session/Job.ts';
import { Button } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import type { EvaluationProps } from './EvaluationStore.ts';

const LISTS: { kind: ListKind; title: string; hint: string }[] = [
  { kind: 'synonyms', title: 'Synonym list', hint: 'One set of synonyms a line, parted by tabs or commas.' },
  {
    kind: 'phrases',
    title: 'Phrase table',
    hint: 'In the Moses format. Only the present gold terms are kept from it, so choose it again after adding terms.',
  },
];

export function SettingsDialog({ store, session }: EvaluationProps): ReactNode {
  const { into, setup } = store;
  const [job] = useState(() => new Job());
  const [settings, setSettings] = useState<MatchSettings>(setup!.settings);
  /** Null for a list that is to go. */
  const [changes, setChanges] = useState<Partial<Record<ListKind, ChosenFile | null>>>({});

  async function choose(kind: ListKind, title: string): Promise<void> {
    const [file] = await chooseFiles(title, false, job.clear);
    if (file) setChanges((had) => ({ ...had, [kind]: file }));
  }

  async function save(): Promise<void> {
    for (const { kind } of LISTS.filter(({ kind }) => kind in changes)) {
      const done = await job.run(
        'Reading',
        'evaluation.setList',
        { into, kind, file: changes[kind]?.path },
        session.scope,
      );
      if (done === undefined) return store.reload();
    }
    if ((await job.run('Saving', 'evaluation.configure', settings, session.scope)) !== undefined) store.open(null);
    await store.reload();
  }

  return (
    <JobDialog title="Scoring settings" job={job} verb="Save" ready onStart={save} onClose={() => store.open(null)}>
      <p>A term is correct if it, or one of its variants, stands in the output exactly. You can accept more:</p>
      <Checkbox
        checked={settings.match === 'stem'}
        hint="Words match by their stems, also inside compounds in German and the like."
        onChange={(stem) => setSettings({ ...settings, match: stem ? 'stem' : 'exact' })}
      >
        Accept other inflections
      </Checkbox>
      <Checkbox
        checked={settings.spelling}
        hint="Other spaces, hyphens and common spellings, and the source term in the output’s script."
        onChange={(spelling) => setSettings({ ...settings, spelling })}
      >
        Accept other spellings and transliterations
      </Checkbox>
      <p>These lists help to tell a wrong word from a dropped term. They never make a term correct.</p>
      {LISTS.map(({ kind, title, hint }) => {
        const name = kind in changes ? changes[kind]?.name : setup!.lists[into][kind];
        return (
          <div key={kind} role="group" aria-label={title}>
            <div className="row">
              <b>{title}</b>
              <span className="one-line spacer muted">{name ?? 'None'}</span>
              {name && (
                <Button small onClick={() => setChanges({ ...changes, [kind]: null })}>
                  Remove
                </Button>
              )}
              <Button small onClick={() => choose(kind, title).catch(job.fail)}>
                Choose…
              </Button>
            </div>
            <p className="hint">{hint}</p>
          </div>
        );
      })}
    </JobDialog>
  );
}
