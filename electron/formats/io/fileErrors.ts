import { UserError, type ErrorCode } from '../../../shared/errors.ts';

const CAUSES: Record<string, [ErrorCode, string]> = {
  ENOENT: ['not-found', 'there is no such file or folder'],
  ENOTDIR: ['not-found', 'there is no such folder'],
  EISDIR: ['bad-input', 'it is a folder'],
  ENAMETOOLONG: ['bad-input', 'the name is too long'],
  EACCES: ['forbidden', 'you do not have permission'],
  EPERM: ['forbidden', 'you do not have permission, or another program has it open'],
  EBUSY: ['busy', 'another program has it open'],
  EPIPE: ['bad-input', 'the program that was reading it has stopped'],
  EROFS: ['read-only', 'the disk is read-only'],
  ENOSPC: ['disk-full', 'the disk is full'],
  EDQUOT: ['disk-full', 'the disk is full'],
  EFBIG: ['disk-full', 'the disk has no room for so large a file'],
};

/** Puts a failure of the file system in the user's words. Any other error comes back as it is. */
export function explainFileError(error: unknown, verb: 'read' | 'write' | 'use', path: string): unknown {
  const cause = CAUSES[(error as NodeJS.ErrnoException | undefined)?.code ?? ''];
  return cause ? new UserError(cause[0], `Cannot ${verb} ${path}: ${cause[1]}.`) : error;
}
