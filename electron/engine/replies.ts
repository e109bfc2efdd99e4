import { messageOf, UserError, type Failure } from '../../shared/errors.ts';
import type { Reply } from '../../shared/protocol.ts';
import { explainFileError } from '../formats/io/fileErrors.ts';
import { explainSqlite } from '../project/failures.ts';

function toFailure(thrown: unknown, project: string | undefined): Failure {
  const path = (thrown as NodeJS.ErrnoException | undefined)?.path ?? 'a file';
  const error = explainFileError(explainSqlite(thrown, project ?? 'the project'), 'use', path);
  if (error instanceof UserError) return error.toData();
  console.error(error);
  return { code: 'internal', message: `Termloom met an error of its own: ${messageOf(error)}` };
}

/** Errors cross threads and HTTP as data. */
export async function toReply(work: () => Promise<unknown>, project: string | undefined): Promise<Reply> {
  try {
    return { ok: true, value: await work() };
  } catch (error) {
    return { ok: false, error: toFailure(error, project) };
  }
}

export function fromReply(reply: Reply): unknown {
  if (!reply.ok) throw UserError.from(reply.error);
  return reply.value;
}
