import { useEffect } from 'react';
import { call } from '../../session/api.ts';
import type { Session } from '../../session/Session.ts';

const MILLISECONDS_BETWEEN_QUESTIONS = 15_000;

/** Automatic backups run in the background, so the page asks now and then whether one has failed. */
export function useBackupWarning({ project: { path }, messages }: Session): void {
  useEffect(() => {
    const timer = setInterval(async () => {
      // It must not push aside a message that an edit was not saved.
      if (messages.failure) return;
      const failure = await call('backups.failure', { path }).catch(() => null);
      if (failure) messages.fail(failure, 'The automatic backup failed. ');
    }, MILLISECONDS_BETWEEN_QUESTIONS);
    return () => clearInterval(timer);
  }, [path, messages]);
}
