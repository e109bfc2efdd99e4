export type ErrorCode =
  /** A file or a value that cannot be used. */
  | 'bad-input'
  /** The call itself is wrong or incomplete; exit status 2 on the command line. */
  | 'usage'
  | 'not-found'
  /** The data changed elsewhere since the page read it. Nothing was written. */
  | 'conflict'
  | 'forbidden'
  | 'damaged'
  | 'read-only'
  | 'newer-version'
  | 'not-a-project'
  | 'disk-full'
  | 'busy'
  | 'cancelled'
  /** The engine gave no answer, so it is not known whether the command was carried out. */
  | 'disconnected'
  | 'internal';

/** Names a particular failure or notice that a caller acts on, so that nobody has to read its message. */
export type DetailCode =
  | 'output-closed'
  | 'needs-pairing'
  | 'needs-separator'
  | 'needs-three-files'
  | 'needs-two-files'
  | 'model-unusable'
  | 'not-running-text'
  | 'no-tagger'
  | 'table-guess'
  | 'unequal-lines'
  /** The files seem to be swapped, in another language, or no translation of each other. */
  | 'wrong-files';

/** Errors cross threads and HTTP as data. */
export interface Failure {
  code: ErrorCode;
  message: string;
  /** A sentence that names the flag to use. Only the command line shows it. */
  flagHint?: string | undefined;
  detail?: DetailCode | undefined;
}

/** An error whose message is written for the user: it names the file, the place and the cause. */
export class UserError extends Error implements Failure {
  readonly code: ErrorCode;
  readonly flagHint: string | undefined;
  readonly detail: DetailCode | undefined;

  static from({ code, message, flagHint, detail }: Failure): UserError {
    return new UserError(code, message, flagHint, detail);
  }

  constructor(code: ErrorCode, message: string, flagHint?: string, detail?: DetailCode) {
    super(message);
    this.code = code;
    this.flagHint = flagHint;
    this.detail = detail;
  }

  toData(): Failure {
    return { code: this.code, message: this.message, flagHint: this.flagHint, detail: this.detail };
  }
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}
