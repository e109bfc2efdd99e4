import { useState, type ReactNode } from 'react';
import type { ProjectInfo } from '../../shared/commands/project.ts';
import { messageOf } from '../../shared/errors.ts';
import type { AppStore } from '../session/AppStore.ts';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { Form } from '../ui/Form.tsx';
import { Problem } from '../ui/Problem.tsx';

export function AnnotatorDialog({ app, project }: { app: AppStore; project: ProjectInfo }): ReactNode {
  const { annotators, lastAnnotator } = project;
  const ownName = app.preferences.name;
  const likeliest = annotators.includes(ownName) ? ownName : lastAnnotator;
  const [name, setName] = useState(annotators.includes(ownName) ? '' : ownName);
  const [error, setError] = useState<string>();
  const join = (as: string): void => void app.join(project, as).catch((cause: unknown) => setError(messageOf(cause)));
  return (
    <Dialog title="Who is working?" onClose={app.cancelJoining}>
      <Form className="stack" onSubmit={() => join(name.trim())}>
        <p className="muted">Each annotator of “{project.name}” has their own marks and suggestions.</p>
        {annotators.length > 0 && (
          <div className="annotators">
            {annotators.map((annotator) => (
              <Button
                key={annotator}
                data-autofocus={annotator === likeliest || undefined}
                onClick={() => join(annotator)}
              >
                {annotator}
                {annotator === lastAnnotator && <span className="tag">worked last</span>}
              </Button>
            ))}
          </div>
        )}
        <div className="row join">
          <label className="field spacer">
            {annotators.length > 0 ? 'Someone new' : 'Your name'}
            <input value={name} maxLength={100} onChange={(event) => setName(event.target.value)} />
          </label>
          <Button type="submit" look="primary" disabled={!name.trim()}>
            Start
          </Button>
        </div>
        {error && <Problem>{error}</Problem>}
      </Form>
    </Dialog>
  );
}
