import type { BackupCause } from '../../shared/backups.ts';
import type { JobProgress } from '../../shared/protocol.ts';
import { makeBackup, rotateBackups } from '../project/backups/make.ts';
import { Job } from './jobs/Job.ts';
import { answerRequests } from './jobs/Thread.ts';
import { toReply } from './replies.ts';

export interface BackupRequest {
  path: string;
  cause: BackupCause;
  flag: Int32Array;
}

export type BackupNews = JobProgress | 'begun';

answerRequests<BackupRequest, BackupNews>(({ path, cause, flag }, tell) =>
  toReply(async () => {
    const identity = await makeBackup(path, cause, new Job(tell, flag).progress, () => tell('begun'));
    rotateBackups(path, identity);
  }, path),
);
